// Each flat loses one strip. The clauses are 9.2 of NBR 14762:2010, with its tables 5 and 6, and B2 to B4 of AISI 1996.
#include "core/steel/common/effective_width.h"

#include <algorithm>

namespace tesoura::steel {
namespace {

constexpr double fullyEffective = 0.673;

/// Compression is positive, and varies linearly over the section.
struct StressPlane {
    double atCentroid = 0;
    Vec2 slope;

    [[nodiscard]] double operator()(Vec2 point) const { return atCentroid + dot(slope, point); }
};

struct Plate {
    double stress = 0; ///< The larger compression.
    double psi = 1;
    double k = 0;
    double slenderness = 0;
    double rho = 1;
    double lipRatio = 1; ///< Is / Ia, at most 1, of a lipped flat or of its lip.
    double start = 0;    ///< Of the strip that is lost, from the flat's `from`.
    double lost = 0;
};

bool isAisi(const Subject& subject)
{
    return subject.bar.code == SteelCode::Aisi1996;
}

struct LipDemand {
    double slenderness = 0; ///< λp0
    double inertia = 0;     ///< Ia; 0 where the flange needs no lip.

    [[nodiscard]] double ratio(const Flat& flange) const
    {
        return inertia > flange.lipInertia ? flange.lipInertia / inertia : 1;
    }
};

LipDemand lipDemand(const Subject& subject, const Flat& flange, const StressPlane& plane)
{
    if (plane(flange.to) <= 0) {
        return {};
    }
    const double stress = std::max(plane(flange.from), plane(flange.to));
    const double lambda = flange.width / flange.thickness / (0.623 * std::sqrt(subject.e / stress));
    if (lambda <= fullyEffective) {
        return {lambda};
    }
    const double inertia = std::min(399 * cube(0.487 * lambda - 0.328), 56 * lambda + 5);
    return {lambda, square(square(flange.thickness)) * std::max(inertia, 0.0)};
}

/// Carvalho (1999) takes k = 4 for a flange whose lip is stiff enough, however long the lip.
double lipProportion(const Subject& subject, const Flat& flange)
{
    return isAisi(subject) ? 0.25 : std::clamp(flange.lipDepth / flange.width, 0.25, 0.8);
}

double lipExponent(const LipDemand& demand)
{
    return std::max(0.582 - 0.122 * demand.slenderness, 1.0 / 3);
}

double lippedCoefficient(const Subject& subject, const Flat& flange, const LipDemand& demand)
{
    if (demand.slenderness <= fullyEffective) {
        return 4;
    }
    const double ratio = demand.ratio(flange);
    return (4.82 - 5 * lipProportion(subject, flange)) * (ratio < 1 ? std::pow(ratio, lipExponent(demand)) : 1) + 0.43;
}

double outstandCoefficient(double psi, bool peakAtTip)
{
    if (peakAtTip || psi == 1) {
        return 0.57 - 0.21 * psi + 0.07 * square(psi);
    }
    return psi >= 0 ? 0.578 / (psi + 0.34) : 1.7 - 5 * psi + 17.1 * square(psi);
}

Plate plateOf(const Subject& subject, const Flat& flat, const StressPlane& plane)
{
    const double atFrom = plane(flat.from);
    const double atTo = plane(flat.to);
    Plate plate{.stress = std::max(atFrom, atTo)};
    if (plate.stress <= 0 || flat.width <= 0) {
        return {};
    }
    const bool peakAtTo = atTo > atFrom;
    const double psi = std::min(atFrom, atTo) / plate.stress;
    const double compressed = psi < 0 ? flat.width / (1 - psi) : flat.width;
    plate.psi = psi > 1 - 1e-9 ? 1 : flat.hasFreeEdge() ? std::max(psi, -1.0) : psi;
    plate.k = flat.hasFreeEdge() ? outstandCoefficient(plate.psi, peakAtTo) : 4 + 2 * (1 - psi) + 2 * cube(1 - psi);
    if (flat.kind == Flat::Kind::Lipped) {
        const LipDemand demand = lipDemand(subject, flat, plane);
        plate.lipRatio = demand.ratio(flat);
        plate.k *= lippedCoefficient(subject, flat, demand) / 4;
    } else if (flat.kind == Flat::Kind::Lip) {
        const Flat& flange = subject.section.flats[flat.partner];
        plate.lipRatio = lipDemand(subject, flange, plane).ratio(flange);
    }
    plate.slenderness = (isAisi(subject) ? 1.052 : 1 / 0.95) * flat.width / flat.thickness *
                        std::sqrt(plate.stress / (plate.k * subject.e));
    if (plate.slenderness > fullyEffective) {
        plate.rho = std::min(1.0, (1 - 0.22 / plate.slenderness) / plate.slenderness);
    }

    if (flat.hasFreeEdge()) {
        plate.lost = compressed * (1 - plate.rho * plate.lipRatio);
        plate.start = (peakAtTo ? flat.width : compressed) - plate.lost;
        return plate;
    }
    const double effective = plate.rho * flat.width;
    const double first = effective / (3 - psi);
    plate.lost = std::max(0.0, psi > -0.236 ? flat.width - effective : compressed - first - effective / 2);
    if (flat.kind == Flat::Kind::Lipped && plate.psi == 1) {
        plate.start = effective * (1 - plate.lipRatio / 2);
    } else {
        plate.start = peakAtTo ? flat.width - first - plate.lost : first;
    }
    return plate;
}

void recordLip(const Subject& subject, const Flat& flange, const LipDemand& demand, Sheet& sheet)
{
    const std::string_view clause = isAisi(subject) ? "B4.2" : "9.2.3";
    sheet.step(clause, msg("Slenderness of the flange without its lip"), {"lambda_p0", demand.slenderness},
               "b / t / (0.623 * sqrt(E / sigma))");
    sheet.step(clause, msg("Inertia that the lip needs"), as::inertia("I_a", demand.inertia),
               "t^4 * min(399 * max(0.487 * lambda_p0 - 0.328; 0)^3; 56 * lambda_p0 + 5)");
    sheet.let({as::inertia("I_s", flange.lipInertia), {"n", lipExponent(demand)}, as::length("D", flange.lipDepth)});
    sheet.step(clause, msg("Adequacy of the lip"), {"R", demand.ratio(flange)},
               demand.inertia > 0 ? "min(I_s / I_a; 1)" : "");
    const double proportion = lipProportion(subject, flange);
    sheet.step(clause, msg("Buckling coefficient of a lipped flange"),
               {"k_0", lippedCoefficient(subject, flange, demand)},
               proportion == 0.25 ? "3.57 * R^n + 0.43" : "(4.82 - 5 * min(D / b; 0.8)) * R^n + 0.43");
}

std::string_view coefficientFormula(const Flat& flat, const Plate& plate, bool lipped, bool peakAtTip)
{
    if (!flat.hasFreeEdge()) {
        if (plate.psi == 1) {
            return lipped ? "k_0" : "";
        }
        return lipped ? "(4 + 2 * (1 - psi) + 2 * (1 - psi)^3) * k_0 / 4" : "4 + 2 * (1 - psi) + 2 * (1 - psi)^3";
    }
    if (plate.psi == 1) {
        return {};
    }
    if (peakAtTip) {
        return "0.57 - 0.21 * psi + 0.07 * psi^2";
    }
    return plate.psi >= 0 ? "0.578 / (psi + 0.34)" : "1.7 - 5 * psi + 17.1 * psi^2";
}

void recordPlate(const Subject& subject, std::size_t index, const StressPlane& plane, Sheet& sheet)
{
    const Flat& flat = subject.section.flats[index];
    const Plate plate = plateOf(subject, flat, plane);
    const std::string_view clause = isAisi(subject) ? "B2" : "9.2.2";
    sheet.let({as::length("b", flat.width),
               as::length("t", flat.thickness),
               as::stress("sigma", plate.stress),
               {"psi", plate.psi},
               {"k", plate.k},
               {"R", plate.lipRatio}});
    const std::string_view slenderness =
        isAisi(subject) ? "1.052 / sqrt(k) * b / t * sqrt(sigma / E)" : "b / t / (0.95 * sqrt(k * E / sigma))";
    const LipDemand demand = flat.kind == Flat::Kind::Lipped ? lipDemand(subject, flat, plane) : LipDemand{};
    const bool lipped = demand.slenderness > fullyEffective;
    if (lipped) {
        recordLip(subject, flat, demand, sheet);
    }
    if (const std::string_view formula = coefficientFormula(flat, plate, lipped, plane(flat.to) > plane(flat.from));
        !formula.empty()) {
        sheet.step(clause, msg("Buckling coefficient of wall {0}", index + 1), {"k", plate.k}, formula);
    }
    sheet.step(clause,
               plate.rho == 1 && plate.lost <= 0 ? msg("Wall {0} is fully effective", index + 1)
                                                 : msg("Slenderness of wall {0}", index + 1),
               {"lambda_p", plate.slenderness}, slenderness);
    sheet.let({{"rho", plate.rho}});
    if (plate.rho < 1) {
        sheet.step(clause, msg("Effective fraction"), {"rho", plate.rho}, "(1 - 0.22 / lambda_p) / lambda_p");
    }
    if (plate.lost <= 0) {
        if (plate.rho < 1) {
            sheet.remark(clause, msg("The effective parts of wall {0} cover all that is compressed", index + 1));
        }
        return;
    }
    const double psi = std::min(plane(flat.from), plane(flat.to)) / plate.stress;
    sheet.let({as::length("b_c", flat.width / (1 - std::min(psi, 0.0)))});
    const std::string_view ofOutstand = flat.kind == Flat::Kind::Lip ? "b_c * (1 - R * rho)" : "b_c * (1 - rho)";
    sheet.step(clause, msg("Width that wall {0} loses", index + 1), as::length("b_ret", plate.lost),
               flat.hasFreeEdge() ? ofOutstand
               : psi > -0.236     ? "b * (1 - rho)"
                                  : "b_c - rho * b / (3 - psi) - rho * b / 2");
}

void recordPlates(const Subject& subject, const StressPlane& plane, Sheet& sheet)
{
    const std::vector<Flat>& flats = subject.section.flats;
    const auto alike = [&](std::size_t first, std::size_t second) {
        const auto near = [](double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(a); };
        const Plate a = plateOf(subject, flats[first], plane);
        const Plate b = plateOf(subject, flats[second], plane);
        return flats[first].kind == flats[second].kind && near(a.slenderness, b.slenderness) && near(a.lost, b.lost);
    };
    std::vector<std::size_t> shown;
    // Lips come last, as they depend on their flanges.
    for (const bool lips : {false, true}) {
        for (std::size_t index = 0; index < flats.size(); ++index) {
            if ((flats[index].kind == Flat::Kind::Lip) != lips || plateOf(subject, flats[index], plane).stress <= 0) {
                continue;
            }
            const auto twin = std::ranges::find_if(shown, [&](std::size_t earlier) { return alike(earlier, index); });
            if (twin != shown.end()) {
                sheet.remark({}, msg("Wall {0} is as wall {1}", index + 1, *twin + 1));
            } else {
                recordPlate(subject, index, plane, sheet);
                shown.push_back(index);
            }
        }
    }
    sheet.let({as::length("t", subject.profile.thickness)});
}

/// What is lost, with its moments about the gross centroid along `up`.
struct LostArea {
    double area = 0;
    double first = 0;
    double second = 0;
};

LostArea lostArea(const Subject& subject, const StressPlane& plane, Vec2 up)
{
    LostArea lost;
    for (const Flat& flat : subject.section.flats) {
        if (const Plate plate = plateOf(subject, flat, plane); plate.lost > 0) {
            const double rise = dot(up, flat.to - flat.from) / flat.width;
            const double height = dot(up, flat.from) + rise * (plate.start + plate.lost / 2);
            const double area = plate.lost * flat.thickness;
            lost.area += area;
            lost.first += area * height;
            lost.second += area * (square(height) + square(rise * plate.lost) / 12);
        }
    }
    return lost;
}

/// How far the outermost compressed fibre draws in when the tips of outstands are lost.
double recession(const Subject& subject, const StressPlane& plane, Vec2 up)
{
    double gross = 0;
    double left = 0;
    for (const Flat& flat : subject.section.flats) {
        // No bend stands out further than this from the end of its flat.
        const double bend = std::max(subject.profile.radius, flat.thickness) + flat.thickness;
        const double from = dot(up, flat.from);
        const double to = dot(up, flat.to);
        const double held = (flat.hasFreeEdge() ? from : std::max(from, to)) + bend;
        const bool tipOutermost = flat.hasFreeEdge() && to > held;
        const double tip = tipOutermost ? to - (to - from) * plateOf(subject, flat, plane).lost / flat.width : to;
        gross = std::max({gross, held, to});
        left = std::max({left, held, tip});
    }
    return gross - left;
}

} // namespace

double effectiveArea(const Subject& subject, double stress, Sheet& sheet)
{
    const StressPlane plane{stress};
    const double lost = lostArea(subject, plane, {}).area;
    if (sheet.on()) {
        recordPlates(subject, plane, sheet);
        sheet.let({as::area("A_ret", lost)});
    }
    return sheet.step(isAisi(subject) ? "C4" : "9.7.2", msg("Effective area: the gross one, less what the walls lose"),
                      as::area("A_ef", subject.properties.area - lost), "A - A_ret");
}

double effectiveModulus(const Subject& subject, const Flexure& flexure, double stress, Fibre fibre, Sheet& sheet)
{
    const BentSection gross = bentSection(subject, flexure, sheet);
    const Vec2 up = (flexure.positive ? 1 : -1) * (flexure.axis == Axis::X ? Vec2{0, 1} : Vec2{1, 0});
    const auto reach = [&](double shift, double drawnIn = 0) {
        return std::max(gross.toCompressed + shift - drawnIn, fibre == Fibre::Farthest ? gross.toStretched - shift : 0);
    };
    double shift = 0; // Of the neutral axis, away from the compressed side.
    StressPlane plane;
    LostArea lost;
    for (int pass = 0; pass < 30; ++pass) {
        plane = {stress * shift / reach(shift), stress / reach(shift) * up};
        lost = lostArea(subject, plane, up);
        const double before = shift;
        shift = lost.first / (subject.properties.area - lost.area);
        if (std::abs(shift - before) < 1e-4 * gross.toCompressed) {
            break;
        }
    }
    const double area = subject.properties.area - lost.area;
    const double inertia = gross.inertia - lost.second - area * square(shift);
    // The widths are found with the stress at the gross section's edge, and the modulus is to the effective one's.
    const double distance = reach(shift, lost.area > 0 ? recession(subject, plane, up) : 0);
    if (!sheet.on()) {
        return inertia / distance;
    }
    const std::string_view clause = isAisi(subject) ? "C3.1" : "9.8.2";
    recordPlates(subject, plane, sheet);
    sheet.let({as::inertia("I_ret", lost.second), as::area("A_ef", area), as::length("y", distance)});
    sheet.step(clause, msg("Shift of the neutral axis, by iteration"), as::length("e", shift));
    sheet.step(clause, msg("Inertia of the effective section"), as::inertia("I_ef", inertia), "I - I_ret - A_ef * e^2");
    return sheet.step(clause, msg("Modulus of the effective section"), as::modulus("W_ef", inertia / distance),
                      "I_ef / y");
}

const char* effectiveWidthGap(const Subject& subject)
{
    return subject.section.shallowFold
               ? literal::msg("effective widths need folds of 30° or more: use the direct strength method")
               : nullptr;
}

} // namespace tesoura::steel
