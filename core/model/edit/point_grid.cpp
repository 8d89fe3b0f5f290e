#include "core/model/edit/point_grid.h"

#include <algorithm>

namespace tesoura::edit {
namespace {

std::uint64_t cellKey(std::int64_t x, std::int64_t y, std::int64_t z)
{
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    return (static_cast<std::uint64_t>(x) * golden + static_cast<std::uint64_t>(y)) * golden +
           static_cast<std::uint64_t>(z);
}

} // namespace

PointGrid::PointGrid(double tolerance) : tolerance_(std::max(tolerance, 1e-9)) {}

std::int64_t PointGrid::cell(double coordinate) const
{
    // Cells are wide enough that most searches look at one, and centred on round numbers.
    return std::llround(std::clamp(coordinate / (8 * tolerance_), -1e17, 1e17));
}

std::size_t PointGrid::add(Vec3 point)
{
    cells_.emplace(cellKey(cell(point.x), cell(point.y), cell(point.z)), points_.size());
    points_.push_back(point);
    return points_.size() - 1;
}

std::optional<std::size_t> PointGrid::near(Vec3 point) const
{
    std::optional<std::size_t> best;
    double least = tolerance_;
    for (std::int64_t x = cell(point.x - tolerance_); x <= cell(point.x + tolerance_); ++x) {
        for (std::int64_t y = cell(point.y - tolerance_); y <= cell(point.y + tolerance_); ++y) {
            for (std::int64_t z = cell(point.z - tolerance_); z <= cell(point.z + tolerance_); ++z) {
                for (auto [entry, end] = cells_.equal_range(cellKey(x, y, z)); entry != end; ++entry) {
                    const double distance = norm(points_[entry->second] - point);
                    if (distance < least || (distance == least && entry->second < best.value_or(points_.size()))) {
                        least = distance;
                        best = entry->second;
                    }
                }
            }
        }
    }
    return best;
}

} // namespace tesoura::edit
