// Critical loads against Timoshenko and Gere (1961) and Silva (2022). Loads of EI / L² make the factors P L² / EI.
#include "tests/core/frame/frames.h"

namespace tesoura::test {
namespace {

using testing::ElementsAre;
constexpr double unitLoad = ei / 36;
constexpr double euler = pi * pi;

Model strut(std::string_view atI, std::string_view atJ, Space space = Space::Plane)
{
    Model model = beamOf(6, atI, atJ, space);
    push(model, 2, {-unitLoad});
    return model;
}

Model loadedPortal(bool braced)
{
    Model model = portalOf(6, 6, "xyZ");
    push(model, 2, {0, -unitLoad});
    push(model, 3, {0, -unitLoad});
    hold(model, 2, braced ? "x" : "");
    return model;
}

Model roorda()
{
    Model model = frameOf({{}, {0, 6}, {6, 6}}, {{1, 2}, {2, 3}});
    model.sections[0].profile.given.area = 100;
    hold(model, 1, "xy");
    hold(model, 3, "xy");
    push(model, 2, {0, -unitLoad});
    return model;
}

auto near(double factor)
{
    return within(factor, 1e-7);
}

TEST(Buckling, ClassicalColumnsMissNoMode)
{
    EXPECT_THAT(factorsOf(strut("xyZ", ""), 3),
                ElementsAre(near(euler / 4), near(9 * euler / 4), near(25 * euler / 4)));
    EXPECT_THAT(factorsOf(strut("xyZ", "yZ"), 3), ElementsAre(near(4 * euler), near(80.76291423), near(16 * euler)));
    EXPECT_THAT(factorsOf(strut("xyZ", "y"), 2), ElementsAre(near(20.19072856), near(59.67951594)));
    const std::vector<double> pinned = factorsOf(strut("xy", "y"), 12);
    for (std::size_t mode = 0; mode < 12; ++mode) {
        EXPECT_THAT(pinned.at(mode), near(euler * square(static_cast<double>(mode + 1))));
    }
}

TEST(Buckling, SilvasTablesFromOneToFiveTerms)
{
    Model halves = frameOf({{}, {3, 0}, {6, 0}}, {{1, 2}, {2, 3}});
    hold(halves, 1, "xyZ");
    hold(halves, 3, "yZ");
    push(halves, 3, {-unitLoad});
    // Tables 1 to 7: the exact value, as recomputed, and then the series.
    const std::vector<std::pair<Model, std::array<double, 6>>> tables{
        {strut("xyZ", ""), {2.4674, 2.4860, 2.4685, 2.4675, 2.4674, 2.4674}},
        {strut("xy", "y"), {9.8696, 12, 10.2492, 9.9562, 9.8907, 9.8748}},
        {strut("xyZ", "y"), {20.1907, 30, 23.0453, 21.3385, 20.7098, 20.4390}},
        {halves, {39.4784, 40, 39.5348, 39.4851, 39.4792, 39.4785}},
        {roorda(), {13.8859, 18.6061, 14.9600, 14.2114, 13.9938, 13.9230}},
        {loadedPortal(false), {7.3792, 7.4446, 7.3871, 7.3803, 7.3793, 7.3792}},
        {loadedPortal(true), {25.1822, 45, 31.7768, 28.2652, 26.8230, 26.1155}}};
    for (auto [model, factors] : tables) {
        for (model.analysis.taylorTerms = 0; model.analysis.taylorTerms <= 5; ++model.analysis.taylorTerms) {
            EXPECT_NEAR(factorsOf(model, 1).at(0), factors[model.analysis.taylorTerms], 1e-4);
        }
    }
}

TEST(Buckling, GreenhillsColumnUnderItsOwnWeight)
{
    Model model = beamOf(6, "xyZ", "");
    spread(model, 1, LoadDirection::GlobalX, -unitLoad / 6);
    // 9/4 of the squares of the zeros of the Bessel function of order -1/3.
    EXPECT_THAT(factorsOf(model, 2), ElementsAre(near(7.837347439), near(55.97702968)));
}

TEST(Buckling, ShearLowersTheLoadAsEngesserFound)
{
    Model model = strut("xy", "y");
    model.analysis.shearDeformation = true;
    model.sections[0].profile.given.shearAreaY = 20 * unitLoad / 4e10;
    const auto engesser = [](double load) { return near(load / (1 + load / 20)); };
    EXPECT_THAT(factorsOf(model, 3), ElementsAre(engesser(euler), engesser(4 * euler), engesser(9 * euler)));
}

TEST(Buckling, SemiRigidFootAndRigidHead)
{
    Model model = strut("xyZ", "");
    model.members[0].ends[0].springX = ei / 6 * std::tan(1.0); // u tan u = k L / EI
    EXPECT_THAT(factorsOf(model, 1), ElementsAre(near(1)));
    model.members[0].ends = {MemberEnd{}, MemberEnd{.rigidLength = 3}}; // u tan u = 1, over the lower half
    EXPECT_THAT(factorsOf(model, 1), ElementsAre(near(4 * square(0.8603335890))));
}

TEST(Buckling, HingedMemberBucklesBetweenNodesThatStay)
{
    Model model = strut("xy", "y");
    model.members[0].ends[0].hinged = model.members[0].ends[1].hinged = true;
    const auto result = frame::buckle(model, {.modes = 3, .shapes = true}).combinations.at(0);
    for (std::size_t rank = 0; rank < 3; ++rank) {
        const auto waves = static_cast<double>(rank + 1);
        const std::vector<Vec3>& points = result.modes.at(rank).members[0];
        const double step = waves * pi / static_cast<double>(points.size() - 1);
        EXPECT_THAT(result.modes[rank].factor, near(square(waves) * euler));
        for (std::size_t point = 0; point < points.size(); ++point) {
            EXPECT_NEAR(points[point].y, points[1].y / std::sin(step) * std::sin(step * static_cast<double>(point)),
                        1e-5);
        }
    }
    EXPECT_THAT(result.members[0].kx.value_or(0), near(1));
    EXPECT_FALSE(result.members[0].ky);
}

TEST(Buckling, RepeatedRootsHaveSeparateShapes)
{
    const auto result =
        frame::buckle(strut("xyzXYZ", "", Space::Three), {.modes = 3, .shapes = true}).combinations.at(0);
    EXPECT_THAT(result.modes.at(1).factor, near(euler / 4));
    EXPECT_THAT(result.modes.at(2).factor, near(9 * euler / 4));
    EXPECT_NEAR(result.modes[0].nodes[1][Uy] + result.modes[1].nodes[1][Uy], 1, 1e-6);
    EXPECT_NEAR(result.modes[0].nodes[1][Uz] + result.modes[1].nodes[1][Uz], 1, 1e-6);
    EXPECT_NEAR(result.modes[0].nodes[1][Uy] * result.modes[0].nodes[1][Uz], 0, 1e-6);
}

TEST(Buckling, EffectiveLengthsGoByThePrincipalAxes)
{
    Model model = strut("xyzXYZ", "", Space::Three);
    model.sections[0].profile.given.ix *= 4;
    const frame::EffectiveLength length = frame::buckle(model).combinations.at(0).members.at(0);
    EXPECT_THAT(length.ky.value_or(0), near(2));
    EXPECT_THAT(length.kx.value_or(0), near(4));
}

TEST(Buckling, TrussBarHasOnlyItsSwayMode)
{
    Model model = strut("xy", "");
    model.members[0].type = MemberType::Truss;
    model.supports[1].springs[Uy] = 50 * unitLoad / 6;
    EXPECT_THAT(factorsOf(model, 3), ElementsAre(near(50)));
}

TEST(Buckling, NothingBucklesInTensionOrPureBending)
{
    Model model = frameOf({{}, {3, 4}}, {{1, 2}});
    hold(model, 1, "xyZ");
    spread(model, 1, LoadDirection::LocalY, 1000);
    EXPECT_TRUE(factorsOf(model, 2).empty());
    push(model, 2, {300, 400});
    EXPECT_TRUE(factorsOf(model, 2).empty());
    EXPECT_FALSE(frame::lowestCriticalFactor(model));
}

TEST(Buckling, LowestFactorNamesItsCombination)
{
    Model model = strut("xy", "y");
    for (const double factor : {1, -3, 4, 2}) {
        model.combinations.push_back({.id = std::to_string(model.combinations.size()), .factors = {{"P", factor}}});
    }
    const frame::CriticalFactor lowest = frame::lowestCriticalFactor(model).value();
    EXPECT_THAT(lowest.factor, near(euler / 4));
    EXPECT_EQ(lowest.combination, "2");
}

} // namespace
} // namespace tesoura::test
