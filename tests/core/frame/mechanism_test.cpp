// What is a mechanism and what is not, and members that go slack. Expected values are by statics.
#include "core/base/error.h"
#include "tests/core/frame/frames.h"

#include <random>

namespace tesoura::test {
namespace {

using testing::HasSubstr;

TEST(Mechanisms, NameTheNodesAndDirections)
{
    Model model = portalOf(5, 3, "xy");
    model.members[1].ends[0].hinged = model.members[1].ends[1].hinged = true;
    const frame::Results results = frame::analyse(model);
    ASSERT_TRUE(results.mechanism);
    EXPECT_THAT(results.mechanism->description.str(), HasSubstr("node 2 (ux, rz), node 3 (ux, rz)"));
    EXPECT_THAT(results.mechanism->motion[1][Ux], within(1, 1e-6));
    EXPECT_TRUE(results.combinations.empty());
}

TEST(Mechanisms, AreFoundWhenRoundingHidesThePivot)
{
    std::mt19937 random(3);
    std::uniform_real_distribution<double> any(0.3, 3);
    for (int trial = 0; trial < 30; ++trial) {
        // A long crooked chain on one pin.
        std::vector<Vec3> nodes{{}};
        std::vector<std::pair<int, int>> members;
        for (int node = 2; node <= 60; ++node) {
            nodes.push_back(nodes.back() + Vec3{any(random), any(random) - 1.5});
            members.emplace_back(node - 1, node);
        }
        Model model = frameOf(nodes, members);
        model.sections[0].profile.given.area = std::pow(10, any(random) - 4);
        hold(model, 1, "xy");
        EXPECT_TRUE(frame::analyse(model).mechanism) << trial;
        hold(model, 60, "y");
        EXPECT_FALSE(frame::analyse(model).mechanism) << trial;
    }
}

TEST(Mechanisms, IncludeAJointBetweenTwoBarsInLine)
{
    Model model = frameOf({{}, {0.1 * 3, 0.7}, {0.6, 1.4}}, {{1, 2}, {2, 3}});
    model.members[0].type = model.members[1].type = MemberType::Truss;
    hold(model, 1, "xy");
    hold(model, 3, "xy");
    EXPECT_THAT(refusalOf(model, Method::Linear), HasSubstr("node 2 (ux, uy)"));
}

TEST(Mechanisms, DoNotIncludeAFinelyDividedCantilever)
{
    Model model = mastOf(300, 0.01, 0, 0);
    push(model, 301, {1000});
    EXPECT_THAT(solved(model).displacements.back()[Ux], within(1000 * 27 / (3 * ei), 1e-5));
}

TEST(Mechanisms, DoNotIncludeASpinUnlessItIsLoaded)
{
    Model model = frameOf({{}, {1, 2, 2}, {2, 4, 4}}, {{1, 2}, {2, 3}}, Space::Three);
    model.members[0].ends[0].hinged = model.members[1].ends[1].hinged = true;
    hold(model, 1, "xyz");
    hold(model, 3, "xyz");
    push(model, 2, {0, 300, -300});
    EXPECT_THAT(solved(model, Method::SecondOrder).displacements[1][Uy], within(300 * 216 / (48 * ei), 1e-7));
    push(model, 2, {0, 0, 0, 10, 20, 20});
    EXPECT_THAT(refusalOf(model, Method::Linear), HasSubstr("nothing resists the load on node"));
}

TEST(Mechanisms, DoNotIncludeALooseNodeUnlessItIsLoaded)
{
    Model model = mastOf(1, 3, 100, 0);
    model.nodes.push_back({NodeId{9}, {5, 5}});
    EXPECT_THAT(solved(model).reactions[0][Rz], within(300, 1e-9));
    push(model, 9, {0, -1});
    EXPECT_THAT(refusalOf(model, Method::Linear), HasSubstr("node 9 (uy)"));
    EXPECT_TRUE(frame::analyse(Model{}).combinations.empty());
    EXPECT_TRUE(solved(frameOf({}, {}), Method::Nonlinear).members.empty());
}

/// Pin-jointed bays of 4 m by 3 m in a row, each with an X of ties. The first bay's are members 1 and 2.
Model bracedBays(int bays)
{
    std::vector<Vec3> nodes;
    std::vector<std::pair<int, int>> members;
    for (int line = 0; line <= bays; ++line) {
        nodes.insert(nodes.end(), {{4.0 * line, 0}, {4.0 * line, 3}});
        const int foot = 2 * line + 1;
        if (line < bays) {
            members.insert(members.end(), {{foot, foot + 3}, {foot + 2, foot + 1}, {foot + 1, foot + 3}});
        }
        members.emplace_back(foot, foot + 1);
    }
    Model model = frameOf(nodes, members);
    model.sections.push_back({"rod", {.given = {.area = 1e-4}}});
    for (std::size_t member = 0; member < members.size(); ++member) {
        model.members[member].type = MemberType::Truss;
        model.members[member].tensionOnly = member % 4 < 2 && member + 1 < members.size();
        model.members[member].section = model.members[member].tensionOnly ? "rod" : "s";
    }
    for (int line = 0; line <= bays; ++line) {
        hold(model, 2 * line + 1, "xy");
    }
    return model;
}

TEST(TensionOnly, OneDiagonalOfAnXTakesTheShear)
{
    for (const double way : {1, -1}) {
        Model model = bracedBays(1);
        push(model, 2, {way * 800});
        const auto members = solved(model).members;
        EXPECT_THAT(members[way > 0 ? 0 : 1].ends[0].n, within(1000, 1e-7));
        EXPECT_TRUE(members[way > 0 ? 1 : 0].slack);
        EXPECT_EQ(members[way > 0 ? 1 : 0].ends[0].n, 0);
    }
}

TEST(TensionOnly, BracesSlackenedByGravityStillBraceTheFrame)
{
    for (const int bays : {1, 3}) {
        for (const double wind : {0.0, 0.5, 30.0, -2000.0}) {
            Model model = bracedBays(bays);
            for (int line = 0; line <= bays; ++line) {
                push(model, 2 * line + 2, {line == 0 ? wind : 0, -1e5});
            }
            // It buckles when the gravity load over the height is the sway stiffness of one tie in each bay.
            const double critical = bays * 1e7 / 5 * 0.64 / ((bays + 1) * 1e5 / 3);
            EXPECT_THAT(factorsOf(model, 1).at(0), within(critical, 0.03)) << bays << " " << wind;
            for (const Method method : {Method::SecondOrder, Method::Nonlinear, Method::PDelta, Method::B1B2}) {
                EXPECT_LT(std::abs(solved(model, method).displacements[1][Ux]), 3e-3) << bays << " " << wind;
            }
        }
    }
}

TEST(TensionOnly, TieThatWouldHaveToPushIsRefused)
{
    Model model = beamOf(3, "xy", "y");
    model.members[0].tensionOnly = true;
    push(model, 2, {-100});
    EXPECT_THAT(refusalOf(model, Method::Linear), HasSubstr("slack, nothing resists the load on node 2 (ux)"));
}

TEST(Cancelling, StopsTheAnalysis)
{
    const frame::Options options{.progress = {.cancelled = [] { return true; }}};
    EXPECT_THROW(frame::analyse(mastOf(2, 3, 1, 1), options), Error);
}

} // namespace
} // namespace tesoura::test
