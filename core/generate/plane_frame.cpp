// A truss, arch or portal as a plane model. The roof loads its top chord, and the walls its columns.
#include "core/generate/builder.h"
#include "core/generate/cladding.h"
#include "core/generate/steel_kinds.h"

namespace tesoura::generate {

Model buildPlaneFrame(const Values& values)
{
    using loads::Face;
    const Layout layout = layoutOf(values);
    Builder builder(Space::Plane, values, proportionsOf(values));
    builder.place(layout);
    const double bay = values.si("bay");
    const double width = buildingOf(values).width;
    const loads::Interval strip{values.si("frame-at") - bay / 2, values.si("frame-at") + bay / 2};
    std::vector<Sheet> sheets;
    for (std::size_t k = 0; k < layout.bars.size(); ++k) {
        const Bar& bar = layout.bars[k];
        const Vec2 from = layout.at(bar.i);
        const Vec2 to = layout.at(bar.j);
        Sheet sheet{.carrier = builder.members()[k].id, .x = {from.x, to.x}, .y = strip, .area = norm(to - from) * bay};
        const auto isAt = [&](double x) { return std::abs(from.x - x) + std::abs(to.x - x) < 1e-9; };
        if (bar.role == Role::TopChord || bar.role == Role::Rafter) {
            const Vec2 inward = -perpendicular(unit(to - from));
            sheet.inward = {inward.x, inward.y, 0};
        } else if (isAt(0) || isAt(width)) {
            sheet.on = isAt(0) ? Face::Left : Face::Right;
            sheet.inward = {isAt(0) ? 1.0 : -1.0, 0, 0};
        } else {
            continue;
        }
        sheets.push_back(sheet);
    }
    Model model = std::move(builder).finish();
    model.coveredArea = (layout.at(layout.roof.back()).x - layout.at(layout.roof.front()).x) * bay;
    model.title = msg("{0}, span {1} m", titleOf(formOf(values)), values.si("span")).str();
    loadBuilding(model, sheets, values);
    return model;
}

} // namespace tesoura::generate
