// Finds the nodes and members under the cursor or within a rectangle.
#pragma once

#include "core/drawing/view_scene.h"
#include "gui/canvas/viewport.h"
#include "gui/document/selection.h"

namespace tesoura::gui {

struct MemberHit {
    std::size_t member = 0;
    double part = 0; ///< Of its length, from node i.
    double pixels = 0;
};

/// The model as it lies on the screen at this moment. Nodes and members are positions in the model's lists.
class Picker {
public:
    static constexpr double reach = 9; ///< Pixels.

    /// `hidden` is by member, or empty. The `ignored` node and its members are not found.
    Picker(const drawing::Scene& scene, const Viewport& viewport, const std::vector<bool>& hidden,
           std::optional<NodeId> ignored = {});

    [[nodiscard]] const drawing::Scene& scene() const { return scene_; }
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    [[nodiscard]] bool shows(std::size_t member) const { return memberShown_[member]; }

    /// Of several at one spot, the nearest to the viewer.
    [[nodiscard]] std::optional<std::size_t> nodeAt(QPointF pixel) const;
    /// The nearest first.
    [[nodiscard]] std::vector<MemberHit> membersAt(QPointF pixel) const;
    /// What is wholly inside or, if `touching`, what it touches too.
    [[nodiscard]] Selection within(const QRectF& box, bool touching) const;

private:
    const drawing::Scene& scene_;
    const Viewport& viewport_;
    std::vector<Vec2> pixels_;
    std::vector<bool> nodeShown_;
    std::vector<bool> memberShown_;
};

} // namespace tesoura::gui
