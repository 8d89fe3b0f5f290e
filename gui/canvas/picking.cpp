#include "gui/canvas/picking.h"

#include <algorithm>

namespace tesoura::gui {
namespace {

bool segmentTouches(Vec2 a, Vec2 b, const QRectF& box)
{
    if (std::max(a.x, b.x) < box.left() || std::min(a.x, b.x) > box.right() || std::max(a.y, b.y) < box.top() ||
        std::min(a.y, b.y) > box.bottom()) {
        return false;
    }
    const Vec2 normal = perpendicular(b - a);
    const double reach = (std::abs(normal.x) * box.width() + std::abs(normal.y) * box.height()) / 2;
    return std::abs(dot(normal, Vec2{box.center().x(), box.center().y()} - a)) <= reach;
}

} // namespace

Picker::Picker(const drawing::Scene& scene, const Viewport& viewport, const std::vector<bool>& hidden,
               std::optional<NodeId> ignored)
    : scene_(scene),
      viewport_(viewport),
      nodeShown_(scene.model().nodes.size(), hidden.empty()),
      memberShown_(scene.ends().size(), true)
{
    const paint::Mapping mapping = viewport.mapping();
    pixels_.reserve(nodeShown_.size());
    for (const Node& node : scene.model().nodes) {
        const QPointF pixel = mapping.toDevice(viewport.projection()(node.position));
        pixels_.push_back({pixel.x(), pixel.y()});
    }
    const std::size_t skipped = ignored && scene.index().has(*ignored) ? scene.index().of(*ignored) : pixels_.size();
    for (std::size_t member = 0; (ignored || !hidden.empty()) && member < memberShown_.size(); ++member) {
        const auto [i, j] = scene.ends()[member];
        const bool visible = hidden.empty() || !hidden[member];
        memberShown_[member] = visible && i != skipped && j != skipped;
        if (visible) {
            nodeShown_[i] = nodeShown_[j] = true;
        }
    }
    if (skipped < pixels_.size()) {
        nodeShown_[skipped] = false;
    }
}

std::optional<std::size_t> Picker::nodeAt(QPointF pixel) const
{
    const Vec3 towardsViewer = viewport_.projection().towardsViewer();
    const auto nearness = [&](std::size_t node) { return dot(scene_.model().nodes[node].position, towardsViewer); };
    std::optional<std::size_t> found;
    double nearest = square(reach);
    for (std::size_t node = 0; node < pixels_.size(); ++node) {
        const double distance = square(pixels_[node].x - pixel.x()) + square(pixels_[node].y - pixel.y());
        if (distance < nearest + 1e-3 && nodeShown_[node] &&
            (!found || distance < nearest - 1e-3 || nearness(node) > nearness(*found))) {
            found = node;
            nearest = distance;
        }
    }
    return found;
}

std::vector<MemberHit> Picker::membersAt(QPointF pixel) const
{
    const Vec2 cursor{pixel.x(), pixel.y()};
    const QRectF box(pixel - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
    std::vector<MemberHit> hits;
    for (std::size_t member = 0; member < memberShown_.size(); ++member) {
        const Vec2 start = pixels_[scene_.ends()[member][0]];
        const Vec2 run = pixels_[scene_.ends()[member][1]] - start;
        if (segmentTouches(start, start + run, box) && memberShown_[member] && dot(run, run) > 1e-6) {
            const double part = std::clamp(dot(cursor - start, run) / dot(run, run), 0.0, 1.0);
            hits.push_back({member, part, norm(start + part * run - cursor)});
        }
    }
    const Vec3 towardsViewer = viewport_.projection().towardsViewer();
    std::ranges::sort(hits, {}, [&](const MemberHit& hit) {
        return std::pair(std::round(100 * hit.pixels),
                         -dot(scene_.start(hit.member) + scene_.end(hit.member), towardsViewer));
    });
    return hits;
}

Selection Picker::within(const QRectF& box, bool touching) const
{
    const auto inside = [&](std::size_t node) { return box.contains(pixels_[node].x, pixels_[node].y); };
    Selection found;
    for (std::size_t node = 0; node < pixels_.size(); ++node) {
        if (nodeShown_[node] && inside(node)) {
            found.nodes.insert(scene_.model().nodes[node].id);
        }
    }
    for (std::size_t member = 0; member < memberShown_.size(); ++member) {
        const auto [i, j] = scene_.ends()[member];
        if (memberShown_[member] && (touching ? segmentTouches(pixels_[i], pixels_[j], box) : inside(i) && inside(j))) {
            found.members.insert(scene_.model().members[member].id);
        }
    }
    return found;
}

} // namespace tesoura::gui
