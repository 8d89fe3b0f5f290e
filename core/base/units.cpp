#include "core/base/units.h"

#include <array>
#include <cmath>

namespace tesoura {
namespace {

std::string withPower(std::string_view unit, int power)
{
    constexpr std::array<std::string_view, 7> superscripts{"", "", "²", "³", "⁴", "⁵", "⁶"};
    return std::string(unit).append(superscripts.at(static_cast<std::size_t>(std::abs(power))));
}

} // namespace

Names<LengthUnit> namesOf(LengthUnit)
{
    static constexpr Named<LengthUnit> names[] = {
        {LengthUnit::Metre, "m"}, {LengthUnit::Centimetre, "cm"}, {LengthUnit::Millimetre, "mm"}};
    return names;
}

Names<ForceUnit> namesOf(ForceUnit)
{
    static constexpr Named<ForceUnit> names[] = {{ForceUnit::Kilonewton, "kN"},
                                                 {ForceUnit::Newton, "N"},
                                                 {ForceUnit::TonneForce, "tf"},
                                                 {ForceUnit::KilogramForce, "kgf"}};
    return names;
}

double Units::factor(Dimension of) const
{
    constexpr std::array lengths{1.0, si::cm, si::mm};
    constexpr std::array forces{si::kN, 1.0, 1000 * si::gravity, si::gravity};
    const auto raised = [](double base, int power) {
        double product = 1;
        for (int count = std::abs(power); count > 0; --count) {
            product *= base;
        }
        return power < 0 ? 1 / product : product;
    };
    return raised(lengths[static_cast<std::size_t>(length)], of.length) *
           raised(forces[static_cast<std::size_t>(force)], of.force);
}

std::string Units::symbol(Dimension of) const
{
    std::string text = of.force == 0 ? "" : withPower(nameOf(force), of.force);
    if (of.length != 0) {
        text += of.length < 0 ? "/" : text.empty() ? "" : "·";
        text += withPower(nameOf(length), of.length);
    }
    return text;
}

} // namespace tesoura
