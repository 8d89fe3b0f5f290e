#include "core/concrete/cost.h"

#include "core/base/units.h"

#include <algorithm>

namespace tesoura::concrete {
namespace {

Quantities priced(const ConcreteSettings& settings, const CrossSection& section, double length, double steelVolume,
                  double pricePerM3)
{
    Quantities quantities{section.area * length, steelVolume * steelDensity, section.outline.length() * length};
    quantities.cost = quantities.concrete * pricePerM3 + quantities.steel * settings.steelPricePerKg +
                      quantities.formwork * settings.formworkPricePerM2;
    return quantities;
}

} // namespace

Quantities& Quantities::operator+=(const Quantities& other)
{
    concrete += other.concrete;
    steel += other.steel;
    formwork += other.formwork;
    cost += other.cost;
    return *this;
}

std::vector<ConcretePrice> concretePrices(const ConcreteSettings& settings)
{
    if (settings.prices.empty()) {
        // Round figures in reais, to be replaced by a supplier's.
        return {{25 * si::MPa, 520}, {30 * si::MPa, 550}, {35 * si::MPa, 585},
                {40 * si::MPa, 625}, {45 * si::MPa, 670}, {50 * si::MPa, 720}};
    }
    std::vector<ConcretePrice> prices = settings.prices;
    std::ranges::stable_sort(prices, {}, &ConcretePrice::fck);
    const auto repeats = std::ranges::unique(prices, {}, &ConcretePrice::fck);
    prices.erase(repeats.begin(), repeats.end());
    return prices;
}

double concretePrice(std::span<const ConcretePrice> prices, double fck)
{
    if (prices.size() == 1) {
        return prices.front().perM3;
    }
    const auto high = std::ranges::upper_bound(prices.begin() + 1, prices.end() - 1, fck, {}, &ConcretePrice::fck);
    const ConcretePrice& low = *(high - 1);
    return std::max(std::lerp(low.perM3, high->perM3, (fck - low.fck) / (high->fck - low.fck)), 0.0);
}

Quantities estimatedQuantities(const ConcreteSettings& settings, const Column& column, double length, double steel,
                               double pricePerM3)
{
    const CrossSection& section = column.section;
    Working off(Working::Recording::Off);
    const double lap = anchorageLength(column.code, column.laws, 12.5 * si::mm, off);
    const double hoop = section.outline.length() - (section.outline.round() ? 2 * pi : 8) * settings.cover + 0.1;
    const double usual = barArea(6 * si::mm) / 0.2 * hoop;
    const double wall = onset(section.greatestSide, wallAspect * section.leastSide * (1 + 1e-9), column.blend);
    const double stirrups = std::lerp(usual, std::max(usual, wallStirrupShare * steel), wall);
    return priced(settings, section, length, steel * (length + lap) + stirrups * length, pricePerM3);
}

Quantities detailedQuantities(const ConcreteSettings& settings, const CrossSection& section, double length,
                              const Cage& cage, double pricePerM3)
{
    if (cage.bars.empty()) {
        return priced(settings, section, length, 0, pricePerM3);
    }
    const double stirrups =
        std::ceil(length / cage.stirrupSpacing - 1e-9) * cage.stirrupLength() * barArea(cage.stirrupDiameter);
    return priced(settings, section, length, cage.area() * (length + cage.lap) + stirrups, pricePerM3);
}

} // namespace tesoura::concrete
