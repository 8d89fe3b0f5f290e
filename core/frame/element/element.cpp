#include "core/frame/element/element.h"

namespace tesoura::frame {

Element formElement(const Bar& bar, const BarLoads& loads, Axial axial, Theory theory)
{
    Element element{.torsion = bar.gj / bar.flexibleLength(), .clamped = loads.actions.clamped};
    setSlack(element, bar, loads.actions, false);
    for (std::size_t plane = 0; plane < bar.planes; ++plane) {
        const PlaneStiffness stiffness =
            planeStiffness(bar, plane, loads, theory.chordOnly ? Axial{} : axial, theory.taylorTerms);
        element.planes[plane] = stiffness.forces;
        element.buckled += stiffness.buckled;
    }
    if (theory.chordOnly || bar.planes == 0) {
        const double string = axial.mean / bar.length;
        for (auto& k : element.planes) {
            k[0][0] += string;
            k[0][2] -= string;
            k[2][0] -= string;
            k[2][2] += string;
        }
    }
    return element;
}

void setSlack(Element& element, const Bar& bar, const BarActions& actions, bool slack)
{
    element.axial = bar.axialStiffness() * (slack ? slackStiffness : 1);
    element.clamped[0] = actions.clamped[0] + element.axial * actions.stretch;
    element.clamped[1] = actions.clamped[1] - element.axial * actions.stretch;
}

} // namespace tesoura::frame
