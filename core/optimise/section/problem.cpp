#include "core/optimise/section/problem.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/section/designation.h"

#include <algorithm>

namespace tesoura::optimise::section {
namespace {

Shape shapeOf(Family family)
{
    using enum Shape;
    return std::array{
        Channel, LippedChannel, LippedZed90, LippedZed45, Hat, LippedChannel}[static_cast<std::size_t>(family)];
}

} // namespace

Names<Family> namesOf(Family)
{
    using enum Family;
    static constexpr Named<Family> names[] = {{Channel, "U"}, {LippedChannel, "Ue"}, {Zed90, "Z90"},
                                              {Zed45, "Z45"}, {Hat, "Cr"},           {StiffenedChannel, "Uev"}};
    return names;
}

Text titleOf(Family family)
{
    return family == Family::StiffenedChannel ? msg("Lipped channel with a stiffened web")
                                              : shapeTitle(shapeOf(family));
}

Names<Variable> namesOf(Variable)
{
    static constexpr Named<Variable> names[] = {
        {Web, "bw"}, {Flange, "bf"}, {Lip, "D"}, {Stiffener, "s"}, {Thickness, "t"}};
    return names;
}

bool uses(Family family, Variable variable)
{
    return variable == Stiffener ? family == Family::StiffenedChannel : variable != Lip || family != Family::Channel;
}

Profile profileOf(Family family, const Dimensions& dimensions)
{
    const auto [depth, width, lip, stiffener, t] = dimensions;
    if (family != Family::StiffenedChannel) {
        return {shapeOf(family), depth, width, t, uses(family, Lip) ? lip : 0, standardBendRadius(t)};
    }
    const double low = t / 2;
    const double top = depth - low;
    const double right = width - low;
    return drawnProfile({{right, lip},
                         {right, low},
                         {low, low},
                         {low, depth / 2 - stiffener},
                         {low + stiffener, depth / 2},
                         {low, depth / 2 + stiffener},
                         {low, top},
                         {right, top},
                         {right, depth - lip}},
                        t, standardBendRadius(t));
}

std::string nameOf(Family family, const Dimensions& dimensions)
{
    std::string name(tesoura::nameOf(family));
    char separator = ' ';
    for (const auto& [variable, symbol] : namesOf(Variable{})) {
        if (uses(family, variable)) {
            name += separator + formatExact(dimensions[variable] / si::mm, 6);
            separator = 'x';
        }
    }
    return name;
}

std::string RatioBound::name() const
{
    return std::string(tesoura::nameOf(over)).append("/").append(tesoura::nameOf(under));
}

std::vector<double> usualThicknesses()
{
    std::vector<double> thicknesses{1.2, 1.5, 2, 2.25, 2.65, 3, 3.35, 3.75, 4.25, 4.75, 6.3};
    for (double& thickness : thicknesses) {
        thickness *= si::mm;
    }
    return thicknesses;
}

void validate(const Problem& problem)
{
    const Bounds& bounds = problem.bounds;
    for (const auto& [variable, name] : namesOf(Variable{})) {
        if (const auto [low, high] = bounds.sizes[variable]; !(low >= 0.1 * si::mm && low <= high && high <= 10)) {
            throw Error(msg("The bounds of {0} must be in order, from 0.1 mm to 10 m", name));
        }
    }
    for (const RatioBound& ratio : bounds.ratios) {
        if (!(ratio.range.low >= 0 && ratio.range.low <= ratio.range.high && ratio.range.high > 0)) {
            throw Error(msg("The bounds of {0} must be in order, and not negative", ratio.name()));
        }
    }
    if (bounds.coilWidth.value_or(1) <= 0 ||
        std::ranges::any_of(bounds.stockThicknesses, [](double t) { return !(t > 0); })) {
        throw Error(msg("The coil width and the stock thicknesses must be greater than zero"));
    }
    const auto loaded = [](const steel::Demand& demand) { return demand.n != 0 || demand.mx != 0 || demand.my != 0; };
    if (std::ranges::none_of(problem.duties,
                             [&](const Duty& duty) { return std::ranges::any_of(duty.demands, loaded); })) {
        throw Error(msg("The search needs a force or a moment"));
    }
    if (std::ranges::any_of(problem.duties, [](const Duty& duty) { return !duty.bar.material.fy; })) {
        throw Error(msg("The search needs a steel with a yield strength"));
    }
}

} // namespace tesoura::optimise::section
