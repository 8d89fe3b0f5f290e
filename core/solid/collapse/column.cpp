#include "core/solid/collapse/column.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/steel/resistances.h"

namespace tesoura::collapse {

Names<Ends> namesOf(Ends)
{
    static constexpr Named<Ends> names[] = {{Ends::Pinned, "pinned"}, {Ends::Fixed, "fixed"}};
    return names;
}

Text titleOf(Ends ends)
{
    return ends == Ends::Pinned ? msg("Plates that turn about the minor axis") : msg("Fixed plates");
}

Names<Quantile> namesOf(Quantile)
{
    using enum Quantile;
    static constexpr Named<Quantile> names[] = {{P75, "75"}, {P50, "50"}, {P25, "25"}, {P5, "5"}, {P1, "1"}};
    return names;
}

Text titleOf(Quantile quantile)
{
    const Imperfections sizes = imperfectionsAt(quantile);
    return msg("{0} t and {1} t: {2} % are larger", sizes.local, sizes.distortional, nameOf(quantile));
}

Names<Sense> namesOf(Sense)
{
    static constexpr Named<Sense> names[] = {
        {Sense::Both, "both"}, {Sense::Positive, "positive"}, {Sense::Negative, "negative"}};
    return names;
}

Imperfections imperfectionsAt(Quantile quantile)
{
    // Grigoletti (2008), table 7.
    constexpr Vec2 sizes[] = {{0.14, 0.64}, {0.34, 0.94}, {0.66, 1.55}, {1.35, 3.44}, {3.87, 4.47}};
    const auto [local, distortional] = sizes[static_cast<std::size_t>(quantile)];
    return {.local = local, .distortional = distortional};
}

void validate(const Column& column)
{
    validate(column.profile);
    if (isPair(column.profile) ||
        !(isColdFormed(column.profile.shape) || column.profile.shape == Shape::RectangularTube)) {
        throw Error(msg("The collapse test takes a single cold-formed profile"));
    }
    if (!(column.plateOffset >= 0 && column.length - 2 * column.plateOffset >= 10 * si::mm && column.length <= 100)) {
        throw Error(msg("The length must be at most 100 m, and leave at least 10 mm between the end plates"));
    }
    if (!(column.fy > 0 && column.fu >= column.fy && column.fy < 0.02 * column.e)) {
        throw Error(msg("fy must be greater than zero and far below E, and fu at least fy"));
    }
    const Imperfections& sizes = column.imperfections;
    if (!(sizes.bow > 0 && sizes.bow <= 0.02 && sizes.local >= 0 && sizes.local <= 10 && sizes.distortional >= 0 &&
          sizes.distortional <= 10)) {
        throw Error(msg("The bow must be at most L/50, and the other imperfections from 0 to 10 thicknesses"));
    }
    if (!(column.coarseness >= 0.25 && column.coarseness <= 4)) {
        throw Error(msg("{0} must be from {1} to {2}", "coarseness", 0.25, 4));
    }
}

double directStrength(const Column& column)
{
    const SectionProperties::Principal axes = sectionProperties(column.profile).principal;
    const double held = column.length / 2;
    const double minor = column.ends == Ends::Pinned ? column.length : held;
    const bool minorIsY = axes.iy <= axes.ix;
    const steel::Bar bar{.profile = column.profile,
                         .material = {.e = column.e, .g = column.e / 2.6, .fy = column.fy, .fu = column.fu},
                         .lengths = {column.length, minorIsY ? held : minor, minorIsY ? minor : held, held},
                         .code = SteelCode::Nbr14762_2010,
                         .method = ColdFormedMethod::DirectStrength,
                         .gammaCompression = 1};
    const steel::Resistance found = resistance(bar, steel::Action::Compression, 1, Working::Recording::Off);
    if (!found.value) {
        throw Error(found.notChecked);
    }
    return *found.value;
}

} // namespace tesoura::collapse
