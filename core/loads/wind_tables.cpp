#include "core/loads/wind_tables.h"

#include <algorithm>
#include <cmath>

namespace tesoura::loads {
namespace {

template <std::size_t Columns>
struct Row {
    double key;
    std::array<double, Columns> values;
};

// By a/b: A1, A2, C and D at 0°; A, B, C1 and C2 at 90°; the local cpe.
constexpr std::array<Row<9>, 2> lowWalls{{
    {1.5, {-0.8, -0.5, 0.7, -0.4, 0.7, -0.4, -0.8, -0.4, -0.9}},
    {2, {-0.8, -0.4, 0.7, -0.3, 0.7, -0.5, -0.9, -0.5, -1.0}},
}};
constexpr std::array<Row<9>, 2> middleWalls{{
    {1.5, {-0.9, -0.5, 0.7, -0.5, 0.7, -0.5, -0.9, -0.5, -1.1}},
    {2, {-0.9, -0.4, 0.7, -0.3, 0.7, -0.6, -0.9, -0.5, -1.1}},
}};
constexpr std::array<Row<9>, 2> tallWalls{{
    {1.5, {-1.0, -0.6, 0.8, -0.6, 0.8, -0.6, -1.0, -0.6, -1.2}},
    {2, {-1.0, -0.5, 0.8, -0.3, 0.8, -0.6, -1.0, -0.6, -1.2}},
}};

// By pitch: EF, GH, EG, FH; the local cpe at the eaves corner, ridge corner, eaves and ridge, or 0 for none.
constexpr std::array<Row<8>, 8> lowRoofs{{
    {0, {-0.8, -0.4, -0.8, -0.4, -2.0, -2.0, -2.0, 0}},
    {5, {-0.9, -0.4, -0.8, -0.4, -1.4, -1.2, -1.2, -1.0}},
    {10, {-1.2, -0.4, -0.8, -0.6, -1.4, -1.4, 0, -1.2}},
    {15, {-1.0, -0.4, -0.8, -0.6, -1.4, -1.2, 0, -1.2}},
    {20, {-0.4, -0.4, -0.7, -0.6, -1.0, 0, 0, -1.2}},
    {30, {0, -0.4, -0.7, -0.6, -0.8, 0, 0, -1.1}},
    {45, {0.3, -0.5, -0.7, -0.6, 0, 0, 0, -1.1}},
    {60, {0.7, -0.6, -0.7, -0.6, 0, 0, 0, -1.1}},
}};
constexpr std::array<Row<8>, 8> middleRoofs{{
    {0, {-0.8, -0.6, -1.0, -0.6, -2.0, -2.0, -2.0, 0}},
    {5, {-0.9, -0.6, -0.9, -0.6, -2.0, -2.0, -1.5, -1.0}},
    {10, {-1.1, -0.6, -0.8, -0.6, -2.0, -2.0, -1.5, -1.2}},
    {15, {-1.0, -0.6, -0.8, -0.6, -1.8, -1.5, -1.5, -1.2}},
    {20, {-0.7, -0.5, -0.8, -0.6, -1.5, -1.5, -1.5, -1.0}},
    {30, {-0.2, -0.5, -0.8, -0.8, -1.0, 0, 0, -1.0}},
    {45, {0.2, -0.5, -0.8, -0.8, 0, 0, 0, 0}},
    {60, {0.6, -0.5, -0.8, -0.8, 0, 0, 0, 0}},
}};
constexpr std::array<Row<8>, 9> tallRoofs{{
    {0, {-0.8, -0.6, -0.9, -0.7, -2.0, -2.0, -2.0, 0}},
    {5, {-0.8, -0.6, -0.8, -0.8, -2.0, -2.0, -1.5, -1.0}},
    {10, {-0.8, -0.6, -0.8, -0.8, -2.0, -2.0, -1.5, -1.2}},
    {15, {-0.8, -0.6, -0.8, -0.8, -1.8, -1.8, -1.5, -1.2}},
    {20, {-0.8, -0.6, -0.8, -0.8, -1.5, -1.5, -1.5, -1.2}},
    {30, {-1.0, -0.5, -0.8, -0.7, -1.5, 0, 0, 0}},
    {40, {-0.2, -0.5, -0.8, -0.7, -1.0, 0, 0, 0}},
    {50, {0.2, -0.5, -0.8, -0.7, 0, 0, 0, 0}},
    {60, {0.5, -0.5, -0.8, -0.7, 0, 0, 0, 0}},
}};

// By pitch, in the order of MonoPitchCoefficients.
constexpr std::array<Row<10>, 6> monoPitchRoofs{{
    {5, {-1.0, -0.5, -0.5, -1.0, -1.0, -0.9, -0.9, -1.0, -1.0, -0.5}},
    {10, {-1.0, -0.5, -0.4, -1.0, -1.0, -0.8, -0.8, -1.0, -1.0, -0.5}},
    {15, {-0.9, -0.5, -0.3, -1.0, -1.0, -0.7, -0.6, -1.0, -1.0, -0.5}},
    {20, {-0.8, -0.5, -0.2, -1.0, -1.0, -0.6, -0.5, -1.0, -0.9, -0.5}},
    {25, {-0.7, -0.5, -0.1, -0.9, -1.0, -0.6, -0.3, -0.9, -0.8, -0.5}},
    {30, {-0.5, -0.5, 0, -0.6, -1.0, -0.6, -0.1, -0.6, -0.8, -0.5}},
}};

constexpr std::array<Row<8>, 5> multiSpanRoofs{{
    {5, {-0.9, -0.6, -0.4, -0.3, -0.3, -0.3, -0.3, -0.3}},
    {10, {-1.1, -0.6, -0.4, -0.3, -0.3, -0.3, -0.3, -0.4}},
    {20, {-0.7, -0.6, -0.4, -0.3, -0.3, -0.3, -0.3, -0.5}},
    {30, {-0.2, -0.6, -0.4, -0.3, -0.2, -0.3, -0.2, -0.5}},
    {45, {0.3, -0.6, -0.6, -0.4, -0.2, -0.4, -0.2, -0.5}},
}};

// By wall height over span, in smooth flow, for rises of 1/5 and 1/10 of the span.
constexpr std::array<Row<6>, 6> deepVaults{{
    {0, {0.3, -0.3, -0.6, -0.7, -0.6, -0.2}},
    {0.125, {-0.5, -0.5, -0.7, -0.7, -0.5, -0.2}},
    {0.25, {-0.9, -0.6, -0.8, -0.8, -0.4, -0.2}},
    {0.5, {-1.2, -0.7, -0.9, -0.8, -0.3, -0.2}},
    {1, {-1.4, -0.8, -0.9, -0.9, -0.4, -0.4}},
    {5, {-1.8, -1.0, -1.1, -1.2, -0.8, -0.7}},
}};
constexpr std::array<Row<6>, 4> shallowVaults{{
    {0.125, {-1.0, -0.4, -0.4, -0.4, -0.4, -0.3}},
    {0.25, {-1.2, -0.5, -0.4, -0.4, -0.4, -0.3}},
    {0.5, {-1.5, -1.0, -0.7, -0.5, -0.4, -0.3}},
    {1, {-1.6, -1.0, -0.8, -0.6, -0.4, -0.3}},
}};

template <std::size_t Columns, std::size_t Rows>
std::array<double, Columns> readTable(const std::array<Row<Columns>, Rows>& table, double key)
{
    std::size_t above = 1;
    while (above + 1 < Rows && table.at(above).key < key) {
        ++above;
    }
    const Row<Columns>& low = table.at(above - 1);
    const Row<Columns>& high = table.at(above);
    const double part = std::clamp((key - low.key) / (high.key - low.key), 0.0, 1.0);
    std::array<double, Columns> values{};
    std::ranges::transform(low.values, high.values, values.begin(),
                           [part](double a, double b) { return std::lerp(a, b, part); });
    return values;
}

/// The bands of h/b are steps that include their upper bound.
template <typename Low, typename Middle, typename Tall>
auto readBand(double heightRatio, const Low& low, const Middle& middle, const Tall& tall, double key)
{
    constexpr double slack = 1e-9;
    if (heightRatio <= 0.5 + slack) {
        return readTable(low, key);
    }
    return heightRatio <= 1.5 + slack ? readTable(middle, key) : readTable(tall, key);
}

} // namespace

double farCoefficient(double before, double planRatio)
{
    return std::lerp(before, -0.2, std::clamp(planRatio - 1, 0.0, 1.0));
}

WallCoefficients wallCoefficients(double heightRatio, double planRatio)
{
    const auto [a1, a2, c, d, a, b, c1, c2, local] = readBand(heightRatio, lowWalls, middleWalls, tallWalls, planRatio);
    return {a1, a2, farCoefficient(a2, planRatio), c, d, a, b, c1, c2, local};
}

DuoPitchCoefficients duoPitchCoefficients(double heightRatio, double pitch)
{
    const std::array<double, 8> row = readBand(heightRatio, lowRoofs, middleRoofs, tallRoofs, pitch);
    // Towards a row with no peak, the value fades until the zone's own coefficient is the worse.
    const auto peak = [](double cpe) { return cpe < 0 ? std::optional(cpe) : std::nullopt; };
    return {row[0],
            row[1],
            row[2],
            row[3],
            {.eavesCorner = peak(row[4]), .ridgeCorner = peak(row[5]), .eaves = peak(row[6]), .ridge = peak(row[7])}};
}

MonoPitchCoefficients monoPitchCoefficients(double pitch)
{
    const std::array<double, 10> row = readTable(monoPitchRoofs, pitch);
    return {row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7], row[8], row[9]};
}

std::array<double, 8> multiSpanCoefficients(double pitch)
{
    return readTable(multiSpanRoofs, pitch);
}

std::array<double, 6> vaultCoefficients(double riseRatio, double heightRatio)
{
    const std::array<Row<6>, 2> byRise{
        {{0.1, readTable(shallowVaults, heightRatio)}, {0.2, readTable(deepVaults, heightRatio)}}};
    return readTable(byRise, riseRatio);
}

} // namespace tesoura::loads
