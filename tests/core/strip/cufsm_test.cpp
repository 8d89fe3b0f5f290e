// Curves, minima and pure modes against CUFSM 5.75, with its mesh converged to 0.2 %. E = 200 GPa, and ν = 0.3.
#include "core/strip/ends.h"
#include "tests/core/strip/shapes.h"
#include "tests/support/expect.h"

namespace tesoura::strip {
namespace {

using test::within;

/// In mm and MPa. A zero is a value that was not taken.
struct PeerCase {
    const char* name;
    std::vector<Vec2> points;
    double thickness;
    bool bent;
    std::vector<double> curve; ///< At 20, 50, 100, 200, 500, 1000, 2500 and 6000 mm.
    std::vector<Vec2> minima;
    double pureLocal;
    double pureDistortional;
    double atPureDistortional;
};

// clang-format off
const std::vector<PeerCase> peerCases{
    {"asymmetric", {{80, 25}, {80, 0}, {0, 0}, {0, 160}, {50, 160}, {59, 148}}, 1.5, false,
     {1050.6, 201.51, 93.153, 109.08, 198.38, 226.69, 107.52, 23.232},
     {{125.32, 87.978}, {837.42, 222.12}}, 88.522, 245.8, 0},
    {"equal angle", {{80, 0}, {0, 0}, {0, 80}}, 3, false,
     {4126.9, 745.88, 266.42, 147.35, 113.8, 107.49, 84.06, 14.644},
     {}, 0, 0, 0},
    {"hat", {{-30, 0}, {0, 0}, {0, 80}, {100, 80}, {100, 0}, {130, 0}}, 1.5, false,
     {1106.6, 272.58, 202.76, 347.46, 661.49, 227.25, 51.313, 14.052},
     {{88.62, 199.98}}, 200.31, 353.74, 0},
    {"hat", {{-30, 0}, {0, 0}, {0, 80}, {100, 80}, {100, 0}, {130, 0}}, 1.5, true,
     {1108.2, 280.37, 231.4, 470.54, 2190.1, 4084.2, 2720.5, 772.11},
     {{80.73, 220.37}}, 220.71, 0, 0},
    {"lipped angle", {{80, 20}, {80, 0}, {0, 0}, {0, 80}, {20, 80}}, 2, false,
     {2050.3, 582.49, 491.91, 754.45, 308.51, 101.44, 39.666, 22.845},
     {{81.58, 475.9}}, 482.55, 769.45, 0},
    {"lipped channel", {{60, 15}, {60, 0}, {0, 0}, {0, 100}, {60, 100}, {60, 85}}, 1.2, false,
     {708.72, 177.52, 144.29, 277.24, 238.96, 325.68, 78.378, 18.588},
     {{81.52, 138}, {604.01, 225.97}}, 138.34, 243.61, 226.44},
    {"lipped channel", {{75, 20}, {75, 0}, {0, 0}, {0, 200}, {75, 200}, {75, 180}}, 2, false,
     {1845.5, 331.26, 125.03, 108.2, 206.43, 227.04, 201.96, 42.94},
     {{155.22, 100.8}, {701.18, 196.65}}, 101.29, 231.52, 198.82},
    {"lipped channel", {{75, 20}, {75, 0}, {0, 0}, {0, 200}, {75, 200}, {75, 180}}, 2, true,
     {2105.4, 673.77, 503.82, 639.69, 442.71, 491.41, 357.38, 70.971},
     {{111.01, 499.99}, {668.89, 391.9}}, 505.38, 422.15, 392.37},
    {"lipped channel", {{50, 15}, {50, 0}, {0, 0}, {0, 250}, {50, 250}, {50, 235}}, 1.5, false,
     {1030.3, 177.4, 58.426, 38.162, 57.008, 93.02, 86.811, 16.712},
     {{188.88, 38.032}}, 38.668, 88.356, 61.644},
    {"lipped z", {{-84.1421, 14.1421}, {-70, 0}, {0, 0}, {0, 200}, {70, 200}, {84.1421, 185.8579}}, 1.8, false,
     {1494.9, 268.37, 101.45, 87.588, 126.55, 178.7, 157.76, 28.178},
     {{155.34, 81.92}, {564.26, 125.26}}, 82.601, 145.38, 127},
    {"lipped z", {{-84.1421, 14.1421}, {-70, 0}, {0, 0}, {0, 200}, {70, 200}, {84.1421, 185.8579}}, 1.8, true,
     {1741.3, 592.05, 422.69, 506.03, 250.43, 397.74, 314.36, 58.996},
     {{112.47, 418.35}, {551.81, 246.78}}, 423.75, 260.46, 247.23},
    {"plain channel", {{50, 0}, {0, 0}, {0, 100}, {50, 100}}, 2, false,
     {1910.8, 419.53, 223.71, 237.39, 657.44, 326.34, 80.033, 14.284},
     {{133.45, 210.15}}, 210.42, 0, 0},
    {"plain channel", {{50, 0}, {0, 0}, {0, 100}, {50, 100}}, 2, true,
     {1913.8, 437.76, 265.63, 341.35, 1001.1, 632.05, 134.58, 40.49},
     {{111.72, 263}}, 263.59, 0, 0},
    {"sigma", {{65, 20}, {65, 0}, {0, 0}, {0, 45}, {16, 61}, {16, 139}, {0, 155}, {0, 200}, {65, 200}, {65, 180}}, 1.6, false,
     {1330.9, 444.5, 575.07, 1020.6, 419.7, 255.91, 138.52, 27.099},
     {{59.23, 429.55}}, 439.31, 307.75, 242.36},
};
// clang-format on

Signature signatureOf(const PeerCase& peer)
{
    return signature(test::chainMm(peer.points, peer.thickness), {}, peer.bent ? Loading{.mx = 1} : compression,
                     {{0.02, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 6}});
}

TEST(Cufsm, CurvesAndMinima)
{
    for (const PeerCase& peer : peerCases) {
        SCOPED_TRACE(peer.name);
        const Signature found = signatureOf(peer);
        for (std::size_t index = 0; index < peer.curve.size(); ++index) {
            EXPECT_THAT(found.curve.at(index).stress / si::MPa, within(peer.curve[index], 3e-3));
        }
        ASSERT_EQ(found.minima.size(), peer.minima.size());
        for (std::size_t index = 0; index < peer.minima.size(); ++index) {
            EXPECT_THAT(found.minima[index].length / si::mm, within(peer.minima[index].x, 0.01));
            EXPECT_THAT(found.minima[index].stress / si::MPa, within(peer.minima[index].y, 3e-3));
        }
    }
}

TEST(Cufsm, PureModes)
{
    for (const PeerCase& peer : peerCases) {
        SCOPED_TRACE(peer.name);
        const Signature found = signatureOf(peer);
        const PureMinimum local = found.pureLocalMinimum.value_or(PureMinimum{});
        const PureMinimum distortional = found.pureDistortionalMinimum.value_or(PureMinimum{});
        for (const auto& [ours, theirs] : {std::pair{local.pure, peer.pureLocal},
                                           {distortional.pure, peer.pureDistortional},
                                           {distortional.conventional, peer.atPureDistortional}}) {
            if (theirs > 0) {
                EXPECT_THAT(ours / si::MPa, within(theirs, 3e-3));
            }
        }
    }
}

TEST(Cufsm, ParticipationAtThePureModesLengths)
{
    const auto wide = participations(test::lippedChannel(200, 75, 20, 2), {}, compression, {0.154, 0.776});
    EXPECT_NEAR(wide.at(0).local, 0.9786, 0.015);
    EXPECT_NEAR(wide.at(1).distortional, 0.8078, 0.015);
    const auto small = participations(test::lippedChannel(100, 60, 15, 1.2), {}, compression, {0.081, 0.626});
    EXPECT_NEAR(small.at(0).local, 0.9861, 0.015);
    EXPECT_NEAR(small.at(1).distortional, 0.9389, 0.015);
}

TEST(Cufsm, ClampedEnds)
{
    EXPECT_THAT(memberBuckling(test::lippedChannel(100, 60, 15, 1.2), {}, compression, Ends::Clamped, 0.8).stress,
                within(139.5355e6, 3e-3));
}

} // namespace
} // namespace tesoura::strip
