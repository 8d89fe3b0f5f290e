#include "core/base/working.h"

#include "core/base/geometry.h"
#include "core/base/units.h"

#include <utility>

namespace tesoura {
namespace {

std::pair<double, std::string_view> display(Quantity quantity)
{
    switch (quantity) {
    case Quantity::Length:
        return {si::mm, "mm"};
    case Quantity::Distance:
        return {1, "m"};
    case Quantity::Area:
        return {si::mm2, "mm²"};
    case Quantity::Modulus:
        return {si::mm3, "mm³"};
    case Quantity::Inertia:
        return {si::mm4, "mm⁴"};
    case Quantity::Warping:
        return {si::mm6, "mm⁶"};
    case Quantity::Force:
        return {si::kN, "kN"};
    case Quantity::Moment:
        return {si::kNm, "kN·m"};
    case Quantity::Stress:
        return {si::MPa, "MPa"};
    case Quantity::Pressure:
        return {si::kN, "kN/m²"};
    case Quantity::LineLoad:
        return {si::kN, "kN/m"};
    case Quantity::Speed:
        return {1, "m/s"};
    case Quantity::Angle:
        return {radians(1), "°"};
    case Quantity::Curvature:
        return {1, "m⁻¹"};
    case Quantity::Plain:
        break;
    }
    return {1, ""};
}

} // namespace

std::vector<Step> Working::take()
{
    return std::exchange(steps_, {});
}

void Working::record(std::string_view clause, const Text& title, const Term& result, std::string_view formula,
                     std::initializer_list<Term> terms)
{
    steps_.push_back({clause, title, result, formula, terms});
}

double displayFactor(Quantity quantity)
{
    return display(quantity).first;
}

std::string_view displayUnit(Quantity quantity)
{
    return display(quantity).second;
}

Text shown(double value, Quantity quantity)
{
    const auto [factor, symbol] = display(quantity);
    const bool attached = quantity == Quantity::Plain || quantity == Quantity::Angle;
    return Text::joined({Text::number(value / factor), Text::verbatim(symbol)}, attached ? "" : " ");
}

} // namespace tesoura
