// Finds the points that lie near a segment.
#pragma once

#include "core/base/geometry.h"

#include <vector>

namespace tesoura::imports {

/// A k-d tree.
class PointTree {
public:
    explicit PointTree(std::vector<Vec3> points);

    /// The positions in the list of all points within `reach` of the segment, and perhaps of a few more.
    [[nodiscard]] std::vector<std::size_t> around(Vec3 from, Vec3 to, double reach) const;

private:
    struct Query {
        Vec3 from;
        Vec3 run;
        double reach;
        std::vector<std::size_t> found;
    };

    void build(std::size_t begin, std::size_t end);
    void search(std::size_t begin, std::size_t end, double first, double last, Query& query) const;

    std::vector<Vec3> points_;
    std::vector<std::size_t> order_;
    std::vector<double Vec3::*> axes_; ///< That each entry of the order divides along.
};

} // namespace tesoura::imports
