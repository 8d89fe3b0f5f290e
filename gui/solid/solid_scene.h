// The members of a model as coloured solids, and the eye that looks at them.
#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/view_projection.h"
#include "core/model/model.h"

#include <QPointF>
#include <QSizeF>
#include <QString>
#include <memory>

namespace tesoura::design {
struct Design;
}

namespace tesoura::gui {

enum class Colouring { Group, Utilisation };

struct SolidBar {
    Vec3 start;
    Axes axes;
    double length = 0;
    double radius = 0;       ///< Of a cylinder round it.
    std::size_t section = 0; ///< Its position in the model's list.
    drawing::Colour colour;

    [[nodiscard]] Vec3 end() const { return start + length * axes.x; }
};

struct SolidScene {
    std::shared_ptr<const Model> model;
    std::vector<SolidBar> bars; ///< In the model's order.
    std::vector<std::pair<QString, drawing::Colour>> legend;
};

/// `design` is of this model, or null.
SolidScene solidSceneOf(std::shared_ptr<const Model> model, const design::Design* design, Colouring colouring,
                        bool dark);

/// A parallel projection onto a widget.
struct SolidCamera {
    Space space = Space::Three;
    double azimuth = radians(32);
    double elevation = radians(24);
    Vec3 target;       ///< At the middle of the widget.
    double scale = 30; ///< Pixels to a metre.
    QSizeF size{1, 1};

    [[nodiscard]] drawing::Projection projection() const;
    /// Of a point that projection() has given.
    [[nodiscard]] QPointF toScreen(Vec2 projected) const;
    void fit(const SolidScene& scene);
    void pan(QPointF pixels);
};

/// The nearest to the eye of the members under a point; failing that, one within a few pixels.
std::optional<std::size_t> pickBar(const SolidScene& scene, const SolidCamera& camera, QPointF point);

} // namespace tesoura::gui
