#include "core/base/delimited.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/section/catalogue.h"
#include "core/section/designation.h"
#include "core/section/integrals.h"
#include "core/section/properties.h"
#include "tests/support/expect.h"

#include <random>

namespace tesoura {
namespace {

using si::mm;
using test::within;

SectionProperties named(const char* text)
{
    return sectionProperties(parseDesignation(text));
}

SectionProperties drawn(std::vector<Vec2> points, double thickness, bool closed = false)
{
    for (Vec2& point : points) {
        point = point * mm;
    }
    return sectionProperties(drawnProfile(points, thickness * mm, 0, closed));
}

// Timoshenko and Gere, Theory of Elastic Stability, table A-3; Carvalho (1999), example 8.
TEST(SectionProperties, ChannelHasItsClosedForms)
{
    const double b = 68.5, h = 147, t = 3;
    const SectionProperties s = drawn({{b, h}, {0, h}, {0, 0}, {b, 0}}, t);
    EXPECT_THAT(s.ix / si::mm4, within(t * h * h * (h + 6 * b) / 12, 1e-12));
    EXPECT_THAT(s.ix / si::mm4, within(3014800, 0.003));
    EXPECT_THAT(s.shearCentre.x / mm, within(-3 * b * b / (6 * b + h), 1e-12));
    EXPECT_THAT(s.cw / si::mm6, within(t * cube(b) * h * h / 12 * (3 * b + 2 * h) / (6 * b + h), 1e-12));
    EXPECT_THAT(s.cw / si::mm6, within(1554.3e6, 1e-4));
    EXPECT_EQ(s.symmetry, Symmetry::AboutX);
}

// Carvalho (1999), example 6.
TEST(SectionProperties, AnyOpenShape)
{
    const SectionProperties s = drawn({{50, 0}, {0, 0}, {0, 75}, {50, 75}, {50, 150}, {0, 150}}, 2.25);
    EXPECT_THAT(s.area / si::mm2, within(675, 1e-12));
    EXPECT_THAT(s.i1 / si::mm4, within(195.83e4, 1e-3));
    EXPECT_THAT(s.i2 / si::mm4, within(22.17e4, 1e-3));
    EXPECT_THAT(s.cw / si::mm6, within(1829e6, 1e-3));
    EXPECT_THAT(s.j / si::mm4, within(1139, 1e-3));
    EXPECT_EQ(s.symmetry, Symmetry::Point);
}

// Walls that meet at one point have their shear centre there, and do not warp.
TEST(SectionProperties, UnequalAngle)
{
    const SectionProperties s = drawn({{90, 10}, {10, 10}, {10, 50}}, 2);
    EXPECT_NEAR(norm(s.shearCentre - Vec2{10, 10} * mm), 0, 1e-14);
    EXPECT_NEAR(s.cw, 0, 1e-25);
    EXPECT_EQ(s.symmetry, Symmetry::None);
    EXPECT_EQ(named("L 60x3").symmetry, Symmetry::Diagonal);
    EXPECT_THAT(named("L 60x3").principal.angle, within(pi / 4, 1e-9));
}

// Bredt's formula, and Murray's warping constant of a box of one thickness.
TEST(SectionProperties, ClosedCells)
{
    const double b = 100, h = 200, t = 2;
    const SectionProperties box = drawn({{0, 0}, {b, 0}, {b, h}, {0, h}}, t, true);
    EXPECT_THAT(box.j / si::mm4, within(2 * t * square(b * h) / (b + h) + 2 * (b + h) * cube(t) / 3, 1e-12));
    EXPECT_THAT(box.cw / si::mm6, within(t * square(b * h) * square(h - b) / (24 * (b + h)), 1e-10));

    // A wall between two equal cells carries no flow.
    const Warping twin =
        warping({{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {0, 1}},
                 {{0, 1, 0.01}, {2, 1, 0.01}, {2, 3, 0.01}, {3, 4, 0.01}, {5, 4, 0.01}, {5, 0, 0.01}, {1, 4, 0.01}}});
    EXPECT_THAT(twin.j, within(4 * 4 * 0.01 / 6 + 7 * 1e-6 / 3, 1e-10));
}

// Galambos, Guide to Stability Design Criteria, chapter 5: Cw, the shear centre and βx of a singly symmetric I.
TEST(SectionProperties, SinglySymmetricI)
{
    const SectionProperties s = named("PS 500x200x10x6x300x16");
    const double top = 10 * cube(200) / 12, bottom = 16 * cube(300) / 12, h = 487;
    EXPECT_THAT(s.cw / si::mm6, within(h * h * top * bottom / (top + bottom), 1e-9));
    EXPECT_THAT(s.shearCentre.y / mm, within(8 + h * top / (top + bottom), 1e-9));
    // Kitipornchai and Trahair's estimate is good to a few per cent.
    EXPECT_THAT(s.principal.betaX / mm,
                within(0.9 * h * (2 * bottom / (top + bottom) - 1) * (1 - square(s.iy / s.ix)), 0.06));
    EXPECT_EQ(s.symmetry, Symmetry::AboutY);
}

TEST(SectionProperties, PlasticModuliAndSolids)
{
    // The plastic axis of this T halves 3900 mm² at 9.75 mm into the flange.
    EXPECT_THAT(named("T 200x200x10x10").zx / si::mm3,
                within(200 * square(9.75) / 2 + 200 * square(0.25) / 2 + 1900 * 95.25, 1e-8));
    EXPECT_THAT(named("TC 168.3x16").area / si::mm2, within(pi * 152.3 * 16, 1e-12));
    EXPECT_THAT(named("BR 20").zx / si::mm3, within(8000.0 / 6, 1e-12));
    // Timoshenko and Goodier: β = 0.229 for sides of 2 to 1.
    EXPECT_THAT(named("RET 600x300").j, within(0.229 * 0.6 * cube(0.3), 2e-3));
    EXPECT_THAT(named("RET 600x300").ix, within(0.3 * cube(0.6) / 12, 1e-12));
    EXPECT_THAT(named("PU 1000x600x200x150").area, within(0.15 + 2 * 0.45 * 0.2, 1e-12));
}

// NBR 6355's tables.
TEST(SectionProperties, ColdFormedAreasHaveTrueBends)
{
    for (const auto& [name, area] : {std::pair{"Ue 150x60x20x2", 593.7},
                                     {"Ue 300x100x25x2.65", 1411.0},
                                     {"Z45 125x50x17x2.25", 561.3},
                                     {"Cr 100x75x20x2.25", 675.5},
                                     {"L 80x8", 1161.1},
                                     {"U 50x25x1.2", 115.3}}) {
        EXPECT_THAT(named(name).area / si::mm2, within(area, 5e-4)) << name;
    }
    EXPECT_THAT(named("Ue 150x60x20x2").cw / si::mm6, within(1443.5e6, 0.003));
}

TEST(SectionProperties, PairsFollowSteiner)
{
    const SectionProperties one = named("L 45x3");
    const double x = one.centroid.x;
    EXPECT_THAT(named("LL 45x3x150").iy, within(2 * (one.iy + one.area * square(0.075 - x)), 1e-10));
    EXPECT_THAT(named("2L 45x3x8").iy, within(2 * (one.iy + one.area * square(0.004 + x)), 1e-10));
    EXPECT_THAT(named("2L 45x3x8").ix, within(2 * one.ix, 1e-10));
    EXPECT_THAT(named("VV 45x3x120").ix, within(2 * one.i1, 1e-10));
    EXPECT_THAT(named("XL 45x3x8").i2, within(2 * one.i1, 1e-10));
    EXPECT_EQ(named("UU 100x50x2x160").symmetry, Symmetry::Double);
}

TEST(SectionProperties, DoNotDependOnHowTheShapeWasDrawn)
{
    std::mt19937 random(2);
    std::uniform_real_distribution<double> any(-1, 1);
    for (int trial = 0; trial < 50; ++trial) {
        std::vector<Vec2> points{{0, 0}};
        for (int wall = 0; wall < 5; ++wall) {
            points.push_back(points.back() + rotated({50 + 30 * any(random), 0}, 1.4 * any(random)));
        }
        const double angle = pi * any(random);
        std::vector<Vec2> moved;
        for (auto point = points.rbegin(); point != points.rend(); ++point) {
            moved.push_back(rotated({point->x, -point->y}, angle) + Vec2{900, -400});
        }
        const SectionProperties a = drawn(points, 2);
        const SectionProperties b = drawn(moved, 2);
        EXPECT_THAT(b.i2, within(a.i2, 1e-8));
        EXPECT_THAT(b.cw, within(a.cw, 1e-8));
        EXPECT_THAT(b.polarRadiusSquared(), within(a.polarRadiusSquared(), 1e-8));
    }
}

TEST(Catalogue, ComputedPropertiesAgreeWithThePublishedOnes)
{
    const std::vector<TextRow> rows = parseDelimited(readFile("tests/core/section/published.csv"));
    ASSERT_EQ(rows.size(), 631);
    for (const TextRow& row : std::span(rows).subspan(1)) {
        const Profile profile = parseDesignation(row.cells[0]);
        const SectionProperties s = sectionProperties(profile);
        const std::array computed{s.area * 1e4, s.ix * 1e8, s.iy * 1e8, s.zx * 1e6, s.j * 1e8, s.cw * 1e12};
        // The inch series have root and toe radii that their tables do not give.
        const double tolerance = row.cells[0].find("in") == std::string::npos ? 0.03 : 0.07;
        for (std::size_t index = 0; index < computed.size(); ++index) {
            if (const std::optional<double> published = parseNumber(row.cells[index + 1])) {
                const double rounding = *published == std::round(*published) ? 0.5 : 0.05;
                EXPECT_NEAR(computed[index], *published, tolerance * *published + rounding)
                    << row.cells[0] << " " << rows[0].cells[index + 1];
            }
        }
    }
}

TEST(Catalogue, OutlinesHoldTheAreaOfTheCentreLine)
{
    for (const CatalogueEntry& entry : catalogue()) {
        if (isColdFormed(entry.profile.shape) || entry.series == "TR") {
            EXPECT_THAT(moments(outline(entry.profile), {}).area, within(sectionProperties(entry.profile).area, 0.003))
                << entry.name;
        }
    }
}

} // namespace
} // namespace tesoura
