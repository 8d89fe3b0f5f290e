#include "core/frame/element/chain.h"

#include <Eigen/Core>

namespace tesoura::frame {
namespace {

using Rows = std::array<Row, 4>;

Row combined(double a, const Row& first, double b, const Row& second)
{
    return {a * first[0] + b * second[0], a * first[1] + b * second[1], a * first[2] + b * second[2],
            a * first[3] + b * second[3], a * first[4] + b * second[4]};
}

/// A search may land exactly on a buckling load.
double offZero(double pivot, double scale)
{
    return pivot == 0 ? 1e-16 * scale : pivot;
}

/// Four solutions are carried along at once: of a unit θ, M and V at the start, and of the loads.
Rows panelForces(const BeamColumn& beam, int panel, int panels)
{
    using Lanes = Eigen::Array4d;
    const Lanes loaded(0, 0, 0, 1);
    SectionState<Lanes> end{Lanes::Zero(), Lanes(1, 0, 0, 0), Lanes(0, 1, 0, 0), Lanes(0, 0, 1, 0)};
    forEachPiece(beam.bar, beam.loads.cells, panel, panels, [&](const Piece& piece) {
        integrate(beam, piece, loaded, end, [](const Lanes&, const Lanes&, const Lanes&) {});
    });
    const Row deflection{-1, -end.v[0], 1, 0, -end.v[3]};
    const Row rotation{0, -end.rotation[0], 0, 1, -end.rotation[3]};
    const double inverse = 1 / (end.v[1] * end.rotation[2] - end.v[2] * end.rotation[1]);
    const Row moment = combined(end.rotation[2] * inverse, deflection, -end.v[2] * inverse, rotation);
    const Row shear = combined(-end.rotation[1] * inverse, deflection, end.v[1] * inverse, rotation);
    Rows forces{shear, combined(-1, moment, 0, shear), combined(0, moment, -1, shear),
                combined(end.moment[1], moment, end.moment[2], shear)};
    forces[2][4] -= end.shear[3];
    forces[3][1] += end.moment[0];
    forces[3][4] += end.moment[3];
    return forces;
}

/// Joins `next` to the end of the chain. Returns v and θ at the joint, in terms of the longer chain's ends.
std::array<Row, 2> extendChain(PlaneStiffness& chain, const Rows& next)
{
    Rows& k = chain.forces;
    const double a = k[2][2] + next[0][0];
    const double b = k[2][3] + next[0][1];
    const double d = k[3][3] + next[1][1];
    const double determinant = offZero(a * d - b * b, next[0][0] * next[1][1]);
    chain.buckled += determinant < 0 ? 1 : a < 0 ? 2 : 0;
    const Row force{k[2][0], k[2][1], next[0][2], next[0][3], k[2][4] + next[0][4]};
    const Row moment{k[3][0], k[3][1], next[1][2], next[1][3], k[3][4] + next[1][4]};
    const std::array<Row, 2> joint{combined(-d / determinant, force, b / determinant, moment),
                                   combined(b / determinant, force, -a / determinant, moment)};
    for (std::size_t row = 0; row < 2; ++row) {
        const Row near = k[row];
        const Row& far = next[row + 2];
        k[row] = combined(1, {near[0], near[1], 0, 0, near[4]}, 1, combined(near[2], joint[0], near[3], joint[1]));
        k[row + 2] = combined(1, {0, 0, far[2], far[3], far[4]}, 1, combined(far[0], joint[0], far[1], joint[1]));
    }
    return joint;
}

/// Puts a rotational spring between an end and its node. Returns the end's own rotation.
Row releaseEnd(PlaneStiffness& chain, std::size_t end, double spring, double scale)
{
    Rows& k = chain.forces;
    const std::size_t turn = 1 + 2 * end;
    const double pivot = offZero(k[turn][turn] + spring, scale);
    chain.buckled += pivot < 0 ? 1 : 0;
    Row own = combined(-1 / pivot, k[turn], 0, k[turn]);
    own[turn] = spring / pivot;
    for (std::size_t row = 0; row < 4; ++row) {
        if (row != turn) {
            const double coupling = k[row][turn];
            k[row][turn] = 0;
            k[row] = combined(1, k[row], coupling, own);
        }
    }
    k[turn] = combined(spring / pivot, k[turn], 0, own);
    return own;
}

void addArm(const BeamColumn& beam, std::size_t end, Rows& k)
{
    const std::size_t move = 2 * end;
    const std::size_t turn = move + 1;
    const double lever = end == 0 ? beam.bar.arms[0] : -beam.bar.arms[1];
    for (Row& row : k) {
        row[turn] += lever * row[move];
    }
    k[turn] = combined(1, k[turn], lever, k[move]);
    for (const Cell& cell : beam.loads.cells) {
        if (cell.zone == (end == 0 ? Zone::ArmI : Zone::ArmJ)) {
            const double h = cell.length;
            const auto [n0, n1, n2] = axialAlong({&cell, 0, h}, beam.axial);
            const double q = across(cell.q, beam.plane);
            const double slope = across(cell.slope, beam.plane);
            const double total = across(cell.force, beam.plane) + q * h + slope * h * h / 2;
            k[turn][turn] += h * (n0 + n1 / 2 + n2 / 3);
            k[move][4] -= total;
            k[turn][4] -= total * (cell.start - (end == 0 ? 0 : beam.bar.length)) + q * h * h / 2 +
                          slope * cube(h) / 3 + turning(cell.couple, beam.plane);
        }
    }
}

/// Adds the joints and the rigid zones. Returns the own rotations of the ends that have joints.
std::array<Row, 2> reachNodes(const BeamColumn& beam, PlaneStiffness& chain)
{
    std::array<Row, 2> own{};
    for (std::size_t end = 0; end < 2; ++end) {
        if (const double joint = beam.bar.flexure[beam.plane].joints[end]; joint != rigidJoint) {
            own[end] = releaseEnd(chain, end, joint, beam.ei / beam.bar.length);
        }
    }
    for (std::size_t end = 0; end < 2; ++end) {
        if (beam.bar.arms[end] > 0) {
            addArm(beam, end, chain.forces);
        }
    }
    return own;
}

/// Silva (2022), eq. 97: k33 and k36 in powers of P L² / EI. The other entries follow from them by statics.
Rows taylorForces(const BeamColumn& beam, int terms)
{
    constexpr std::array nearTerms{2.0 / 15, -11.0 / 6300, 1.0 / 27000, -509.0 / 582120000, 14617.0 / 681080400000};
    constexpr std::array farTerms{-1.0 / 30, 13.0 / 12600, -11.0 / 378000, 907.0 / 1164240000,
                                  -27641.0 / 1362160800000};
    const double length = beam.bar.flexibleLength();
    double near = 0;
    double far = 0;
    double power = beam.ei / length;
    for (int term = 0; term < terms; ++term) {
        power *= beam.axial.mean * square(length) / beam.ei;
        near += nearTerms[term] * power;
        far += farTerms[term] * power;
    }
    const double mixed = (near + far) / length;
    const double sway = (2 * mixed + beam.axial.mean) / length;
    const Rows added{Row{sway, mixed, -sway, mixed}, Row{mixed, near, -mixed, far}, Row{-sway, -mixed, sway, -mixed},
                     Row{mixed, far, -mixed, near}};
    Rows forces = panelForces({beam.bar, beam.plane, beam.loads, {}, beam.ei}, 0, 1);
    for (std::size_t row = 0; row < 4; ++row) {
        forces[row] = combined(1, forces[row], 1, added[row]);
    }
    return forces;
}

} // namespace

Panelling panelling(const Bar& bar, std::size_t plane, const BarActions& actions, Axial axial)
{
    constexpr double longest = 3;
    constexpr double mostPanels = 4096;
    const Flexure& flexure = bar.flexure[plane];
    const double least = axial.mean + axial.spread * actions.axialRange[0];
    const double most = axial.mean + axial.spread * actions.axialRange[1];
    const double reserve = 1 + flexure.shearFlexibility * least;
    if (reserve < 1e-4) {
        return {.ei = flexure.ei, .shearBuckled = true};
    }
    const double force = std::max(-least / reserve, most / (1 + flexure.shearFlexibility * std::max(least, 0.0)));
    const double needed = force * square(bar.flexibleLength() / longest) / flexure.ei;
    // With shear, the series converge only as far as N / GAs changes little.
    const double forShear = 8 * flexure.shearFlexibility * (most - least) / reserve;
    if (needed <= 1 && forShear <= 1) {
        return {.ei = flexure.ei};
    }
    const double count = std::min(std::ceil(std::max(std::sqrt(needed), forShear)), mostPanels);
    return {.count = static_cast<int>(count), .ei = flexure.ei * std::max(1.0, needed / square(mostPanels))};
}

PlaneStiffness planeStiffness(const Bar& bar, std::size_t plane, const BarLoads& loads, Axial axial, int taylorTerms)
{
    const Panelling panels = panelling(bar, plane, loads.actions, taylorTerms > 0 ? Axial{} : axial);
    const BeamColumn beam{bar, plane, loads, panels.shearBuckled ? Axial{} : axial, panels.ei};
    PlaneStiffness chain{.forces =
                             taylorTerms > 0 ? taylorForces(beam, taylorTerms) : panelForces(beam, 0, panels.count),
                         .buckled = panels.shearBuckled ? countless : 0};
    for (int panel = 1; panel < panels.count; ++panel) {
        extendChain(chain, panelForces(beam, panel, panels.count));
    }
    reachNodes(beam, chain);
    return chain;
}

PlaneValues panelStarts(const BeamColumn& beam, int panels, const PlaneValues& displacements,
                        std::vector<SectionState<double>>& starts)
{
    const Rows first = panelForces(beam, 0, panels);
    PlaneStiffness chain{.forces = first};
    std::vector<std::pair<Rows, std::array<Row, 2>>> later;
    for (int panel = 1; panel < panels; ++panel) {
        const Rows forces = panelForces(beam, panel, panels);
        later.emplace_back(forces, extendChain(chain, forces));
    }
    const std::array<Row, 2> own = reachNodes(beam, chain);

    // Back from the nodes, in the reverse order of the condensation.
    PlaneValues ends = displacements;
    ends[0] += beam.bar.arms[0] * ends[1];
    ends[2] -= beam.bar.arms[1] * ends[3];
    for (const std::size_t end : {1U, 0U}) {
        if (beam.bar.flexure[beam.plane].joints[end] != rigidJoint) {
            ends[1 + 2 * end] = valueOf(own[end], ends.data());
        }
    }
    const auto startOf = [](const Rows& forces, const PlaneValues& at) {
        return SectionState<double>{at[0], at[1], -valueOf(forces[1], at.data()), valueOf(forces[0], at.data())};
    };
    starts.resize(static_cast<std::size_t>(panels));
    for (std::size_t panel = later.size(); panel > 0; --panel) {
        const auto& [forces, joint] = later[panel - 1];
        const double v = valueOf(joint[0], ends.data());
        const double rotation = valueOf(joint[1], ends.data());
        starts[panel] = startOf(forces, {v, rotation, ends[2], ends[3]});
        ends[2] = v;
        ends[3] = rotation;
    }
    starts[0] = startOf(first, ends);
    PlaneValues forces{};
    for (std::size_t row = 0; row < 4; ++row) {
        forces[row] = valueOf(chain.forces[row], displacements.data());
    }
    return forces;
}

} // namespace tesoura::frame
