#include "core/io/import/point_tree.h"

#include <algorithm>
#include <numeric>

namespace tesoura::imports {

PointTree::PointTree(std::vector<Vec3> points)
    : points_(std::move(points)), order_(points_.size()), axes_(points_.size())
{
    std::iota(order_.begin(), order_.end(), std::size_t{0});
    build(0, order_.size());
}

void PointTree::build(std::size_t begin, std::size_t end)
{
    if (begin == end) {
        return;
    }
    const std::size_t middle = (begin + end) / 2;
    const auto along = [&](double Vec3::* axis) {
        return [this, axis](std::size_t point) { return points_[point].*axis; };
    };
    const auto spread = [&](double Vec3::* axis) {
        const auto [low, high] =
            std::ranges::minmax_element(order_.data() + begin, order_.data() + end, {}, along(axis));
        return along(axis)(*high) - along(axis)(*low);
    };
    axes_[middle] = std::ranges::max({&Vec3::x, &Vec3::y, &Vec3::z}, {}, spread);
    std::ranges::nth_element(order_.data() + begin, order_.data() + middle, order_.data() + end, {},
                             along(axes_[middle]));
    build(begin, middle);
    build(middle + 1, end);
}

std::vector<std::size_t> PointTree::around(Vec3 from, Vec3 to, double reach) const
{
    Query query{from, to - from, reach};
    search(0, order_.size(), 0, 1, query);
    return std::move(query.found);
}

void PointTree::search(std::size_t begin, std::size_t end, double first, double last, Query& query) const
{
    if (begin == end || first > last) {
        return;
    }
    const std::size_t middle = (begin + end) / 2;
    const double offset = query.from.*axes_[middle] - points_[order_[middle]].*axes_[middle];
    const double slope = query.run.*axes_[middle];
    // The part of the segment on which side * (offset + slope * t) <= reach.
    const auto part = [&](double side) {
        if (slope == 0) {
            return side * offset <= query.reach ? std::pair{first, last} : std::pair{1.0, 0.0};
        }
        const double bound = (side * query.reach - offset) / slope;
        return side * slope > 0 ? std::pair{first, std::min(last, bound)} : std::pair{std::max(first, bound), last};
    };
    const auto below = part(1);
    const auto above = part(-1);
    if (below.first <= below.second && above.first <= above.second) {
        query.found.push_back(order_[middle]);
    }
    search(begin, middle, below.first, below.second, query);
    search(middle + 1, end, above.first, above.second, query);
}

} // namespace tesoura::imports
