#include "gui/canvas/snapping.h"

#include "core/model/edit/parts.h"

#include <QLineF>
#include <algorithm>

namespace tesoura::gui {
namespace {

struct SnapLine {
    Vec3 origin;
    Vec3 direction; ///< A unit vector.

    [[nodiscard]] Vec3 at(double distance) const { return origin + distance * direction; }
};

double roundedTo(double value, double step)
{
    // Dividing by a whole number gives 0.3, where multiplying by 0.1 would give 0.30000000000000004.
    const double perUnit = std::round(1 / step);
    return (std::abs(perUnit * step - 1) < 1e-12 ? std::round(value * perUnit) / perUnit
                                                 : std::round(value / step) * step) +
           0.0;
}

class Snapper {
public:
    Snapper(QPointF pixel, const Picker& picker, const SnapSettings& settings, const WorkPlane& plane,
            std::optional<Vec3> anchor)
        : pixel_(pixel),
          picker_(picker),
          scene_(picker.scene()),
          settings_(settings),
          plane_(planeInUse(plane, picker.viewport(), anchor)),
          anchor_(anchor),
          step_(gridStep(settings, picker.viewport()))
    {
    }

    [[nodiscard]] Snap snap() const
    {
        const std::optional<SnapLine> track = trackingLine();
        if (const std::optional<Snap> onObject = settings_.objects ? snapToObjects(track) : std::nullopt) {
            return *onObject;
        }
        if (track) {
            return {track->at(stepped(distanceOn(*track))), SnapKind::Tracking, true};
        }
        const Vec3 free = picker_.viewport().onPlane(pixel_, plane_);
        if (!settings_.grid) {
            return {free};
        }
        return {plane_.at({stepped(plane_.of(free).x), stepped(plane_.of(free).y)}), SnapKind::Grid};
    }

private:
    [[nodiscard]] double stepped(double value) const { return settings_.grid ? roundedTo(value, step_) : value; }
    [[nodiscard]] double pixelsTo(Vec3 point) const
    {
        return QLineF(picker_.viewport().toScreen(point), pixel_).length();
    }
    [[nodiscard]] SnapLine lineOf(std::size_t member) const
    {
        return {scene_.start(member), unit(scene_.end(member) - scene_.start(member))};
    }

    /// Of the line's point that is nearest to the cursor on the screen.
    [[nodiscard]] double distanceOn(const SnapLine& line) const
    {
        const Viewport& viewport = picker_.viewport();
        const Vec2 seen = viewport.projection()(line.direction);
        return dot(viewport.mapping().toDrawing(pixel_) - viewport.projection()(line.origin), seen) / dot(seen, seen);
    }

    [[nodiscard]] std::optional<SnapLine> trackingLine() const
    {
        if (!anchor_ || (!settings_.ortho && !settings_.polar)) {
            return std::nullopt;
        }
        std::vector<Vec3> directions{plane_.u(), plane_.v()};
        if (scene_.model().space == Space::Three) {
            directions.push_back(plane_.third());
        }
        const std::size_t axes = directions.size();
        for (int angle = 15; angle < 180 && !settings_.ortho; angle += angle == 75 ? 30 : 15) {
            directions.push_back(std::cos(radians(angle)) * plane_.u() + std::sin(radians(angle)) * plane_.v());
        }
        std::optional<SnapLine> best;
        double nearest = HUGE_VAL;
        for (std::size_t count = 0; count < directions.size(); ++count) {
            const SnapLine line{*anchor_, directions[count]};
            if (norm(picker_.viewport().projection()(line.direction)) < 0.1) {
                continue;
            }
            // The axes catch a careless hand; other angles must not steal the cursor from the grid's points.
            const double reach = settings_.ortho  ? HUGE_VAL
                                 : count < axes   ? (settings_.grid ? 6 : 9)
                                 : settings_.grid ? 1.5
                                                  : 5;
            const double off = pixelsTo(line.at(distanceOn(line)));
            if (off < std::min(reach, nearest) && (count < axes || (!best && !nearGridPoint()))) {
                best = line;
                nearest = off;
            }
        }
        return best;
    }

    [[nodiscard]] bool nearGridPoint() const
    {
        const Vec2 free = plane_.of(picker_.viewport().onPlane(pixel_, plane_));
        return settings_.grid && pixelsTo(plane_.at({stepped(free.x), stepped(free.y)})) < 5;
    }

    /// Where a line truly meets a member, and does not merely pass in front of it.
    [[nodiscard]] std::optional<Vec3> meeting(const SnapLine& line, std::size_t member) const
    {
        const SnapLine other = lineOf(member);
        const Vec3 normal = cross(other.direction, line.direction);
        const Vec3 gap = line.origin - other.origin;
        if (norm(normal) < 1e-6 || std::abs(dot(gap, unit(normal))) > edit::sameSpot) {
            return std::nullopt;
        }
        return onMember(member, dot(cross(gap, line.direction), normal) / dot(normal, normal));
    }

    [[nodiscard]] std::optional<Vec3> onMember(std::size_t member, double at) const
    {
        return at >= 0 && at <= scene_.length(member) ? std::optional(scene_.along(member, at)) : std::nullopt;
    }

    [[nodiscard]] std::optional<Snap> snapToObjects(const std::optional<SnapLine>& track) const
    {
        if (const std::optional<std::size_t> node = picker_.nodeAt(pixel_)) {
            return Snap{scene_.model().nodes[*node].position, SnapKind::Node};
        }
        std::vector<MemberHit> hits = picker_.membersAt(pixel_);
        hits.resize(std::min<std::size_t>(hits.size(), 12));
        std::optional<Snap> best;
        const auto offer = [&](std::optional<Vec3> point, SnapKind kind, bool tracked = false) {
            const auto cost = [&](Vec3 at, SnapKind of) { return pixelsTo(at) - 0.5 * static_cast<int>(of); };
            if (point && pixelsTo(*point) <= Picker::reach &&
                (!best || cost(*point, kind) < cost(best->point, best->kind))) {
                best = Snap{*point, kind, tracked};
            }
        };
        for (const MemberHit& hit : hits) {
            const SnapLine line = lineOf(hit.member);
            offer((scene_.start(hit.member) + scene_.end(hit.member)) / 2, SnapKind::Midpoint);
            for (const MemberHit& other : hits) {
                if (const std::optional<Vec3> point = meeting(line, other.member);
                    point && onMember(hit.member, dot(*point - line.origin, line.direction))) {
                    offer(point, SnapKind::Intersection);
                }
            }
            if (anchor_) {
                offer(onMember(hit.member, dot(*anchor_ - line.origin, line.direction)), SnapKind::Perpendicular);
            }
            if (track) {
                offer(meeting(*track, hit.member), SnapKind::OnMember, true);
            }
        }
        if (best || hits.empty() || (track && settings_.ortho)) {
            return best;
        }
        return Snap{steppedAlong(hits.front()), SnapKind::OnMember};
    }

    /// Where the member crosses a line of the grid, so that a node on a rafter gets a round x.
    [[nodiscard]] Vec3 steppedAlong(const MemberHit& hit) const
    {
        const SnapLine line = lineOf(hit.member);
        const double at = hit.part * scene_.length(hit.member);
        const Vec3 axis = std::ranges::max({Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}, {},
                                           [&](Vec3 each) { return std::abs(dot(each, line.direction)); });
        const double coordinate = dot(line.at(at), axis);
        return onMember(hit.member, at + (stepped(coordinate) - coordinate) / dot(axis, line.direction))
            .value_or(line.at(at));
    }

    QPointF pixel_;
    const Picker& picker_;
    const drawing::Scene& scene_;
    const SnapSettings& settings_;
    WorkPlane plane_;
    std::optional<Vec3> anchor_;
    double step_;
};

} // namespace

double gridStep(const SnapSettings& settings, const Viewport& viewport)
{
    if (settings.gridStep > 0) {
        return settings.gridStep;
    }
    const double finest = 12 / viewport.scale();
    const double decade = std::pow(10, std::ceil(std::log10(finest)));
    return decade / 2 >= finest ? decade / 2 : decade;
}

WorkPlane planeInUse(WorkPlane plane, const Viewport& viewport, std::optional<Vec3> anchor)
{
    if (viewport.edgeOn(plane)) {
        const Vec3 sight = viewport.projection().towardsViewer();
        plane = std::ranges::max(
            {WorkPlane{WorkPlane::Kind::XY}, WorkPlane{WorkPlane::Kind::XZ}, WorkPlane{WorkPlane::Kind::YZ}}, {},
            [&](const WorkPlane& each) { return std::abs(dot(each.third(), sight)); });
    }
    return anchor ? plane.through(*anchor) : plane;
}

Snap snapAt(QPointF pixel, const Picker& picker, const SnapSettings& settings, const WorkPlane& plane,
            std::optional<Vec3> anchor)
{
    return Snapper(pixel, picker, settings, plane, anchor).snap();
}

} // namespace tesoura::gui
