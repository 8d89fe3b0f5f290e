#include "core/drawing/view_labels.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

std::pair<double, double> shadowOn(Vec2 axis, const std::array<Vec2, 4>& corners)
{
    return std::minmax({dot(axis, corners[0]), dot(axis, corners[1]), dot(axis, corners[2]), dot(axis, corners[3])});
}

} // namespace

std::array<Vec2, 4> labelCorners(const Label& label, double margin)
{
    const double width = textWidth(label.text, label.height);
    const double pad = margin * label.height;
    const Vec2 along = label.angle == 0 ? Vec2{1, 0} : rotated({1, 0}, label.angle);
    const Vec2 up = perpendicular(along);
    const Vec2 corner = label.at - (width * static_cast<int>(label.horizontal) / 2 + pad) * along -
                        (label.height * static_cast<int>(label.vertical) / 2 + pad) * up;
    const Vec2 across = (width + 2 * pad) * along;
    const Vec2 high = (label.height + 2 * pad) * up;
    return {corner, corner + across, corner + across + high, corner + high};
}

bool rectanglesOverlap(const std::array<Vec2, 4>& a, const std::array<Vec2, 4>& b)
{
    for (const Vec2 axis : {a[1] - a[0], a[3] - a[0], b[1] - b[0], b[3] - b[0]}) {
        const auto [lowA, highA] = shadowOn(axis, a);
        const auto [lowB, highB] = shadowOn(axis, b);
        if (highA <= lowB || highB <= lowA) {
            return false;
        }
    }
    return true;
}

bool LabelRoom::claim(const Label& label)
{
    const std::array<Vec2, 4> corners = labelCorners(label, 0.25);
    return visit(corners, false) && visit(corners, true);
}

void LabelRoom::reserve(const Box& box)
{
    visit({box.low, Vec2{box.high.x, box.low.y}, box.high, Vec2{box.low.x, box.high.y}}, true);
}

/// Goes through the cells under a rectangle, either taking them or seeing whether it meets another there.
bool LabelRoom::visit(const std::array<Vec2, 4>& corners, bool take)
{
    const auto [left, right] = shadowOn({1 / cell_, 0}, corners);
    const auto [bottom, top] = shadowOn({0, 1 / cell_}, corners);
    if (!(std::abs(left) + std::abs(bottom) < 1e15)) {
        return false;
    }
    for (long long column = std::llround(left); column <= std::llround(right); ++column) {
        for (long long row = std::llround(bottom); row <= std::llround(top); ++row) {
            const std::uint64_t key = static_cast<std::uint64_t>(column) * 1'000'003 + static_cast<std::uint64_t>(row);
            if (take) {
                byCell_.emplace(key, taken_.size());
                continue;
            }
            const auto [first, last] = byCell_.equal_range(key);
            if (std::any_of(first, last,
                            [&](const auto& entry) { return rectanglesOverlap(corners, taken_[entry.second]); })) {
                return false;
            }
        }
    }
    if (take) {
        taken_.push_back(corners);
    }
    return true;
}

} // namespace tesoura::drawing
