// Sections that the concrete tests share.
#pragma once

#include "core/base/units.h"
#include "core/concrete/column_design.h"
#include "core/section/designation.h"

namespace tesoura::test {

inline concrete::CrossSection polygonSection(Polygon millimetres)
{
    for (Vec2& point : millimetres) {
        point = point * si::mm;
    }
    return concrete::crossSection({.shape = Shape::ConcretePolygon, .drawn = {std::move(millimetres)}});
}

inline concrete::CrossSection namedSection(std::string_view name)
{
    return concrete::crossSection(parseDesignation(name));
}

inline concrete::Reinforced smearedIn(const concrete::CrossSection& section, double fckMPa, double coverMm,
                                      ConcreteCode code = ConcreteCode::Nbr6118_2003)
{
    return {section, concrete::lawsOf(code, fckMPa * si::MPa, 500 * si::MPa),
            concrete::inset(section.outline, coverMm * si::mm).value()};
}

/// Held at both ends, with the same equivalent length each way.
inline concrete::Column heldColumn(std::string_view name, double fckMPa, double length,
                                   ConcreteCode code = ConcreteCode::Nbr6118_2003)
{
    const concrete::Restraint restraint{length, length};
    return {namedSection(name),
            concrete::lawsOf(code, fckMPa * si::MPa, 500 * si::MPa),
            code,
            LocalSecondOrder::Curvature,
            {restraint, restraint}};
}

inline concrete::Load kilo(double n, double mx = 0, double my = 0)
{
    return {n * si::kN, mx * si::kNm, my * si::kNm};
}

} // namespace tesoura::test
