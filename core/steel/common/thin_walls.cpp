// The clauses are 9.8.3 and table 4 of NBR 14762:2010, and C3.2 and B1 of AISI 1996.
#include "core/steel/common/thin_walls.h"

#include <algorithm>

namespace tesoura::steel {
namespace {

/// The step V_w.
double wallShear(const Subject& subject, const Flat& flat, Sheet& sheet)
{
    const bool aisi = subject.bar.code == SteelCode::Aisi1996;
    const std::string_view clause = aisi ? "C3.2" : "9.8.3";
    const double kv = flat.hasFreeEdge() ? 1.2 : aisi ? 5.34 : 5;
    const double h = flat.width;
    const double t = flat.thickness;
    sheet.let({as::length("h", h), as::length("t", t), {"k_v", kv}});
    const double slenderness =
        sheet.step(clause, msg("Slenderness of the wall in shear"),
                   {"lambda_v", h / t / std::sqrt(subject.e * kv / subject.fy)}, "h / t / sqrt(E * k_v / f_y)");
    if (slenderness <= (aisi ? 0.64 / 0.6 : 1.08)) {
        return sheet.step(clause, msg("The wall yields in shear"), as::force("V_w", 0.6 * subject.fy * h * t),
                          "0.6 * f_y * h * t");
    }
    if (slenderness <= (aisi ? 1.415 : 1.4)) {
        return sheet.step(clause, msg("Inelastic shear buckling"),
                          as::force("V_w", (aisi ? 0.64 : 0.65) * square(t) * std::sqrt(kv * subject.fy * subject.e)),
                          aisi ? "0.64 * t^2 * sqrt(k_v * f_y * E)" : "0.65 * t^2 * sqrt(k_v * f_y * E)");
    }
    return sheet.step(clause, msg("Elastic shear buckling"), as::force("V_w", 0.905 * subject.e * kv * cube(t) / h),
                      "0.905 * E * k_v * t^3 / h");
}

double largestRatio(const Subject& subject, const Flat& flat, std::optional<Axis> bending)
{
    const Vec2 run = flat.to - flat.from;
    const bool web = bending && std::abs(*bending == Axis::X ? run.y : run.x) > flat.width / 2;
    if (flat.hasFreeEdge() || (flat.kind == Flat::Kind::Lipped && !web)) {
        return 60;
    }
    if (web) {
        return 200;
    }
    const bool plainChannel = subject.profile.shape == Shape::Channel;
    return plainChannel && subject.bar.code == SteelCode::Nbr14762_2010 ? 90 : 500;
}

} // namespace

double thinWallShear(const Subject& subject, Axis along, Sheet& sheet)
{
    const std::vector<Flat>& flats = subject.section.flats;
    const auto share = [&](const Flat& flat) {
        return std::abs(along == Axis::X ? flat.direction.x : flat.direction.y);
    };
    // Lips and flange tips carry little where there is a web.
    const bool hasWeb =
        std::ranges::any_of(flats, [&](const Flat& flat) { return !flat.hasFreeEdge() && share(flat) > 0.5; });
    double total = 0;
    int walls = 0;
    double last = 0;
    const Flat* previous = nullptr;
    bool alike = true;
    for (const Flat& flat : flats) {
        if (share(flat) < 1e-6 || flat.width <= 0 || (hasWeb && flat.hasFreeEdge())) {
            continue;
        }
        const bool same = previous && std::abs(previous->width - flat.width) < 1e-12 &&
                          previous->thickness == flat.thickness && previous->hasFreeEdge() == flat.hasFreeEdge();
        alike = alike && (same || !previous) && share(flat) > 1 - 1e-12;
        last = same ? last : wallShear(subject, flat, sheet);
        total += last * share(flat);
        previous = &flat;
        ++walls;
    }
    if (walls == 0) {
        // Across a flat plate: the shear stress of a solid rectangle.
        return sheet.step({}, msg("The wall yields in shear"),
                          as::force("V_n", 0.4 * subject.fy * subject.properties.area), "0.4 * f_y * A");
    }
    sheet.let({{"n", static_cast<double>(walls)}});
    return sheet.step({}, msg("Sum over the walls, each projected on the direction of the shear"),
                      as::force("V_n", total), alike ? "n * V_w" : "");
}

Limit thinWallLimit(const Subject& subject, std::optional<Axis> bending, Sheet& sheet)
{
    double worst = 0;
    for (const Flat& flat : subject.section.flats) {
        const double largest = largestRatio(subject, flat, bending);
        if (const double ratio = flat.width / flat.thickness / largest; ratio > worst) {
            worst = ratio;
            sheet.let({as::length("b", flat.width), as::length("t", flat.thickness), {"lambda_lim", largest}});
        }
    }
    if (worst > 0) {
        sheet.step(subject.bar.code == SteelCode::Aisi1996 ? "B1" : "9.1.2",
                   msg("Width-to-thickness ratio over its limit"), {"eta", worst}, "b / t / lambda_lim");
    }
    return {worst, Mode::WidthToThickness};
}

} // namespace tesoura::steel
