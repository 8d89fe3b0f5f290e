// Deflections and drifts. Expected values are closed forms of beam theory, or virtual work done by hand.
#include "core/design/design.h"
#include "tests/core/design/sketch.h"
#include "tests/support/expect.h"

namespace tesoura::design {
namespace {

using test::Girder;
using test::simpleBeam;
using test::Sketch;
using test::within;

constexpr double lineLoad = 5 * si::kN;

/// The one whose title starts so.
ServiceCheck checkTitled(const Model& model, std::string_view start)
{
    for (const ServiceCheck& check : checkModel(model).service) {
        if (check.what.in(Language::English).starts_with(start)) {
            return check;
        }
    }
    ADD_FAILURE() << "no check starts with " << start;
    return {};
}

TEST(Deflection, IsOfTheWholeSpanHoweverItIsSplit)
{
    for (const int pieces : {1, 3, 8}) {
        Sketch sketch = simpleBeam(8, pieces);
        sketch.spread(lineLoad);
        const Design design = checkModel(sketch.model);
        ASSERT_EQ(design.service.size(), 1U);
        EXPECT_THAT(design.service[0].value, within(5 * lineLoad * 4096 / (384 * Girder::ei), 1e-6));
        EXPECT_THAT(design.service[0].limit, within(8.0 / 250, 1e-9));
    }
}

TEST(Deflection, OfAContinuousBeamIsBySpan)
{
    Sketch sketch = simpleBeam(6);
    sketch.line({6, 0}, {12, 0});
    sketch.fix({12, 0}, {Uy});
    sketch.spread(lineLoad);
    const Design design = checkModel(sketch.model);
    ASSERT_EQ(design.service.size(), 2U);
    EXPECT_THAT(design.service[1].value, within(lineLoad * 1296 / (184.634 * Girder::ei), 1e-3));
    EXPECT_THAT(design.service[1].limit, within(6.0 / 250, 1e-9));
}

TEST(Deflection, OfACantileverIsAgainstTwiceItsLength)
{
    Sketch sketch;
    sketch.line({3, 0}, {}, 2);
    sketch.clamp({});
    sketch.spread(lineLoad);
    const ServiceCheck check = checkTitled(sketch.model, "Deflection");
    EXPECT_THAT(check.value, within(lineLoad * 81 / (8 * Girder::ei), 1e-6));
    EXPECT_THAT(check.limit, within(6.0 / 250, 1e-9));
}

TEST(Deflection, LeavesOutTheSettlementOfItsSupports)
{
    Sketch sketch = simpleBeam(8);
    sketch.spread(lineLoad);
    sketch.model.loadCases[0].settlements = {{NodeId{2}, {0, -0.1}}};
    EXPECT_THAT(checkTitled(sketch.model, "Deflection").value, within(5 * lineLoad * 4096 / (384 * Girder::ei), 1e-6));
}

TEST(Deflection, TakesItsGroupsLimitAndFailsTheDesign)
{
    Sketch sketch = simpleBeam(8);
    sketch.spread(lineLoad);
    sketch.model.members[0].lengths.lb = 1;
    EXPECT_EQ(checkModel(sketch.model).status(), Status::Passes);
    sketch.model.members[0].group = "floor";
    sketch.model.groups = {{.name = "floor", .deflectionLimit = 500}};
    EXPECT_THAT(checkTitled(sketch.model, "floor").limit, within(0.016, 1e-9));
    EXPECT_EQ(checkModel(sketch.model).status(), Status::Fails);
    sketch.model.groups[0].deflectionLimit = 0;
    EXPECT_TRUE(checkModel(sketch.model).service.empty());
}

TEST(Deflection, OfATrussIsOfItsWholeSpan)
{
    // Two panels of 2 m by 1.5 m, loaded below the middle: the top chord has 2P/3, the diagonals 5P/6, the posts P/2.
    Sketch sketch;
    test::drawPrattTruss(sketch, 2, 2, 1.5);
    sketch.pin({});
    sketch.fix({4, 0}, {Uy});
    sketch.push({2, 0}, {0, -50 * si::kN});
    const double chord = 200e9 * pi * 84.9 * 4 * si::mm2;
    const double web = 200e9 * pi * 57.3 * 3 * si::mm2;
    const ServiceCheck check = checkTitled(sketch.model, "bottom");
    EXPECT_THAT(check.value, within(50 * si::kN * (4 * 4 / 9.0 / chord + (5 * 25 / 36.0 + 3 / 4.0) / web), 1e-3));
    EXPECT_THAT(check.limit, within(4.0 / 250, 1e-9));
}

TEST(Deflection, OfASteepGableIsFromEaveToEave)
{
    Sketch sketch;
    sketch.draw({{}, {0, 4}});
    sketch.pen.group = "rafters";
    sketch.draw({{0, 4}, {6, 10}, {12, 4}});
    sketch.pen.group = "";
    sketch.draw({{12, 4}, {12, 0}});
    sketch.pin({});
    sketch.pin({12, 0});
    sketch.push({6, 10}, {0, -20 * si::kN});
    EXPECT_THAT(checkTitled(sketch.model, "rafters").limit, within(12.0 / 250, 1e-9));
}

TEST(Deflection, OfAPurlinIsBetweenTheRaftersThatCarryIt)
{
    Sketch sketch(Space::Three);
    for (const double y : {0, 5, 10}) {
        sketch.line({0, y, 0}, {8, y, 0}, 2);
        sketch.clamp({0, y, 0});
        sketch.clamp({8, y, 0});
    }
    sketch.pen.group = "purlins";
    sketch.pen.ends = {{{.hinged = true}, {.hinged = true}}};
    sketch.spread(1 * si::kN, sketch.line({4, 0, 0}, {4, 10, 0}, 2, "PS 100x60x5x4"));
    const double ei = 200e9 * (60 * 1e6 - 56 * 729e3) / 12 * si::mm4;
    const ServiceCheck check = checkTitled(sketch.model, "purlins");
    EXPECT_THAT(check.value, within(5 * si::kN * 625 / (384 * ei), 1e-6));
    EXPECT_THAT(check.limit, within(5.0 / 250, 1e-9));
}

TEST(Drift, IsOfTheColumnsTop)
{
    Sketch sketch;
    sketch.line({}, {0, 6}, 3);
    sketch.clamp({});
    sketch.push({0, 6}, {2 * si::kN});
    const Design design = checkModel(sketch.model);
    ASSERT_EQ(design.service.size(), 1U);
    EXPECT_THAT(design.service[0].value, within(2 * si::kN * 216 / (3 * Girder::ei), 1e-6));
    EXPECT_THAT(design.service[0].limit, within(6.0 / 300, 1e-9));
}

TEST(Drift, LeavesAPostsOwnBowToItsGroupsLimit)
{
    Sketch sketch;
    sketch.pen.group = "posts";
    sketch.line({}, {0, 6}, 2);
    sketch.pin({});
    sketch.fix({0, 6}, {Ux});
    sketch.push({0, 3}, {10 * si::kN});
    EXPECT_TRUE(checkModel(sketch.model).service.empty());
    sketch.model.groups = {{.name = "posts", .deflectionLimit = 120}};
    const ServiceCheck check = checkTitled(sketch.model, "posts: Deflection");
    EXPECT_THAT(check.value, within(10 * si::kN * 216 / (48 * Girder::ei), 1e-6));
    EXPECT_THAT(check.limit, within(0.05, 1e-9));
}

TEST(Drift, IsAlsoBetweenFloors)
{
    // With beams and column axes all but rigid, each storey is two columns clamped at both ends.
    Sketch sketch;
    for (const double x : {0, 30}) {
        sketch.line({x, 0}, {x, 6}, 2);
        sketch.clamp({x, 0});
    }
    sketch.pen.stiffnessFactor = 1e6;
    sketch.line({0, 3}, {30, 3}, 1, "PS 1000x500x50x50");
    sketch.line({0, 6}, {30, 6}, 1, "PS 1000x500x50x50");
    sketch.push({0, 6}, {10 * si::kN});
    const ServiceCheck check = checkTitled(sketch.model, "Storey drift");
    EXPECT_THAT(check.value, within(10 * si::kN * 27 / (24 * Girder::ei), 0.03));
    EXPECT_THAT(check.limit, within(3.0 / 500, 1e-9));
    EXPECT_THAT(checkTitled(sketch.model, "Drift").limit, within(6.0 / 400, 1e-9));
}

} // namespace
} // namespace tesoura::design
