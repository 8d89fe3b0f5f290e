// Waiting for background work while events go on being handled.
#pragma once

#include <functional>

namespace tesoura::gui {

/// `done` is asked after each event. Returns false if it is still false after a minute.
bool handleEventsUntil(const std::function<bool()>& done);

} // namespace tesoura::gui
