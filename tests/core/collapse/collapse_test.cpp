#include "core/base/files.h"
#include "core/section/designation.h"
#include "core/section/properties.h"
#include "core/solid/collapse/collapse.h"
#include "core/solid/collapse/deck.h"
#include "core/strip/mode_shape.h"
#include "tests/support/expect.h"

#include <numeric>

namespace tesoura::collapse {
namespace {

using test::errorOf;
using test::within;
using testing::HasSubstr;

/// Chodraui's shortest plain channel, in table 9 of Grigoletti (2008).
Column testedChannel()
{
    return {.profile = parseDesignation("U 100x50x2.38"),
            .length = 0.85,
            .plateOffset = 0.0675,
            .fy = 375e6,
            .fu = 513e6,
            .e = 205e9,
            .sense = Sense::Positive,
            .coarseness = 2};
}

double largestFlaw(const Column& column)
{
    const ShellMesh mesh = shellMesh(column, 1);
    double largest = 0;
    for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
        largest = std::max(largest, norm(mesh.nodes[node] - mesh.perfect[node]));
    }
    return largest;
}

TEST(Collapse, AShortCoarseColumnAgreesWithItsTest)
{
    int calls = 0;
    const Prediction prediction = predict(testedChannel(), {.grown = [&](const std::vector<Trial>&) { ++calls; }});
    // The test gave 119 kN, and the thesis's own shell models are within 22 % of the tests.
    EXPECT_THAT(prediction.force, within(119e3, 0.22));
    EXPECT_THAT(prediction.directStrength, within(118.9e3, 0.02));
    const Trial& trial = prediction.trials.at(0);
    EXPECT_TRUE(trial.pastPeak());
    EXPECT_GT(calls, 0);
    // It starts at the stiffness EA/L of the 715 mm between the plates.
    EXPECT_THAT(trial.curve[1].y / trial.curve[1].x, within(205e9 * 457.4e-6 / 0.715, 0.02));
}

TEST(Collapse, TheMeshHoldsTheSteelOfTheProfile)
{
    for (const char* name : {"Ue 125x50x25x2.38", "Z45 150x60x20x2", "CX 100x100x20x2", "L 60x3"}) {
        Column column = testedChannel();
        column.profile = parseDesignation(name);
        const ShellMesh mesh = shellMesh(column, 1);
        double volume = 0;
        for (const Shell& shell : mesh.shells) {
            const auto between = [&](std::size_t a, std::size_t b) {
                return norm(mesh.perfect[shell.nodes[a]] - mesh.perfect[shell.nodes[b]]);
            };
            volume += shell.rigid ? 0 : (between(0, 4) + between(4, 1)) * between(1, 2) * shell.thickness;
        }
        EXPECT_THAT(volume, within(sectionProperties(column.profile).area * 0.715, 0.003)) << name;
    }
}

TEST(Collapse, ImperfectionsHaveTheirStatedSizes)
{
    Column column = testedChannel();
    column.profile = parseDesignation("Ue 125x50x25x2.38");
    column.imperfections = {1e-9, 0.14, 0};
    EXPECT_THAT(largestFlaw(column), within(0.14 * 2.38e-3, 0.03));
    column.imperfections = {1e-9, 0, 0.64};
    EXPECT_THAT(largestFlaw(column), within(0.64 * 2.38e-3, 0.03));

    // The bow is the strip model's own mode at a length where flexure governs: the section moves along x, whole.
    const strip::ModeShape flexure = strip::modeShape(column.profile, {}, strip::compression, 20);
    for (const strip::NodeMotion& motion : flexure.motions) {
        EXPECT_NEAR(std::abs(motion.across.x), 1, 0.01);
    }
    column.imperfections = {1.0 / 1500, 0, 0};
    const ShellMesh mesh = shellMesh(column, -1);
    std::vector<double> middle;
    for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
        if (std::abs(mesh.perfect[node].z - 0.425) < 1e-9) {
            middle.push_back(mesh.nodes[node].x - mesh.perfect[node].x);
        }
    }
    EXPECT_THAT(std::accumulate(middle.begin(), middle.end(), 0.0) / static_cast<double>(middle.size()),
                within(-0.85 / 1500, 1e-6));
}

TEST(Collapse, NoRunThatFailsGivesALoad)
{
    EXPECT_THAT(errorOf([] { predict(testedChannel(), {"no-such-solver"}); }),
                HasSubstr("\"no-such-solver\" was not found"));
    EXPECT_THAT(errorOf([] { predict(testedChannel(), {"true"}); }), HasSubstr("stopped before the peak"));
    EXPECT_EQ(errorOf([] { predict(testedChannel(), {.progress = {[] { return true; }}}); }), "Cancelled");
    EXPECT_FALSE((Trial{.curve = {{0, 0}, {1, 100}, {2, 99.9}}}.pastPeak()));
    Column pair = testedChannel();
    pair.profile = parseDesignation("2U 100x50x2");
    EXPECT_THAT(errorOf([&] { predict(pair); }), HasSubstr("single cold-formed profile"));
}

TEST(Collapse, AHalfPrintedIncrementWaitsForTheRest)
{
    const ShellMesh mesh{.nodes = {{}}};
    std::string printed =
        " displacements (vx,vy,vz) for set PIN2 and time 0.1\n\n 3 0 0 -2.5E-01\n 5 0 0 -4.0E+03\n 1 1.0E+00 0 0";
    EXPECT_TRUE(takeIncrements(printed, mesh).empty());
    printed += "\n";
    const Increment increment = takeIncrements(printed, mesh).at(0);
    EXPECT_EQ(std::tuple(increment.shortening, increment.force, increment.displacements.at(0).x),
              std::tuple(0.25e-3, 4000.0, 1e-3));
}

} // namespace
} // namespace tesoura::collapse
