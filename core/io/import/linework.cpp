#include "core/io/import/linework.h"

#include "core/base/units.h"

#include <array>

namespace tesoura::imports {

Names<DrawingUnit> namesOf(DrawingUnit)
{
    using enum DrawingUnit;
    static constexpr Named<DrawingUnit> names[] = {
        {Millimetre, "mm"}, {Centimetre, "cm"}, {Metre, "m"}, {Inch, "in"}, {Foot, "ft"}};
    return names;
}

double metresPer(DrawingUnit unit)
{
    return std::array{si::mm, si::cm, 1.0, si::inch, 12 * si::inch}[static_cast<std::size_t>(unit)];
}

std::vector<LineworkCount> countByLayer(const Linework& linework)
{
    std::vector<LineworkCount> layers(linework.layers.size());
    for (const Stroke& stroke : linework.strokes) {
        LineworkCount& layer = layers[stroke.layer];
        ++(stroke.sweep == 0 ? layer.straightSegments : layer.arcs);
        layer.straightLength += stroke.sweep == 0 ? norm(stroke.to - stroke.from) : 0;
    }
    return layers;
}

LineworkCount count(const Linework& linework)
{
    LineworkCount total;
    for (const LineworkCount& layer : countByLayer(linework)) {
        total = {total.straightSegments + layer.straightSegments, total.arcs + layer.arcs,
                 total.straightLength + layer.straightLength};
    }
    return total;
}

} // namespace tesoura::imports
