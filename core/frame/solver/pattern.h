// Where the entries of a sparse factor lie. It is worked out once for a structure, and serves every factorisation.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace tesoura::frame {

/// Neighbouring columns with the same rows, stored as one dense block, column after column.
struct Supernode {
    int first = 0;
    int width = 0;
    int height = 0; ///< Its own columns' rows come first.
    std::size_t rows = 0;
    std::size_t values = 0;
};

struct Pattern {
    int size = 0;
    std::vector<int> firstOfBlock; ///< The equations of a block are consecutive.
    std::vector<Supernode> supernodes;
    std::vector<int> supernodeOf; ///< By column.
    std::vector<int> rows;
    std::size_t valueCount = 0;
    double operations = 0; ///< Of one factorisation.

    [[nodiscard]] std::span<const int> rowsOf(const Supernode& node) const
    {
        return {rows.data() + node.rows, static_cast<std::size_t>(node.height)};
    }
    /// Of an entry in the pattern, with row >= column.
    [[nodiscard]] std::size_t offset(int row, int column) const;
};

/// Numbers the equations so that little fills in. Blocks, which are the nodes, are ordered in place of single
/// equations: the graph is 36 times smaller. `links` are the pairs of blocks that are coupled, in any order.
Pattern orderBlocks(const std::vector<int>& blockSizes, std::vector<std::pair<int, int>> links);

} // namespace tesoura::frame
