// Minimum degree ordering, with the fill that it causes.
#include "core/strip/pattern.h"

#include <algorithm>
#include <iterator>
#include <queue>

namespace tesoura::strip {

Pattern::Pattern(std::size_t nodes, const std::vector<Link>& links) : columnOf(nodes, nodes)
{
    std::vector<std::vector<std::size_t>> neighbours(nodes);
    for (const auto& [first, second] : links) {
        if (first != second) {
            neighbours[first].push_back(second);
            neighbours[second].push_back(first);
        }
    }
    std::priority_queue<Link, std::vector<Link>, std::greater<>> byDegree;
    for (std::size_t node = 0; node < nodes; ++node) {
        std::vector<std::size_t>& around = neighbours[node];
        std::ranges::sort(around);
        around.erase(std::unique(around.begin(), around.end()), around.end());
        byDegree.emplace(around.size(), node);
    }
    std::vector<std::size_t> merged;
    while (!byDegree.empty()) {
        const std::size_t degree = byDegree.top().first;
        const std::size_t node = byDegree.top().second;
        byDegree.pop();
        if (columnOf[node] != nodes || degree != neighbours[node].size()) {
            continue; // An entry from before its degree changed.
        }
        columnOf[node] = start.size();
        start.push_back(row.size());
        row.push_back(node);
        for (const std::size_t other : neighbours[node]) {
            row.push_back(other);
            merged.clear();
            std::ranges::set_union(neighbours[other], neighbours[node], std::back_inserter(merged));
            std::erase_if(merged, [&](std::size_t each) { return each == node || each == other; });
            neighbours[other] = merged;
            byDegree.emplace(merged.size(), other);
        }
    }
    start.push_back(row.size());
    for (std::size_t column = 0; column < nodes; ++column) {
        std::sort(row.data() + start[column], row.data() + start[column + 1],
                  [&](std::size_t a, std::size_t b) { return columnOf[a] < columnOf[b]; });
    }
}

std::size_t Pattern::block(std::size_t rowNode, std::size_t columnNode) const
{
    std::size_t found = start[columnOf[columnNode]];
    while (row[found] != rowNode) {
        ++found;
    }
    return found;
}

} // namespace tesoura::strip
