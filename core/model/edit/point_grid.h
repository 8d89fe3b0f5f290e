// Finds points near a point in constant time.
#pragma once

#include "core/base/geometry.h"

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

namespace tesoura::edit {

/// Points are numbered from 0 in the order in which they are added.
class PointGrid {
public:
    explicit PointGrid(double tolerance);

    std::size_t add(Vec3 point);
    /// The nearest one within the tolerance.
    [[nodiscard]] std::optional<std::size_t> near(Vec3 point) const;
    [[nodiscard]] const std::vector<Vec3>& points() const { return points_; }

private:
    [[nodiscard]] std::int64_t cell(double coordinate) const;

    double tolerance_;
    std::vector<Vec3> points_;
    std::unordered_multimap<std::uint64_t, std::size_t> cells_;
};

} // namespace tesoura::edit
