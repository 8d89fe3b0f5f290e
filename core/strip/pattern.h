// Where the blocks of a sparse symmetric matrix lie, in an order of elimination that keeps it sparse.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace tesoura::strip {

using Link = std::pair<std::size_t, std::size_t>;

/// Minimum degree order. A chain comes out block-tridiagonal, a branched shape as sparse as a chain, and a closed cell
/// with one more block in each column, so the work of a factorisation is linear in the strips.
struct Pattern {
    std::vector<std::size_t> columnOf; ///< For each node: when it is eliminated.
    std::vector<std::size_t> start;    ///< For each column, its first block, which is the diagonal; then the end.
    std::vector<std::size_t> row;      ///< For each block, the node of its row. A column's rows are in order.

    Pattern() = default;
    Pattern(std::size_t nodes, const std::vector<Link>& links);

    [[nodiscard]] std::size_t nodes() const { return columnOf.size(); }
    /// The block between two linked nodes, of which `columnNode` is eliminated first.
    [[nodiscard]] std::size_t block(std::size_t rowNode, std::size_t columnNode) const;
};

} // namespace tesoura::strip
