// Products and factors of block-sparse matrices. The block's width is a constant in every inner loop.
#include "core/strip/pencil.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace tesoura::strip {
namespace {

/// Calls `body` with 0 to N − 1 as constants, so that a block stays in registers.
template <std::size_t N, typename Body>
[[gnu::always_inline]] inline void unrolled(Body&& body)
{
    [&]<std::size_t... I>(std::index_sequence<I...>) {
        (body(std::integral_constant<std::size_t, I>{}), ...);
    }(std::make_index_sequence<N>{});
}

template <std::size_t N>
std::array<double, N> loaded(const double* from)
{
    std::array<double, N> values;
    unrolled<N>([&](auto i) { values[i] = from[i]; });
    return values;
}

template <std::size_t N>
void store(const std::array<double, N>& values, double* to)
{
    unrolled<N>([&](auto i) { to[i] = values[i]; });
}

template <std::size_t W>
struct Kernels {
    static constexpr std::size_t area = W * W;
    using Block = std::array<double, area>;
    using Column = std::array<double, W>;

    static void addProduct(Column& y, const double* block, const Column& x, double sign)
    {
        unrolled<W>([&](auto j) { unrolled<W>([&](auto i) { y[i] += block[j * W + i] * (sign * x[j]); }); });
    }

    static void addTransposedProduct(Column& y, const double* block, const Column& x, double sign)
    {
        unrolled<W>([&](auto j) {
            double sum = 0;
            unrolled<W>([&](auto i) { sum += block[j * W + i] * x[i]; });
            y[j] += sign * sum;
        });
    }

    [[gnu::flatten]] static void multiply(const Pattern& pattern, const double* matrix, const double* x, double* y)
    {
        std::fill_n(y, W * pattern.nodes(), 0.0);
        for (std::size_t column = 0; column < pattern.nodes(); ++column) {
            const std::size_t first = pattern.start[column];
            const std::size_t at = W * pattern.row[first];
            const Column own = loaded<W>(x + at);
            Column sum = loaded<W>(y + at);
            addProduct(sum, matrix + first * area, own, 1);
            for (std::size_t block = first + 1; block < pattern.start[column + 1]; ++block) {
                const std::size_t other = W * pattern.row[block];
                Column target = loaded<W>(y + other);
                addProduct(target, matrix + block * area, own, 1);
                addTransposedProduct(sum, matrix + block * area, loaded<W>(x + other), 1);
                store(target, y + other);
            }
            store(sum, y + at);
        }
    }

    /// Leaves L under the diagonal and 1/D on it.
    static bool factorPivot(Block& a)
    {
        bool definite = true;
        unrolled<W>([&](auto j) {
            definite &= a[j * W + j] > 0;
            const double inverse = a[j * W + j] = 1 / a[j * W + j];
            unrolled<W>([&](auto c) {
                if (c > j) {
                    const double factor = a[j * W + c] * inverse;
                    unrolled<W>([&](auto i) {
                        if (i >= c) {
                            a[c * W + i] -= factor * a[j * W + i];
                        }
                    });
                    a[j * W + c] = factor;
                }
            });
        });
        return definite;
    }

    /// Turns a block under the pivot into L·D, which it leaves in `scaled`, and L.
    static void divideByPivot(const Block& pivot, double* block, double* scaled)
    {
        Block a = loaded<area>(block);
        unrolled<W>([&](auto j) {
            unrolled<W>([&](auto c) {
                if (c > j) {
                    unrolled<W>([&](auto i) { a[c * W + i] -= pivot[j * W + c] * a[j * W + i]; });
                }
            });
        });
        store(a, scaled);
        unrolled<W>([&](auto j) { unrolled<W>([&](auto i) { block[j * W + i] = a[j * W + i] * pivot[j * W + j]; }); });
    }

    /// target −= left · rightᵀ
    static void update(double* target, const double* left, const double* right)
    {
        unrolled<W>([&](auto c) {
            Column sum = loaded<W>(target + c * W);
            unrolled<W>([&](auto j) { unrolled<W>([&](auto i) { sum[i] -= left[j * W + i] * right[j * W + c]; }); });
            store(sum, target + c * W);
        });
    }

    [[gnu::flatten]] static bool factorise(const Pattern& pattern, double* a, double* scaled)
    {
        for (std::size_t column = 0; column < pattern.nodes(); ++column) {
            const std::size_t first = pattern.start[column];
            const std::size_t end = pattern.start[column + 1];
            Block pivot = loaded<area>(a + first * area);
            if (!factorPivot(pivot)) {
                return false;
            }
            store(pivot, a + first * area);
            for (std::size_t block = first + 1; block < end; ++block) {
                divideByPivot(pivot, a + block * area, scaled + (block - first) * area);
            }
            for (std::size_t right = first + 1; right < end; ++right) {
                std::size_t target = pattern.start[pattern.columnOf[pattern.row[right]]];
                for (std::size_t left = right; left < end; ++left) {
                    while (pattern.row[target] != pattern.row[left]) {
                        ++target;
                    }
                    update(a + target * area, a + left * area, scaled + (right - first) * area);
                }
            }
        }
        return true;
    }

    [[gnu::flatten]] static void forward(const Pattern& pattern, const double* factors, double* x)
    {
        for (std::size_t column = 0; column < pattern.nodes(); ++column) {
            const std::size_t first = pattern.start[column];
            const double* pivot = factors + first * area;
            Column own = loaded<W>(x + W * pattern.row[first]);
            unrolled<W>([&](auto j) {
                unrolled<W>([&](auto i) {
                    if (i > j) {
                        own[i] -= pivot[j * W + i] * own[j];
                    }
                });
            });
            for (std::size_t block = first + 1; block < pattern.start[column + 1]; ++block) {
                Column target = loaded<W>(x + W * pattern.row[block]);
                addProduct(target, factors + block * area, own, -1);
                store(target, x + W * pattern.row[block]);
            }
            unrolled<W>([&](auto j) { own[j] *= pivot[j * W + j]; });
            store(own, x + W * pattern.row[first]);
        }
    }

    [[gnu::flatten]] static void backward(const Pattern& pattern, const double* factors, double* x)
    {
        for (std::size_t column = pattern.nodes(); column-- > 0;) {
            const std::size_t first = pattern.start[column];
            const double* pivot = factors + first * area;
            Column own = loaded<W>(x + W * pattern.row[first]);
            for (std::size_t block = first + 1; block < pattern.start[column + 1]; ++block) {
                addTransposedProduct(own, factors + block * area, loaded<W>(x + W * pattern.row[block]), -1);
            }
            unrolled<W>([&](auto fromLast) {
                const std::size_t i = W - 1 - fromLast;
                unrolled<W>([&](auto j) {
                    if (j < i) {
                        own[j] -= pivot[j * W + i] * own[i];
                    }
                });
            });
            store(own, x + W * pattern.row[first]);
        }
    }
};

template <typename Work>
auto withKernels(std::size_t width, Work&& work)
{
    return width == 4 ? work(Kernels<4>{}) : width == 2 ? work(Kernels<2>{}) : work(Kernels<1>{});
}

/// Matrices are padded to a whole number of these, so that loops over them run on vector registers.
constexpr std::size_t lanes = 4;

template <typename Entry>
[[gnu::flatten]] void fillEntries(Vector& matrix, Entry entry)
{
    for (std::size_t at = 0; at < matrix.size(); at += lanes) {
        std::array<double, lanes> values;
        unrolled<lanes>([&](auto i) { values[i] = entry(at + i); });
        store(values, matrix.data() + at);
    }
}

} // namespace

Pencil::Pencil(Pattern blocks, std::size_t freedoms, double elasticModulus)
    : pattern(std::move(blocks)), width(freedoms), modulus(elasticModulus)
{
    for (Vector* matrix : {&k0, &k2, &k4, &g2, &g4}) {
        matrix->resize((pattern.row.size() * width * width + lanes - 1) / lanes * lanes);
    }
}

void Pencil::add(Vector& matrix, std::size_t rowNode, std::size_t columnNode, std::span<const double> block) const
{
    const bool turned = pattern.columnOf[rowNode] < pattern.columnOf[columnNode];
    const std::size_t index = pattern.block(turned ? columnNode : rowNode, turned ? rowNode : columnNode);
    double* target = matrix.data() + index * width * width;
    for (std::size_t j = 0; j < width; ++j) {
        for (std::size_t i = 0; i < width; ++i) {
            target[turned ? i * width + j : j * width + i] += block[j * width + i];
        }
    }
}

void Pencil::multiply(const Vector& matrix, std::span<const double> x, std::span<double> product) const
{
    withKernels(width, [&](auto kernels) { kernels.multiply(pattern, matrix.data(), x.data(), product.data()); });
}

Vector Pencil::times(const Vector& matrix, std::span<const double> x) const
{
    Vector product(size());
    multiply(matrix, x, product);
    return product;
}

ShiftedSystem::ShiftedSystem(const Pencil& pencil)
    : pencil_(pencil),
      elastic_(pencil.k0.size()),
      geometric_(elastic_),
      factors_(elastic_),
      scaled_(elastic_),
      product_(pencil.size())
{
}

void ShiftedSystem::setWaveNumber(double k)
{
    const Pencil& p = pencil_;
    const double q = kSquared_ = k * k;
    fillEntries(elastic_, [&](std::size_t i) { return p.k0[i] + q * (p.k2[i] + q * p.k4[i]); });
    fillEntries(geometric_, [&](std::size_t i) { return q * (p.g2[i] + q * p.g4[i]); });
}

bool ShiftedSystem::factorise(double shift)
{
    fillEntries(factors_, [&](std::size_t i) { return elastic_[i] - shift * geometric_[i]; });
    return withKernels(pencil_.width, [&](auto kernels) {
        return kernels.factorise(pencil_.pattern, factors_.data(), scaled_.data());
    });
}

void ShiftedSystem::solve(std::span<double> x) const
{
    withKernels(pencil_.width, [&](auto kernels) {
        kernels.forward(pencil_.pattern, factors_.data(), x.data());
        kernels.backward(pencil_.pattern, factors_.data(), x.data());
    });
}

double ShiftedSystem::rate(double shift, std::span<const double> x)
{
    const Pencil& p = pencil_;
    const double twice = 2 * kSquared_;
    fillEntries(scaled_,
                [&](std::size_t i) { return p.k2[i] + twice * p.k4[i] - shift * (p.g2[i] + twice * p.g4[i]); });
    p.multiply(scaled_, x, product_);
    return dot(x, product_);
}

double ShiftedSystem::grossEnergy(std::span<const double> x) const
{
    const Pattern& pattern = pencil_.pattern;
    const std::size_t width = pencil_.width;
    double sum = 0;
    for (std::size_t node = 0; node < pattern.nodes(); ++node) {
        const double* diagonal = elastic_.data() + pattern.start[pattern.columnOf[node]] * width * width;
        for (std::size_t i = 0; i < width; ++i) {
            sum += diagonal[i * (width + 1)] * x[node * width + i] * x[node * width + i];
        }
    }
    return sum;
}

double dot(std::span<const double> a, std::span<const double> b)
{
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

void addScaled(Vector& y, double factor, const Vector& x)
{
    for (std::size_t i = 0; i < y.size(); ++i) {
        y[i] += factor * x[i];
    }
}

} // namespace tesoura::strip
