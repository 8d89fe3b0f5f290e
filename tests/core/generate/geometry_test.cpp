// The shapes of the kinds. The pavilion is that of Carvalho (1999), 6.1 and its annex.
#include "core/model/index.h"
#include "tests/core/generate/resultant.h"
#include "tests/support/expect.h"

namespace tesoura::generate {
namespace {

using test::errorOf;
using testing::AllOf;
using testing::HasSubstr;

Model pavilion()
{
    return generate({"basket-handle",
                     {{"span", 20.0},
                      {"ridge-depth", 2.0},
                      {"end-depth", 0.5},
                      {"purlin-spacing", 1.4},
                      {"bay", 5.0},
                      {"column-height", 6.0},
                      {"self-weight", "no"},
                      {"dead", 0.17},
                      {"wind", "direct"},
                      {"pressure", 0.93},
                      {"cpi-across", 0.56},
                      {"cpi-along", -0.15},
                      {"ce", "across.EF=-1.2"}}});
}

std::ptrdiff_t countOf(const Model& model, std::string_view group)
{
    return std::ranges::count(model.members, group, &Member::group);
}

/// Upwards or to the right, per metre.
Vec3 lineLoad(const Model& model, std::string_view loadCase, int member)
{
    const ModelIndex index(model);
    Vec3 local;
    for (const DistributedLoad& load : model.loadCases[index.ofLoadCase(loadCase)].distributed) {
        if (load.member == MemberId{member}) {
            (load.direction == LoadDirection::LocalY ? local.y : local.z) += load.q1;
        }
    }
    return index.axes(index.member(MemberId{member})).toGlobal(local);
}

TEST(Pavilion, HasTheAnnexsNodesAndBars)
{
    const Model model = pavilion();
    ASSERT_EQ(model.nodes.size(), 36);
    ASSERT_EQ(model.members.size(), 67);
    const ModelIndex index(model);
    const std::array xs{0.0, 0.8465, 1.6929, 3.0774, 4.4620, 5.8465, 7.2310, 8.6155, 10.0};
    const auto expectBar = [&](int id, int i, int j) {
        EXPECT_EQ(index.member(MemberId{id}).i, NodeId{i}) << id;
        EXPECT_EQ(index.member(MemberId{id}).j, NodeId{j}) << id;
    };
    for (int k = 0; k <= 16; ++k) {
        const double fromEaves = xs.at(static_cast<std::size_t>(std::min(k, 16 - k)));
        const double x = k <= 8 ? fromEaves : 20 - fromEaves;
        EXPECT_LT(norm(index.position(NodeId{2 * k + 1}) - Vec3{x, 6, 0}), 1e-4);
        EXPECT_LT(norm(index.position(NodeId{2 * k + 2}) - Vec3{x, 6.5 + 0.15 * fromEaves, 0}), 1e-4);
        expectBar(49 + k, 2 * k + 1, 2 * k + 2);
        if (k < 16) {
            expectBar(1 + k, 2 * k + 2, 2 * k + 4);
            expectBar(17 + k, 2 * k + 1, 2 * k + 3);
            expectBar(33 + k, k < 8 ? 2 * k + 1 : 2 * k + 3, k < 8 ? 2 * k + 4 : 2 * k + 2);
        }
    }
    expectBar(66, 35, 1);
    expectBar(67, 33, 36);
}

TEST(Pavilion, HasTheAnnexsReactions)
{
    const frame::Results results = test::caseByCase(pavilion());
    for (const std::size_t support : {0U, 1U}) {
        EXPECT_NEAR(test::resultOf(results, "CP").reactions[support][Uy], 8.6e3, 50);
        EXPECT_NEAR(test::resultOf(results, "SC").reactions[support][Uy], 12.5e3, 50);
    }
}

TEST(Pavilion, HasTheAnnexsWindLoads)
{
    const Model model = pavilion();
    const Vec3 outOfLeftSlope = unit(Vec3{-0.15, 1, 0});
    EXPECT_NEAR(dot(lineLoad(model, "V90", 1), outOfLeftSlope), 5580, 5);
    EXPECT_NEAR(norm(lineLoad(model, "V90", 16)), 1860, 5);
    EXPECT_NEAR(lineLoad(model, "V90", 66).x, 3260, 6);
    EXPECT_NEAR(lineLoad(model, "V90", 67).x, 2330, 6);
    EXPECT_NEAR(dot(lineLoad(model, "V0", 8), outOfLeftSlope), 3720, 5);
    EXPECT_NEAR(lineLoad(model, "V0", 66).x, -3720, 5);
    EXPECT_NEAR(dot(lineLoad(model, "PI1", 1), outOfLeftSlope), 2604, 5);
    EXPECT_NEAR(dot(lineLoad(model, "PI2", 1), outOfLeftSlope), -697.5, 5);
}

TEST(Kinds, MirrorImagesShareAGroup)
{
    for (const Kind& kind : kinds()) {
        if (findParameter(kind.parameters, "frame-at") == nullptr) {
            continue;
        }
        const Model model = generate({kind.name, {{"span", 23.0}, {"column-height", 5.0}}});
        const ModelIndex index(model);
        const auto middle = [&](const Member& member) {
            return (index.position(member.i) + index.position(member.j)) / 2;
        };
        for (const Member& member : model.members) {
            const Vec3 image{23 - middle(member).x, middle(member).y, 0};
            EXPECT_TRUE(std::ranges::any_of(model.members,
                                            [&](const Member& other) {
                                                return norm(middle(other) - image) < 1e-9 &&
                                                       other.group == member.group &&
                                                       std::abs(index.length(other) - index.length(member)) < 1e-9;
                                            }))
                << kind.name << " " << number(member.id);
        }
    }
}

TEST(Kinds, TrussesOnBearingsAreStaticallyDeterminate)
{
    for (const char* kind :
         {"basket-handle", "chicken-foot", "pratt", "pratt-reinforced", "warren", "warren-verticals"}) {
        for (const char* roof : {"duo", "mono"}) {
            const Model model = generate({kind, {{"roof", roof}, {"span", 17.0}}});
            EXPECT_EQ(model.members.size() + 3, 2 * model.nodes.size()) << kind << roof;
        }
    }
}

TEST(Kinds, PrattDiagonalsPullAndBasketHandleOnesPushAtTheSupports)
{
    const auto endDiagonal = [](const char* kind) {
        const Model model = generate({kind});
        const auto first = std::ranges::find(model.members, "Outer diagonals", &Member::group) - model.members.begin();
        return test::resultOf(test::caseByCase(model), "SC").members[static_cast<std::size_t>(first)].ends[0].n;
    };
    EXPECT_GT(endDiagonal("pratt"), 0);
    EXPECT_GT(endDiagonal("pratt-reinforced"), 0);
    EXPECT_LT(endDiagonal("basket-handle"), 0);
}

TEST(Kinds, AThreeHingedArchHasTheThrustOfStatics)
{
    // Moments about the crown hinge, which is the top node: H = w L² / (8 h).
    for (const char* kind : {"circular-arch", "parabolic-arch", "gabled-arch"}) {
        const Model model = generate({kind, {{"hinges", 3.0}}});
        const double crown =
            std::ranges::max(model.nodes, {}, [](const Node& node) { return node.position.y; }).position.y;
        EXPECT_THAT(test::resultOf(test::caseByCase(model), "SC").reactions[0][Ux],
                    test::within(1250 * 400 / (8 * crown), 1e-6))
            << kind;
    }
}

TEST(Kinds, AnArchsTopChordLiesOnItsCurve)
{
    for (const bool circular : {true, false}) {
        const Model model = generate({circular ? "circular-arch" : "parabolic-arch", {{"span", 24.0}, {"rise", 4.0}}});
        const double springing = ModelIndex(model).position(NodeId{2}).y;
        for (const Node& node : model.nodes) {
            const double x = node.position.x - 12;
            if (number(node.id) % 2 == 0) {
                EXPECT_NEAR(node.position.y - springing, circular ? std::sqrt(400 - x * x) - 16 : 4 - x * x / 36, 1e-9);
            }
        }
    }
}

TEST(Kinds, AMonoPitchRoofTakesTheObliqueWinds)
{
    // NBR 6123 at 5°: -1.0 and -0.9 on the two halves, of 50 m² each.
    const Model model = generate({"portal", {{"roof", "mono"}, {"pitch", 5.0}, {"wind", "direct"}, {"pressure", 1.0}}});
    const frame::Results results = test::caseByCase(model);
    EXPECT_NEAR(test::carried(model, test::resultOf(results, "V45")).z, 95e3, 1);
    EXPECT_NEAR(test::carried(model, test::resultOf(results, "V315")).z, 95e3, 1);
    EXPECT_NEAR(test::carried(model, test::resultOf(results, "V270")).z, 75e3, 1);
}

TEST(Shed, HasEveryPart)
{
    const Model shed = generate({"shed"});
    // 10 bays; 12 roof panels; 4 girts a wall; 3 braced bays; 3 posts a gable; one line of sag rods.
    EXPECT_EQ(shed.supports.size(), 2 * 11 + 2 * 3);
    EXPECT_EQ(countOf(shed, "Top chord"), 11 * 12);
    EXPECT_EQ(countOf(shed, "Purlins"), 10 * 8 * 2);
    EXPECT_EQ(countOf(shed, "Girts"), 10 * 2 * 4 * 2);
    EXPECT_EQ(countOf(shed, "Roof bracing"), 3 * 4 * 2);
    EXPECT_EQ(countOf(shed, "Wall bracing"), 3 * 2 * 2);
    EXPECT_EQ(countOf(shed, "Fly braces"), 9 * 3 * 2);
    EXPECT_GT(countOf(shed, "Gable girts"), 0);
    for (const Member& member : shed.members) {
        EXPECT_EQ(member.tensionOnly, member.group.ends_with("bracing") || member.group == "Sag rods") << member.group;
    }
}

TEST(Shed, ProfilesFaceTheRightWay)
{
    const Model shed = generate({"shed"});
    const ModelIndex index(shed);
    for (const Member& member : shed.members) {
        const Axes axes = index.axes(member);
        const Vec3 toes = -axes.z;
        const double side = index.position(member.i).x + index.position(member.j).x < 20 ? -1 : 1;
        if (member.group == "Purlins") {
            EXPECT_NEAR(dot(axes.y, unit(Vec3{0.15 * side, 0, 1})), 1, 1e-9);
            EXPECT_GT(toes.z, 0);
        } else if (member.group == "Girts") {
            EXPECT_NEAR(axes.y.x, side, 1e-9);
            EXPECT_NEAR(toes.z, -1, 1e-9);
        } else if (member.group == "Top chord" || member.group == "Bottom chord") {
            EXPECT_NEAR(toes.z, member.group == "Top chord" ? -1 : 1, 0.02);
        } else if (member.group == "Columns" || member.group == "Gable posts") {
            EXPECT_NEAR(std::abs(member.group == "Columns" ? axes.y.x : axes.y.y), 1, 1e-9);
        }
    }
}

TEST(Shed, LocalSuctionsLoadThePurlinsAndNotTheGround)
{
    // 10° and h/b < 1/2: the corner takes -1.4, and Cpi is 0.2. Purlins are 10 / cos 10° / 6 m apart.
    const Model shed = generate(
        {"shed", {{"frame", "pratt"}, {"pitch", 10.0}, {"length", 20.0}, {"wind", "direct"}, {"pressure", 1.0}}});
    const LoadCase& local = shed.loadCases.back();
    ASSERT_EQ(local.id, "VL");
    EXPECT_THAT(std::ranges::max(local.distributed, {}, &DistributedLoad::q1).q1,
                test::within(1600 * 10 / std::cos(radians(10)) / 6, 1e-6));
    EXPECT_LT(norm(test::carried(shed, test::resultOf(test::caseByCase(shed), "VL"))), 1);
    EXPECT_EQ(std::ranges::count(shed.combinations, "PP + CP + 1.4 VL", &Combination::title), 1);
}

TEST(Refusals, NameTheParameterAndItsRange)
{
    const auto refusal = [](const char* kind, const Given& given) { return errorOf([&] { generate({kind, given}); }); };
    EXPECT_THAT(refusal("pratt", {{"span", -5.0}}), AllOf(HasSubstr("--span"), HasSubstr("3 to 100 m")));
    EXPECT_THAT(refusal("pratt", {{"span", std::nan("")}}), HasSubstr("--span"));
    EXPECT_THAT(refusal("pratt", {{"span", 12.0}, {"depth", 4.0}}),
                AllOf(HasSubstr("--depth"), HasSubstr("0.2 to 3 m")));
    EXPECT_THAT(refusal("basket-handle", {{"end-depth", 2.0}, {"ridge-depth", 1.0}}),
                AllOf(HasSubstr("--ridge-depth"), HasSubstr("2 to 12 m")));
    EXPECT_THAT(refusal("portal", {{"spans", 1.5}}), HasSubstr("a whole number from 1 to 8"));
    EXPECT_THAT(refusal("portal", {{"column-height", 0.0}}), HasSubstr("2 to 30 m"));
    EXPECT_THAT(refusal("portal", {{"base", "loose"}}), HasSubstr("fixed, pinned"));
    EXPECT_THAT(refusal("portal", {{"rise", 2.0}}), HasSubstr("no parameter \"rise\""));
    EXPECT_THAT(refusal("gabled-arch", {{"hinges", 3.0}, {"tie", "rod"}}), HasSubstr("--tie"));
    EXPECT_THAT(refusal("shed", {{"end-depth", 0.0}, {"column-joint", "rigid"}}), HasSubstr("--column-joint"));
    EXPECT_THAT(refusal("shed", {{"length", 1000.0}, {"bay", 1.0}, {"wind", "none"}}), HasSubstr("--length"));
    EXPECT_THAT(refusal("circular-arch", {{"rise", 6.0}}),
                AllOf(HasSubstr("outside the tables"), HasSubstr("across.1")));
    EXPECT_THAT(refusal("dome", {}), HasSubstr("basket-handle"));
}

TEST(Defaults, FollowTheSpan)
{
    for (const Kind& kind : kinds()) {
        for (const double span : {4.0, 12.0, 33.0, 60.0}) {
            if (isSteel(kind) && findParameter(kind.parameters, "span") != nullptr) {
                EXPECT_NO_THROW(generate({kind.name, {{"span", span}}})) << kind.name << span;
            }
        }
    }
    EXPECT_NEAR(resolve({"basket-handle", {{"span", 40.0}}}).number("ridge-depth"), 4, 1e-12);
    // NBR 6120:2019, 6.4.
    EXPECT_NEAR(resolve({"pratt", {{"pitch", degrees(std::atan(0.025))}}}).number("live"), 0.375, 1e-12);
}

} // namespace
} // namespace tesoura::generate
