#include "core/frame/solver/factor.h"

#include "core/frame/solver/platform_vectors.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace tesoura::frame {
namespace {

// A tile of two vectors by six columns fills the registers, and its width is one node's freedoms.
constexpr std::size_t mostTileRows = 16;
constexpr int tileColumns = 6;

TESOURA_INLINED Pack& packAt(double* address)
{
    return *reinterpret_cast<Pack*>(address);
}

TESOURA_INLINED const Pack& packAt(const double* address)
{
    return *reinterpret_cast<const Pack*>(address);
}

TESOURA_INLINED void subtractMultiple(double* from, const double* column, double factor, int count)
{
    int row = 0;
    for (; row + 4 <= count; row += 4) {
        packAt(from + row) -= packAt(column + row) * factor;
    }
    for (; row < count; ++row) {
        from[row] -= column[row] * factor;
    }
}

TESOURA_INLINED double innerProduct(const double* a, const double* b, int count)
{
    Pack even{};
    Pack odd{};
    int row = 0;
    for (; row + 8 <= count; row += 8) {
        even += packAt(a + row) * packAt(b + row);
        odd += packAt(a + row + 4) * packAt(b + row + 4);
    }
    even += odd;
    double sum = (even[0] + even[1]) + (even[2] + even[3]);
    for (; row < count; ++row) {
        sum += a[row] * b[row];
    }
    return sum;
}

/// What the first `depth` finished columns of a supernode take from up to six later columns, which are its rows from
/// `first` on.
struct Update {
    const double* source = nullptr;
    std::ptrdiff_t height = 0;
    int depth = 0;
    int first = 0;
    int count = 0;
    std::array<double*, tileColumns> targets{};
    const int* places = nullptr; ///< Of each of the source's rows, in the target columns.
};

/// A template argument would lose the attributes of these types.
struct NarrowLanes {
    using Vector = Pack;
};
struct WideLanes {
    using Vector = WidePack;
};

template <typename Lanes>
TESOURA_INLINED void updateTiles(const Update& update, const double* weights)
{
    using Vector = typename Lanes::Vector;
    constexpr int lanes = sizeof(Vector) / sizeof(double);
    for (int row = update.first; row < update.height; row += 2 * lanes) {
        Vector tile[tileColumns][2]{};
        const double* column = update.source + row; // The last tile reads past the column, and drops what it got.
        for (int k = 0; k < update.depth; ++k, column += update.height) {
            const Vector upper = *reinterpret_cast<const Vector*>(column);
            const Vector lower = *reinterpret_cast<const Vector*>(column + lanes);
            TESOURA_UNROLLED
            for (int c = 0; c < tileColumns; ++c) {
                tile[c][0] += upper * weights[k * tileColumns + c];
                tile[c][1] += lower * weights[k * tileColumns + c];
            }
        }
        TESOURA_UNROLLED
        for (int half = 0; half < 2; ++half) {
            const int rows = std::min(lanes, static_cast<int>(update.height) - row - half * lanes);
            const int* const places = update.places + (rows > 0 ? row + half * lanes : 0);
            const bool unbroken = rows == lanes && places[lanes - 1] - places[0] == lanes - 1;
            TESOURA_UNROLLED
            for (int c = 0; c < tileColumns; ++c) {
                if (c < update.count && unbroken) {
                    *reinterpret_cast<Vector*>(update.targets[c] + places[0]) -= tile[c][half];
                } else if (c < update.count) {
                    double values[lanes];
                    *reinterpret_cast<Vector*>(values) = tile[c][half];
                    for (int r = 0; r < rows; ++r) {
                        update.targets[c][places[r]] -= values[r];
                    }
                }
            }
        }
    }
}

TESOURA_VECTORISED void updateNarrow(const Update& update, const double* weights)
{
    updateTiles<NarrowLanes>(update, weights);
}

TESOURA_WIDE void updateWide(const Update& update, const double* weights)
{
    updateTiles<WideLanes>(update, weights);
}

void applyUpdate(const Update& update, double* weights)
{
    for (int k = 0; k < update.depth; ++k) {
        const double* const column = update.source + k * update.height;
        for (int c = 0; c < tileColumns; ++c) {
            weights[k * tileColumns + c] = c < update.count ? column[update.first + c] * column[k] : 0;
        }
    }
    const bool deep = update.depth > 2 * tileColumns; // Or the time goes in scattering, where width is no help.
    deep&& TESOURA_HAS_WIDE_PACKS ? updateWide(update, weights) : updateNarrow(update, weights);
}

/// Divides a column by its pivot, and takes it from the columns after it, up to `end`.
TESOURA_VECTORISED void eliminateColumn(double* block, std::ptrdiff_t height, int column, int end)
{
    double* const values = block + column * height;
    const double inverse = 1 / values[column];
    for (int later = column + 1; later < end; ++later) {
        subtractMultiple(block + later * height + later, values + later, values[later] * inverse,
                         static_cast<int>(height) - later);
    }
    int row = column + 1;
    for (; row + 4 <= height; row += 4) {
        packAt(values + row) = packAt(values + row) * inverse;
    }
    for (; row < height; ++row) {
        values[row] *= inverse;
    }
}

void updateAncestors(const Pattern& pattern, const Supernode& node, double* values, std::vector<int>& places,
                     double* weights)
{
    const std::span<const int> rows = pattern.rowsOf(node);
    Update update{.source = values + node.values, .height = node.height, .depth = node.width, .places = places.data()};
    for (int row = node.width; row < node.height;) {
        const Supernode& target = pattern.supernodes[pattern.supernodeOf[rows[row]]];
        const std::span<const int> targetRows = pattern.rowsOf(target);
        int end = row;
        for (int mine = row, place = rows[row] - target.first; mine < node.height; ++mine, ++place) {
            while (targetRows[place] != rows[mine]) {
                ++place;
            }
            places[mine] = place;
            end += place < target.width ? 1 : 0;
        }
        for (; row < end; row += update.count) {
            update.first = row;
            update.count = std::min(tileColumns, end - row);
            for (int c = 0; c < update.count; ++c) {
                update.targets[c] = values + target.values + static_cast<std::size_t>(places[row + c]) * target.height;
            }
            applyUpdate(update, weights);
        }
    }
}

TESOURA_VECTORISED void substituteForward(const Supernode& node, const int* rows, const double* block, double* vector,
                                          double* dense)
{
    for (int row = 0; row < node.height; ++row) {
        dense[row] = vector[rows[row]];
    }
    for (int column = 0; column < node.width; ++column, block += node.height) {
        for (int row = column + 1; row < node.width; ++row) {
            dense[row] -= block[row] * dense[column];
        }
        subtractMultiple(dense + node.width, block + node.width, dense[column], node.height - node.width);
        dense[column] /= block[column];
    }
    for (int row = 0; row < node.height; ++row) {
        vector[rows[row]] = dense[row];
    }
}

TESOURA_VECTORISED void substituteBack(const Supernode& node, const int* rows, const double* block, double* vector,
                                       double* dense)
{
    for (int row = 0; row < node.height; ++row) {
        dense[row] = vector[rows[row]];
    }
    const std::ptrdiff_t height = node.height;
    for (int column = 0; column < node.width; ++column) {
        dense[column] -=
            innerProduct(block + column * height + node.width, dense + node.width, node.height - node.width);
    }
    for (int column = node.width - 1; column >= 0; --column) {
        double value = dense[column];
        for (int row = node.width - 1; row > column; --row) {
            value -= block[column * height + row] * dense[row];
        }
        vector[node.first + column] = dense[column] = value;
    }
}

} // namespace

std::span<double> Factor::values()
{
    const std::size_t count = pattern_->valueCount + mostTileRows;
    if (!values_) {
        values_ = allocateValues(count);
    }

    return {values_.get(), count};
}

void Factor::factorise(std::span<const double> scales, double tolerance)
{
    negative_ = 0;
    zeros_.clear();
    std::vector<int> inOrder(scales.size());
    std::iota(inOrder.begin(), inOrder.end(), 0);
    std::vector<int> places(scales.size());
    std::vector<double> weights;
    for (const Supernode& node : pattern_->supernodes) {
        double* const block = values_.get() + node.values;
        const std::ptrdiff_t height = node.height;
        weights.resize(std::max(weights.size(), static_cast<std::size_t>(node.width) * tileColumns));
        for (int first = 0; first < node.width; first += tileColumns) {
            const int count = std::min(tileColumns, node.width - first);
            if (first > 0) {
                Update update{block, height, first, first, count, {}, inOrder.data()};
                for (int c = 0; c < count; ++c) {
                    update.targets[c] = block + (first + c) * height;
                }
                applyUpdate(update, weights.data());
            }
            for (int column = first; column < first + count; ++column) {
                double& pivot = block[column * height + column];
                if (const double scale = scales[node.first + column]; !(std::abs(pivot) > tolerance * scale)) {
                    zeros_.push_back(node.first + column);
                    pivot = tolerance > 0 ? scale : 1e-16 * scale;
                }
                negative_ += pivot < 0 ? 1 : 0;
                eliminateColumn(block, height, column, first + count);
            }
        }
        updateAncestors(*pattern_, node, values_.get(), places, weights.data());
    }
}

void Factor::solve(std::span<double> vector) const
{
    std::vector<double> dense(vector.size());
    const std::vector<Supernode>& nodes = pattern_->supernodes;
    for (const Supernode& node : nodes) {
        substituteForward(node, &pattern_->rows[node.rows], &values_[node.values], vector.data(), dense.data());
    }
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
        substituteBack(*node, &pattern_->rows[node->rows], &values_[node->values], vector.data(), dense.data());
    }
}

} // namespace tesoura::frame
