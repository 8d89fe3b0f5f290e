// Navier's and Vlasov's stresses.
#include "core/strip/stresses.h"

#include "core/base/error.h"
#include "core/section/centre_line.h"
#include "core/section/integrals.h"
#include "core/section/properties.h"

#include <algorithm>

namespace tesoura::strip {
namespace {

constexpr double negligible = 1e-9;

/// The gradient of the stress along axes in which `m` is taken.
Vec2 stressGradient(const AreaMoments& m, const Loading& loading)
{
    const double polar = m.xx + m.yy;
    const bool coupled = loading.bending == Bending::Free && std::abs(m.xy) > negligible * polar;
    const double xy = coupled ? m.xy : 0;
    const auto share = [&](double moment, double own, double other) {
        const double stiffness = own - (coupled ? square(xy) / other : 0);
        if (moment != 0 && stiffness < negligible * polar) {
            throw Error(msg("a flat plate cannot carry a moment across its thickness"));
        }
        return moment == 0 ? 0 : moment / stiffness;
    };
    const double byMx = share(loading.mx, m.yy, m.xx);
    const double byMy = share(loading.my, m.xx, m.yy);
    return coupled ? Vec2{byMy - byMx * xy / m.xx, byMx - byMy * xy / m.yy} : Vec2{byMy, byMx};
}

void addBimoment(std::vector<double>& stresses, const CentreLine& line, const AreaMoments& m, double bimoment)
{
    const Warping torsion = warping(line);
    if (torsion.cw < 1e-12 * square(m.xx + m.yy) / m.area) {
        throw Error(msg("this section does not warp, so it cannot carry a bimoment"));
    }
    for (std::size_t point = 0; point < stresses.size(); ++point) {
        stresses[point] += bimoment * torsion.sectorial[point] / torsion.cw;
    }
}

/// Every part, turned so that the axes of bending are x and y.
CentreLine wholeSection(const CentreLine& line, const Profile& profile, const Loading& loading)
{
    const bool turned = loading.bending == Bending::Principal && (loading.mx != 0 || loading.my != 0);
    const Vec2 axis = rotated({1, 0}, turned ? sectionProperties(profile).principal.angle : 0);
    CentreLine whole;
    for (const Placement& placement : partPlacements(profile)) {
        const std::size_t shift = whole.points.size();
        for (const Vec2 point : line.points) {
            whole.points.push_back({dot(axis, placement(point)), cross(axis, placement(point))});
        }
        for (const Wall& wall : line.walls) {
            whole.walls.push_back({wall.from + shift, wall.to + shift, wall.thickness});
        }
    }
    return whole;
}

} // namespace

Names<Bending> namesOf(Bending)
{
    static constexpr Named<Bending> names[] = {
        {Bending::Restrained, "restrained"}, {Bending::Free, "free"}, {Bending::Principal, "principal"}};
    return names;
}

Stresses stressesOn(const CentreLine& line, const Profile& profile, const Loading& loading)
{
    if (!std::isfinite(loading.n + loading.mx + loading.my + loading.bimoment)) {
        throw Error(msg("the loading of the section is not a number"));
    }
    const CentreLine whole = wholeSection(line, profile, loading);
    const AreaMoments rough = moments(whole, whole.points[0]);
    const Vec2 centroid = whole.points[0] + rough.first / rough.area;
    const AreaMoments central = moments(whole, centroid);
    const Vec2 gradient = stressGradient(central, loading);

    std::vector<double> all;
    for (const Vec2 point : whole.points) {
        all.push_back(loading.n / central.area + dot(gradient, point - centroid));
    }
    if (loading.bimoment != 0) {
        if (isPair(profile)) {
            throw Error(msg("a bimoment cannot be put on a battened pair"));
        }
        addBimoment(all, line, central, loading.bimoment);
    }
    const auto [least, most] = std::ranges::minmax(all);
    Stresses stresses{.reference = most > negligible * std::abs(least) ? most : 0};
    for (std::size_t point = 0; point < all.size(); ++point) {
        if (point % line.points.size() == 0) {
            stresses.parts.emplace_back();
        }
        stresses.parts.back().push_back(stresses.reference > 0 ? all[point] / most : 0);
    }
    return stresses;
}

} // namespace tesoura::strip
