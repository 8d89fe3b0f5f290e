#include "core/frame/solver/pattern.h"

#include <cholmod.h>

#include <algorithm>
#include <mutex>
#include <new>
#include <numeric>

namespace tesoura::frame {
namespace {

constexpr int widestSupernode = 72; // Its columns then stay in the cache while it updates the others.

/// CHOLMOD's ordering and symbolic factorisation of the graph of blocks.
class Symbolic {
public:
    Symbolic(std::size_t count, const std::vector<std::pair<int, int>>& sortedLinks) : starts_(count + 1)
    {
        for (const auto& [column, row] : sortedLinks) {
            ++starts_[column + 1];
            rows_.push_back(row);
        }
        for (std::size_t column = 0; column < count; ++column) {
            starts_[column + 1] += starts_[column];
        }
        cholmod_start(&common_);
        common_.print = 0;
        common_.supernodal = CHOLMOD_SUPERNODAL;
        common_.nmethods = 1;
        // CHOLMOD's own thresholds for merging supernodes, in blocks in place of columns.
        common_.nrelax[0] = 1;
        common_.nrelax[1] = 3;
        common_.nrelax[2] = 8;
        common_.zrelax[0] = 0.3;
        common_.zrelax[2] = 0.01;
    }
    Symbolic(const Symbolic&) = delete;
    Symbolic& operator=(const Symbolic&) = delete;
    ~Symbolic()
    {
        cholmod_free_factor(&best_, &common_);
        cholmod_finish(&common_);
    }

    const cholmod_factor& analyse()
    {
        attempt(CHOLMOD_AMD);
        // Dissection is slow, and pays only in bulky frames.
        if (operations_ > 1000 * static_cast<double>(starts_.size())) {
            static std::mutex metis; // It keeps its random numbers in a global.
            const std::scoped_lock lock(metis);
            attempt(CHOLMOD_METIS);
        }
        if (best_ != nullptr && operations_ > 5000 * static_cast<double>(starts_.size())) {
            reorderSeparators();
        }
        if (best_ == nullptr) {
            throw std::bad_alloc();
        }
        return *best_;
    }

private:
    cholmod_sparse graph()
    {
        cholmod_sparse graph{};
        graph.nrow = graph.ncol = starts_.size() - 1;
        graph.nzmax = rows_.size();
        graph.p = starts_.data();
        graph.i = rows_.data();
        graph.stype = 1;
        graph.itype = CHOLMOD_INT;
        graph.xtype = CHOLMOD_PATTERN;
        graph.sorted = graph.packed = 1;
        return graph;
    }

    /// Multisection (Ashcraft and Liu, 1998): the largest separators are ordered among themselves by minimum degree. In
    /// a long building they then go from the ends inwards, each coupled to one neighbour in place of two.
    void reorderSeparators()
    {
        const auto* const order = static_cast<const int*>(best_->Perm);
        const auto* const columns = static_cast<const int*>(best_->super);
        const auto* const rowStarts = static_cast<const int*>(best_->pi);
        const int count = static_cast<int>(best_->n);
        std::vector<int> descendants(best_->n); // Gathered at each supernode's columns.
        std::vector<int> isSeparator(best_->n);
        for (std::size_t node = 0; node < best_->nsuper; ++node) {
            const int width = columns[node + 1] - columns[node];
            const int size = std::accumulate(&descendants[columns[node]], &descendants[columns[node]] + width, width);
            if (rowStarts[node] + width < rowStarts[node + 1]) {
                descendants[static_cast<const int*>(best_->s)[rowStarts[node] + width]] += size;
            }
            for (int column = columns[node]; column < columns[node + 1]; ++column) {
                isSeparator[order[column]] = size > count / 40 ? 1 : 0;
            }
        }
        cholmod_sparse whole = graph();
        std::vector<int> given(best_->n);
        if (cholmod_camd(&whole, nullptr, 0, isSeparator.data(), given.data(), &common_) != 0) {
            std::copy_if(order, order + count, given.begin(), [&](int block) { return isSeparator[block] == 0; });
            attempt(CHOLMOD_GIVEN, given.data());
        }
    }

    void attempt(int ordering, int* given = nullptr)
    {
        cholmod_sparse whole = graph();
        common_.method[0].ordering = ordering;
        cholmod_factor* found = cholmod_analyze_p(&whole, given, nullptr, 0, &common_);
        if (found != nullptr && (best_ == nullptr || common_.fl < operations_)) {
            std::swap(found, best_);
            operations_ = common_.fl;
        }
        cholmod_free_factor(&found, &common_);
    }

    std::vector<int> starts_;
    std::vector<int> rows_;
    cholmod_common common_{};
    cholmod_factor* best_ = nullptr;
    double operations_ = 0;
};

void addSupernodes(Pattern& pattern, int first, int width, std::size_t rows)
{
    const int height = static_cast<int>(pattern.rows.size() - rows);
    for (int done = 0; done < width; done += widestSupernode) {
        const Supernode node{.first = first + done,
                             .width = std::min(widestSupernode, width - done),
                             .height = height - done,
                             .rows = rows + done,
                             .values = pattern.valueCount};
        pattern.supernodeOf.insert(pattern.supernodeOf.end(), node.width, static_cast<int>(pattern.supernodes.size()));
        pattern.supernodes.push_back(node);
        pattern.valueCount += static_cast<std::size_t>(node.width) * node.height;
        pattern.operations += static_cast<double>(node.width) * node.height * (node.height - node.width + 1);
    }
}

} // namespace

std::size_t Pattern::offset(int row, int column) const
{
    const Supernode& node = supernodes[supernodeOf[column]];
    const std::span<const int> listed = rowsOf(node);
    const auto place = std::lower_bound(listed.begin(), listed.end(), row) - listed.begin();
    return node.values + static_cast<std::size_t>(column - node.first) * node.height + place;
}

Pattern orderBlocks(const std::vector<int>& blockSizes, std::vector<std::pair<int, int>> links)
{
    Pattern pattern;
    const int count = static_cast<int>(blockSizes.size());
    if (count == 0) {
        return pattern;
    }
    for (auto& [column, row] : links) {
        if (column < row) {
            std::swap(column, row);
        }
    }
    for (int block = 0; block < count; ++block) {
        links.emplace_back(block, block);
    }
    std::ranges::sort(links);
    links.erase(std::unique(links.begin(), links.end()), links.end());

    Symbolic symbolic(blockSizes.size(), links);
    const cholmod_factor& factor = symbolic.analyse();
    const auto* const order = static_cast<const int*>(factor.Perm);
    const auto* const columns = static_cast<const int*>(factor.super);
    const auto* const rowStarts = static_cast<const int*>(factor.pi);
    const auto* const blockRows = static_cast<const int*>(factor.s);

    std::vector<int> starts(blockSizes.size() + 1);
    pattern.firstOfBlock.resize(blockSizes.size());
    for (int place = 0; place < count; ++place) {
        pattern.firstOfBlock[order[place]] = starts[place];
        starts[place + 1] = starts[place] + blockSizes[order[place]];
    }
    pattern.size = starts.back();
    for (std::size_t node = 0; node < factor.nsuper; ++node) {
        const std::size_t rows = pattern.rows.size();
        for (int entry = rowStarts[node]; entry < rowStarts[node + 1]; ++entry) {
            for (int row = starts[blockRows[entry]]; row < starts[blockRows[entry] + 1]; ++row) {
                pattern.rows.push_back(row);
            }
        }
        addSupernodes(pattern, starts[columns[node]], starts[columns[node + 1]] - starts[columns[node]], rows);
    }
    return pattern;
}

} // namespace tesoura::frame
