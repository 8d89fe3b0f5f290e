// The kinds as sketches, each drawn from what its generator makes.
#pragma once

#include "core/drawing/drawing.h"
#include "core/model/model.h"

#include <QDialog>

namespace tesoura::gui {

/// The members as plain lines, with the supports; a space model is seen obliquely.
drawing::Drawing sketchOf(const Model& model, std::optional<drawing::Colour> colour = {});

/// One click chooses. Its buttons are named after the kinds.
class Gallery : public QDialog {
public:
    Gallery(QWidget* parent, const std::function<void(const std::string& kind)>& choose);
};

} // namespace tesoura::gui
