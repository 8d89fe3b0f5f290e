// The prices and the bounds that the column optimiser works with, as a form.
#pragma once

#include "core/model/settings.h"

#include <functional>

class QWidget;

namespace tesoura::gui {

/// It edits `settings`, which must outlive it, and then calls `changed`.
QWidget* makeOptimiserSettings(ConcreteSettings& settings, const std::function<void()>& changed);

} // namespace tesoura::gui
