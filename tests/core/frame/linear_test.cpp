// First order against the closed forms of beam theory.
#include "core/frame/envelope.h"
#include "core/section/designation.h"
#include "core/section/properties.h"
#include "tests/core/frame/frames.h"

namespace tesoura::test {
namespace {

using enum LoadDirection;
constexpr double exact = 1e-9;

TEST(Linear, SimpleBeamHasExactForcesAndDeflectionsBetweenItsNodes)
{
    Model model = beamOf(6, "xy", "y");
    spread(model, 1, GlobalY, -1000);
    const auto result = solved(model);
    EXPECT_THAT(result.spans->at(0, 3).forces.mx, within(1000.0 * 36 / 8, exact));
    EXPECT_THAT(result.spans->at(0, 3).displacement.y, within(-5 * 1000.0 * 1296 / (384 * ei), exact));
    EXPECT_THAT(result.members[0].ends[0].vy, within(3000, exact));
    EXPECT_THAT(result.members[0].ends[1].vy, within(-3000, exact));
    EXPECT_THAT(result.reactions[1][Uy], within(3000, exact));
}

TEST(Linear, TriangularLoadPeaksAtLOverRootThree)
{
    Model model = beamOf(6, "xy", "y");
    model.loadCases[0].distributed = {{MemberId{1}, GlobalY, 0, -900}};
    const auto result = solved(model);
    EXPECT_THAT(result.members[0].maxAbsMoment, within(900 * 36 / (9 * std::sqrt(3)), exact));
    EXPECT_THAT(frame::extremes({&result}, 0).mx.most.at, within(6 / std::sqrt(3), 1e-7));
}

TEST(Linear, DiagramsStepOnlyUnderPointLoads)
{
    Model model = beamOf(5, "xy", "y");
    model.loadCases[0].point = {{MemberId{1}, 2, {0, -1000}}, {MemberId{1}, 4, {0, 0, 0, 0, 0, 500}}};
    model.loadCases[0].distributed = {{MemberId{1}, GlobalX, 10, 10, 1, 3}};
    std::vector<frame::Station> stations;
    solved(model).spans->stations(0, 4, stations);
    std::vector<double> steps;
    for (std::size_t k = 1; k < stations.size(); ++k) {
        EXPECT_LE(stations[k].at - stations[k - 1].at, 1.25 + 1e-12);
        if (stations[k].at == stations[k - 1].at) {
            steps.insert(steps.end(), {stations[k].at, stations[k].forces.vy - stations[k - 1].forces.vy,
                                       stations[k].forces.mx - stations[k - 1].forces.mx});
        }
    }
    EXPECT_THAT(steps, testing::Pointwise(testing::DoubleNear(1e-6), std::vector<double>{2, -1000, 0, 4, 0, -500}));
}

TEST(Linear, LoadsOnTheVeryEndsReachTheSupportsAndNotTheSpan)
{
    Model model = beamOf(4, "xy", "y");
    model.loadCases[0].point = {{MemberId{1}, 0, {70, -100}}, {MemberId{1}, 4.0002, {0, -300}}};
    const auto result = solved(model);
    EXPECT_THAT(result.reactions[0][Uy], within(100, exact));
    EXPECT_THAT(result.reactions[1][Uy], within(300, exact));
    EXPECT_NEAR(result.members[0].ends[0].n, 0, 1e-9);
    EXPECT_NEAR(result.members[0].ends[1].vy, 0, 1e-9);
}

TEST(Linear, HingedEndTurnsByItself)
{
    Model model = beamOf(4, "xyZ", "xyZ");
    model.members[0].ends[1].hinged = true;
    spread(model, 1, GlobalY, -1200);
    const auto result = solved(model);
    EXPECT_THAT(result.members[0].ends[0].mx, within(-1200.0 * 16 / 8, exact));
    EXPECT_THAT(result.spans->at(0, 4 - 1e-4).displacement.y / 1e-4, within(-1200.0 * 64 / (48 * ei), 1e-6));
}

TEST(Linear, SemiRigidEndsTakeTheirShareOfTheFixedMoment)
{
    Model model = beamOf(4, "xyZ", "xyZ");
    model.members[0].ends[0].springX = model.members[0].ends[1].springX = 1e6;
    spread(model, 1, GlobalY, -1200);
    EXPECT_THAT(solved(model).members[0].ends[1].mx, within(-1600 / (1 + 2 * ei / (1e6 * 4)), exact));
}

TEST(Linear, RigidZonesShortenTheSpanAndCarryTheirLoads)
{
    Model model = beamOf(5, "xyZ", "");
    model.members[0].ends[0].rigidLength = 1;
    model.members[0].ends[1].rigidLength = 0.5;
    spread(model, 1, GlobalY, -100);
    const auto result = solved(model);
    const double moved = (100 * std::pow(3.5, 4) / 8 + 50 * cube(3.5) / 3 + 12.5 * square(3.5) / 2) / ei;
    const double turned = (100 * cube(3.5) / 6 + 50 * square(3.5) / 2 + 12.5 * 3.5) / ei;
    EXPECT_THAT(result.displacements[1][Uy], within(-moved - 0.5 * turned, exact));
    EXPECT_THAT(result.reactions[0][Rz], within(1250, exact));
    EXPECT_THAT(result.spans->at(0, 4.75).forces.mx, within(-100 * square(0.25) / 2, 1e-7));
}

TEST(Linear, ShearDeformationIsAddedOnlyIfAskedFor)
{
    Model model = beamOf(2, "xyZ", "");
    model.sections[0].profile.given.shearAreaY = 1e-4;
    push(model, 2, {0, 1000});
    EXPECT_THAT(solved(model).displacements[1][Uy], within(8000 / (3 * ei), exact));
    model.analysis.shearDeformation = true;
    EXPECT_THAT(solved(model).displacements[1][Uy], within(8000 / (3 * ei) + 2000 / 4e6, exact));
}

TEST(Linear, TemperatureStretchesAndCurves)
{
    Model model = beamOf(4, "xyZ", "");
    model.loadCases[0].temperature = {{MemberId{1}, 30, 100}};
    const auto free = solved(model);
    EXPECT_THAT(free.displacements[1][Ux], within(1.2e-5 * 30 * 4, exact));
    EXPECT_THAT(free.displacements[1][Uy], within(-1.2e-3 * 16 / 2, exact));
    model.supports[1].fixed.fill(true);
    const auto held = solved(model);
    EXPECT_THAT(held.members[0].ends[0].n, within(-ea * 1.2e-5 * 30, exact));
    EXPECT_THAT(held.members[0].ends[0].mx, within(ei * 1.2e-3, exact));

    model.loadCases[0].temperature[0].gradientZ = 5;
    EXPECT_THAT(frame::analyse(model).notes.at(0).str(), testing::HasSubstr("gradient"));
}

TEST(Linear, InclinedRollerReactsAlongItsNormal)
{
    Model model = beamOf(4, "xy", "y");
    model.supports[1].rotation = {0, 0, radians(30)};
    spread(model, 1, GlobalY, -1000);
    const auto result = solved(model);
    EXPECT_THAT(result.reactions[1][Ux], within(-2000 * std::tan(radians(30)), exact));
    EXPECT_THAT(result.displacements[1][Uy] / result.displacements[1][Ux], within(std::tan(radians(30)), exact));
}

TEST(Linear, GroundSettlesUnderASpring)
{
    Model model = beamOf(2, "xyZ", "");
    model.supports[1].springs[Uy] = 3 * ei / 8; // As stiff as the cantilever.
    model.loadCases[0].settlements = {{NodeId{2}, {0, -0.01}}};
    const auto result = solved(model);
    EXPECT_THAT(result.displacements[1][Uy], within(-0.005, exact));
    EXPECT_THAT(result.reactions[1][Uy], within(-0.005 * 3 * ei / 8, exact));
}

TEST(Linear, NotionalLoadsFollowGravityButNotWind)
{
    Model model = mastOf(1, 4, 0, 1000);
    model.loadCases[0].selfWeight = 1;
    model.loadCases.push_back({.id = "W", .kind = LoadKind::Wind, .nodal = {{NodeId{2}, {0, 900}}}});
    model.combinations = {{.id = "C", .factors = {{"P", 1.5}, {"W", 1}}, .notional = {0.003, 0, 0}}};
    const double weight = 7850 * 9.80665 * 0.01 * 4;
    const auto result = solved(model);
    EXPECT_THAT(result.reactions[0][Ux], within(-0.003 * 1.5 * (1000 + weight), exact));
    EXPECT_THAT(result.reactions[0][Uy], within(1.5 * (1000 + weight) - 900, exact));
}

TEST(Linear, TrussMemberPassesItsLoadsToItsNodes)
{
    Model model = beamOf(4, "xy", "y");
    model.members[0].type = MemberType::Truss;
    model.loadCases[0].point = {{MemberId{1}, 1, {400, -800, 0, 0, 0, 200}}};
    const auto result = solved(model);
    EXPECT_THAT(result.reactions[1][Uy], within(200 - 50, exact));
    EXPECT_THAT(result.members[0].ends[0].n, within(100, exact));
    EXPECT_THAT(result.members[0].ends[1].n, within(100, exact));
    EXPECT_EQ(result.members[0].maxAbsMoment, 0);
}

TEST(Linear, SpaceCantileverFollowsTheSignConventionsAndFactors)
{
    Model model = beamOf(2, "xyzXYZ", "", Space::Three);
    model.sections[0].profile.given.iy = 2e-6;
    model.members[0].stiffnessFactor = 0.5;
    model.members[0].torsionFactor = 0.1;
    push(model, 2, {500, 300, 100, 70}); // Local y is Z, and the section's x is Y.
    const auto result = frame::analyse(model, {.stiffnessFactor = 0.8}).combinations.at(0);
    const frame::Forces& root = result.members[0].ends[0];
    EXPECT_THAT((std::array{root.n, root.vy, root.vx, root.t, root.mx, root.my}),
                testing::Pointwise(testing::DoubleNear(1e-6), std::array{500, -100, -300, 70, 200, 600}));
    EXPECT_THAT(result.displacements[1][Ux], within(1000 / (0.8 * ea), exact));
    EXPECT_THAT(result.displacements[1][Uy], within(2400 / (3 * 0.4 * 2e5), exact));
    EXPECT_THAT(result.displacements[1][Rx], within(140 / 4e4, exact));
}

/// Unsymmetrical bending: the curvatures are the inverse of the tensor of inertia times the moments.
TEST(Linear, ZedDeflectsSidewaysUnlessSheetingOrAPlaneModelHoldsIt)
{
    Model model = beamOf(2, "xyzXYZ", "", Space::Three);
    model.sections[0].profile = parseDesignation("Z90 150x60x20x2");
    const SectionProperties z = sectionProperties(model.sections[0].profile);
    push(model, 2, {0, 0, 100});
    const double tip = 800 / 3e11;
    const auto free = solved(model);
    EXPECT_THAT(free.displacements[1][Uz], within(tip * z.iy / (z.ix * z.iy - square(z.ixy)), exact));
    EXPECT_THAT(free.displacements[1][Uy], within(-tip * z.ixy / (z.ix * z.iy - square(z.ixy)), exact));
    EXPECT_THAT(free.members[0].ends[0].mx, within(200, exact));
    EXPECT_NEAR(free.members[0].ends[0].my, 0, 1e-7);

    model.members[0].sheeting = Sheeting::SimpleSpan;
    EXPECT_THAT(solved(model).displacements[1][Uz], within(tip / z.ix, exact));
    Model plane = beamOf(2, "xyZ", "");
    plane.sections = model.sections;
    plane.members[0].roll = pi / 2;
    push(plane, 2, {0, 100});
    EXPECT_THAT(solved(plane).displacements[1][Uy], within(tip / z.iy, exact));
    EXPECT_THAT(solved(plane).members[0].ends[0].my, within(200, exact));
}

Model table()
{
    Model model = frameOf({{0, 0, 0}, {4, 0, 0}, {0, 0, 3}, {4, 0, 3}}, {{1, 3}, {2, 4}}, Space::Three);
    hold(model, 1, "xyzXYZ");
    hold(model, 2, "xyzXYZ");
    model.diaphragms = {{"F", {NodeId{3}, NodeId{4}}}};
    push(model, 3, {0, 1000});
    return model;
}

TEST(Linear, DiaphragmSharesAForceAndItsTorque)
{
    const double sway = 3 * ei / 27;
    const double turn = -2000 / (2 * sway * 4 + 2 * 4e5 / 3);
    const auto result = solved(table());
    EXPECT_THAT(result.displacements[3][Rz], within(turn, exact));
    EXPECT_THAT(result.displacements[3][Uy], within(500 / sway + 2 * turn, exact));
}

TEST(Linear, SupportOnADiaphragmHoldsAndMovesTheWholeFloor)
{
    Model model = table();
    hold(model, 4, "yZ");
    const auto result = solved(model);
    EXPECT_THAT(result.reactions[2][Uy], within(-1000, exact));
    EXPECT_THAT(result.reactions[2][Rz], within(4000, exact));
    model.loadCases[0].settlements = {{NodeId{4}, {0, 0.01}}};
    EXPECT_THAT(solved(model).displacements[2][Uy], within(0.01, exact));
    hold(model, 3, "y");
    EXPECT_THAT(refusalOf(model, Method::Linear), testing::HasSubstr("tear"));
}

TEST(Envelope, BoundsEveryCombinationAndKeepsJumps)
{
    Model model = beamOf(4, "xy", "y");
    model.loadCases[0].point = {{MemberId{1}, 1, {0, -400}}};
    model.loadCases.push_back({.id = "Q", .distributed = {{MemberId{1}, GlobalY, 100, 100}}});
    const frame::Results results = frame::analyse(model);
    std::vector<double> underLoad;
    for (const auto& [at, least, most] : frame::envelope(frame::solvedCombinations(results), 0, 5)) {
        EXPECT_NEAR(least.mx, -50 * at * (4 - at), 1e-7);
        EXPECT_NEAR(most.mx, std::min(300 * at, 100 * (4 - at)), 1e-7);
        if (std::abs(at - 1) < 1e-6) {
            underLoad.push_back(most.vy);
        }
    }
    EXPECT_THAT(underLoad, testing::ElementsAre(within(300, exact), within(-100, exact)));
}

} // namespace
} // namespace tesoura::test
