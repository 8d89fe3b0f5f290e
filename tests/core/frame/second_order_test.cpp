// Second order against closed forms (Timoshenko and Gere, 1961, chapter 1; Silva, 2022), and the hand methods by hand.
#include "core/frame/load_path.h"
#include "core/frame/reanalysis.h"
#include "core/frame/stability.h"
#include "tests/benchmarks/frame_building.h"
#include "tests/core/frame/frames.h"

namespace tesoura::test {
namespace {

using testing::HasSubstr;
constexpr Method second = Method::SecondOrder;

TEST(SecondOrder, CantileverFollowsTheTangentFormula)
{
    for (const double u : {1e-6, 0.5, 1.5}) {
        const double load = ei * square(u / 6);
        const auto result = solved(mastOf(1, 6, 100, load), second);
        EXPECT_THAT(result.reactions[0][Rz], within(600 * std::tan(u) / u, 1e-9));
        EXPECT_THAT(result.members[0].maxAbsMoment, within(600 * std::tan(u) / u, 1e-9));
    }
}

TEST(SecondOrder, SpanMomentIsExactFromCompressionToATautString)
{
    for (const double u : {-3.1, -1.0, 0.01, 25.0, 900.0}) {
        Model model = beamOf(8, "xy", "y");
        spread(model, 1, LoadDirection::GlobalY, -1500);
        const double axial = std::copysign(ei * square(u / 8), u);
        push(model, 2, {axial});
        const double moment = 1500 * ei / axial * (1 - 1 / (u < 0 ? std::cos(u / 2) : std::cosh(u / 2)));
        const auto result = solved(model, second);
        EXPECT_THAT(result.members[0].maxAbsMoment, within(moment, 1e-7)) << u;
        EXPECT_THAT(result.spans->at(0, 4).displacement.y, within((moment - 12000) / axial, u == 0.01 ? 1e-4 : 1e-7))
            << u;
    }
}

TEST(SecondOrder, PeakMomentLiesBetweenUnequalEndMoments)
{
    Model model = beamOf(6, "xy", "y");
    push(model, 1, {0, 0, 0, 0, 0, -400});
    push(model, 2, {-ei * square(2.5 / 6), 0, 0, 0, 0, 1000});
    const double peak = std::sqrt(square(400) - 2 * 400 * 1000 * std::cos(2.5) + square(1000)) / std::sin(2.5);
    EXPECT_THAT(solved(model, second).members[0].maxAbsMoment, within(peak, 1e-9));
}

TEST(SecondOrder, PointLoadOnABeamColumn)
{
    Model model = beamOf(6, "xy", "y");
    push(model, 2, {-ei * square(0.5)});
    model.loadCases[0].point = {{MemberId{1}, 2, {0, -1000}}};
    EXPECT_THAT(solved(model, second).spans->at(0, 2).forces.mx,
                within(1000 * std::sin(1.0) * std::sin(2.0) / (0.5 * std::sin(3.0)), 1e-9));
}

Model swayingRoorda(double load)
{
    Model model = frameOf({{}, {0, 6}, {6, 6}}, {{1, 2}, {2, 3}});
    hold(model, 1, "xy");
    hold(model, 3, "y");
    push(model, 2, {0.01 * load, -load});
    return model;
}

/// Silva (2022), 4.2.3, recomputed independently.
TEST(SecondOrder, TwoCyclesAreNotConvergence)
{
    EXPECT_NEAR(solved(swayingRoorda(35e3), Method::TwoCycle).displacements[1][Ux], 0.407, 5e-4);
    EXPECT_NEAR(solved(swayingRoorda(35e3), second).displacements[1][Ux], 0.303, 5e-4);
    EXPECT_THAT(solved(swayingRoorda(10e3), second).displacements[1][Ux], within(0.019095415, 1e-4));
    EXPECT_GT(solved(swayingRoorda(39.5e3), second).displacements[1][Ux], 0.303);
}

TEST(SecondOrder, EveryMethodRefusesALoadPastCriticalAndSolvesTheRest)
{
    Model model = beamOf(6, "xyZ", "yZ"); // No node moves as it buckles.
    push(model, 2, {-4 * ei * square(pi / 6)});
    model.combinations = {{.id = "over", .factors = {{"P", 1.25}}}, {.id = "under", .factors = {{"P", 0.2}}}};
    for (const Method method :
         {second, Method::TwoCycle, Method::PDelta, Method::B1B2, Method::GammaZ, Method::Nonlinear}) {
        const frame::Results results = frame::analyse(model, {.method = method});
        EXPECT_THAT(results.combinations[0].refusal.value_or(Text()).str(),
                    HasSubstr("factor is 0.8 (flexural, in plane)"));
        EXPECT_FALSE(results.combinations[1].refusal);
    }
}

/// A bulky frame takes a quicker road, on the first-order factor, which must end at the same place.
TEST(SecondOrder, BulkyFrameIsInEquilibriumAndRefusedPastCritical)
{
    Model model = bench::frameBuilding(4, 4, 6);
    model.combinations = {model.combinations[2]};
    const auto result = solved(model, second);
    double moment = 0; // About Y, on the deformed shape.
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        const auto i = static_cast<std::size_t>(number(model.members[member].i) - 1);
        const auto j = static_cast<std::size_t>(number(model.members[member].j) - 1);
        if (model.nodes[i].position.z == 0) {
            const auto& ends = result.members[member].ends;
            moment += ends[0].mx - ends[1].mx + ends[0].n * result.displacements[j][Ux];
        }
    }
    EXPECT_THAT(moment, within(3 * 1.4 * 15e3 * 5 * 6, 1e-6));

    const double critical = factorsOf(model, 1).at(0);
    for (LoadFactor& each : model.combinations[0].factors) {
        each.factor *= 1.002 * critical;
    }
    EXPECT_THAT(refusalOf(model, second), HasSubstr("past its critical load"));
}

// A cantilever of 4 m with P = 40 kN and H = 1 kN: Δ = 64 H / 3 EI, and P Δ / H h is this.
constexpr double share = 40e3 * 16 / (3 * ei);

TEST(HandMethods, PDeltaSumsTheFictitiousForces)
{
    const auto result = solved(mastOf(1, 4, 1000, 40e3), Method::PDelta);
    EXPECT_THAT(result.reactions[0][Rz], within(4000 / (1 - share), 1e-8));
    EXPECT_THAT(result.reactions[0][Ux], within(-1000, 1e-8));
}

TEST(HandMethods, GammaZAmplifiesTheHorizontalLoads)
{
    Model model = mastOf(1, 4, 1000, 40e3);
    const auto result = solved(model, Method::GammaZ);
    EXPECT_THAT(result.gammaZ.value_or(0), within(1 / (1 - share), 1e-9));
    EXPECT_THAT(result.reactions[0][Rz], within(0.95 * 4000 / (1 - share), 1e-9));
    model.analysis.gammaZFactor = 1;
    EXPECT_THAT(solved(model, Method::GammaZ).reactions[0][Rz], within(4000 / (1 - share), 1e-9));
    EXPECT_THAT(frame::analyse(mastOf(1, 4, 1000, 60e3), {.method = Method::GammaZ}).notes.at(0).str(),
                HasSubstr("1.3"));
}

TEST(HandMethods, B1AmplifiesTheHeldMomentAndB2TheSwayMoment)
{
    Model model = mastOf(1, 4, 0, 40e3);
    spread(model, 1, LoadDirection::GlobalX, 500);
    // Held at the top, it is a propped cantilever: q L² / 8 at the foot, and a prop of 3 q L / 8.
    const double b1 = 1 / (1 - 40e3 / (ei * square(pi / 4)));
    const double b2 = 1 / (1 - share / 0.85);
    const auto result = solved(model, Method::B1B2);
    EXPECT_THAT(result.members[0].maxAbsMoment, within(b1 * 1000 + b2 * 3000, 1e-9));
    EXPECT_THAT(result.reactions[0][Rz], within(b1 * 1000 + b2 * 3000, 1e-9));
    EXPECT_THAT(std::abs(result.members[0].ends[0].vy), within(2000, 1e-9));
}

TEST(HandMethods, B1TakesCmFromTheEndMoments)
{
    Model model = beamOf(6, "xy", "y");
    push(model, 1, {0, 0, 0, 0, 0, -500});
    push(model, 2, {-0.5 * ei * square(pi / 6), 0, 0, 0, 0, 1000});
    EXPECT_THAT(solved(model, Method::B1B2).members[0].maxAbsMoment, within(1000 * 0.8 / 0.5, 1e-9));
}

/// Two bars that rise z over a: P = 2 EA / L³ · (z − w)(z w − w² / 2), with the strain of the method, if a ≈ L.
TEST(Nonlinear, ShallowTrussSoftensAndSnaps)
{
    const auto truss = [](double load) {
        Model model = frameOf({{}, {10, 0.1}, {20, 0}}, {{1, 2}, {2, 3}});
        model.members[0].type = model.members[1].type = MemberType::Truss;
        hold(model, 1, "xy");
        hold(model, 3, "xy");
        push(model, 2, {0, -load});
        return model;
    };
    const auto load = [](double w) { return 2 * ea / 1000 * (0.1 - w) * (0.1 * w - w * w / 2); };
    EXPECT_THAT(solved(truss(load(0.03)), Method::Nonlinear).displacements[1][Uy], within(-0.03, 1e-3));
    const double limit = load(0.1 * (1 - 1 / std::sqrt(3)));
    EXPECT_THAT(refusalOf(truss(limit / 0.8), Method::Nonlinear), HasSubstr("loses its equilibrium at 0.799"));
}

/// Timoshenko's strip with ends that cannot approach: N L / EA = ½ ∫ v'², with the tie's closed-form slope.
TEST(Nonlinear, BeamBetweenFixedPinsDrawsTension)
{
    Model model = beamOf(8, "xy", "xy");
    spread(model, 1, LoadDirection::GlobalY, -4000);
    const double axial = solved(model, Method::Nonlinear).members[0].ends[0].n;
    const double mu = std::sqrt(axial / ei);
    double bowing = 0;
    for (int step = 0; step < 4000; ++step) {
        const double x = (step + 0.5) / 1000;
        bowing += square(4000 / axial * (x - std::sinh(mu * x) / (mu * std::cosh(mu * 4)))) / 1000;
    }
    EXPECT_THAT(axial, within(ea * bowing / 8, 1e-6));
}

TEST(Nonlinear, GammaF3DividesTheLoadsAndMultipliesTheEffects)
{
    Model model = mastOf(1, 6, 100, 1.1 * ei / 36);
    model.analysis.gammaF3 = 1.1;
    const auto result = solved(model, Method::Nonlinear);
    EXPECT_THAT(result.reactions[0][Rz], within(600 * std::tan(1.0), 1e-6));
    EXPECT_THAT(result.members[0].ends[0].n, within(-1.1 * ei / 36, 1e-6));
}

TEST(Stability, IndexesOfACantilever)
{
    const frame::Stability found = frame::stability(mastOf(1, 4, 1000, 40e3));
    const frame::CombinationSway& sway = found.combinations.at(0);
    EXPECT_THAT(sway.gammaZ.value_or(0), within(1 / (1 - share), 1e-9));
    EXPECT_THAT(sway.maxB2, within(1 / (1 - share / 0.85), 1e-9));
    EXPECT_THAT(sway.storeys.at(0).first.worstRatio, within(16000 / (3 * ei), 1e-9));
    EXPECT_THAT(found.ratio, within(3 * (std::tan(0.8) - 0.8) / cube(0.8), 1e-7));
    EXPECT_THAT(found.alpha.value()[0], within(4 * std::sqrt(40e3 / ei), 1e-9));
    EXPECT_EQ(found.swayClass, frame::SwayClass::Medium);
}

TEST(Stability, AlphaTakesGrossSections)
{
    Model model = mastOf(1, 4, 1000, 40e3);
    model.members[0].stiffnessFactor = 0.7;
    EXPECT_THAT(frame::stability(model, {.stiffnessFactor = 0.8}).alpha.value()[0], within(0.8, 1e-9));
}

TEST(Stability, FrameThatDoesNotSwayIsClassedByB2)
{
    Model model = portalOf(6, 4, "xyZ");
    model.members[1].stiffnessFactor = 1e6;
    push(model, 2, {0, -1e5});
    push(model, 3, {0, -1e5});
    const frame::Stability found = frame::stability(model);
    EXPECT_FALSE(found.combinations.at(0).gammaZ);
    EXPECT_THAT(found.ratio, within(1 / (1 - 1e5 * 16 / (12 * ei) / 0.85), 1e-5));
}

TEST(Stability, StoreysAreFloorsAndNotEveryNodeOfAColumn)
{
    EXPECT_EQ(frame::findStoreys(mastOf(5, 3, 0, 0)).size(), 1U);
    EXPECT_TRUE(frame::findStoreys(beamOf(5, "xy", "y")).empty());
    const std::vector<frame::Storey> storeys = frame::findStoreys(bench::frameBuilding(2, 1, 4));
    ASSERT_EQ(storeys.size(), 4U);
    EXPECT_EQ(storeys[2].level, 9);
    EXPECT_EQ(storeys[2].columns.size(), 6U);
}

TEST(LoadPaths, FollowTheClosedFormUpToTheCriticalLoad)
{
    const Model model = mastOf(1, 6, 100, ei / 36);
    const frame::LoadPath path = frame::loadPath(model, effectiveCombinations(model)[0]);
    EXPECT_EQ(std::pair(path.node, path.freedom), std::pair(NodeId{2}, Ux));
    EXPECT_THAT(path.points.back().factor, within(0.99 * square(pi / 2), 1e-7));
    for (const auto& [factor, moved] : std::span(path.points).subspan(1)) {
        const double u = std::sqrt(factor);
        EXPECT_THAT(moved, within(100 * 216 / ei * (std::tan(u) - u) / u, 1e-6));
    }
}

TEST(Reanalysis, DifferentiatesWithTheOldFactor)
{
    const Model model = mastOf(1, 6, 100, ei / 36);
    Model stiffer = model;
    stiffer.sections[0].profile.given.ix *= 1 + 1e-6;
    // Of H L³ / 3 EI, and of H L (tan u / u − 1) / P with u = 1.
    for (const auto& [method, rate] : {std::pair{Method::Linear, -100 * 216 / (3 * ei)},
                                       {second, -100 * 216 / ei * (1 / square(std::cos(1.0)) - std::tan(1.0)) / 2}}) {
        const frame::Reanalysis reanalysis(model, {.method = method});
        EXPECT_THAT(reanalysis.nearby(stiffer).combinations[0].displacements[1][Ux] -
                        reanalysis.results().combinations[0].displacements[1][Ux],
                    within(1e-6 * rate, 1e-4));
    }
    stiffer.sections[0].profile.given.ix = 5e-5;
    EXPECT_THAT(frame::Reanalysis(model).nearby(stiffer).combinations[0].displacements[1][Ux],
                within(100 * 216 / (15 * ei), 1e-9));
}

} // namespace
} // namespace tesoura::test
