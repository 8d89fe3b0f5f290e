// Sections under axial force and biaxial bending.
#include "tests/core/concrete/sections.h"
#include "tests/support/expect.h"

#include <random>

namespace tesoura::concrete {
namespace {

using namespace test;

std::vector<CrossSection> everyShape()
{
    return {namedSection("RET 400x400"),
            namedSection("RET 2000x200"),
            namedSection("CIR 500"),
            namedSection("PL 600x800x250x250"),
            namedSection("PU 2000x1500x200x200"),
            polygonSection({{0, 0}, {900, 0}, {200, 700}}),
            polygonSection({{0, 600}, {1000, 600}, {1000, 400}, {600, 400}, {600, 0}, {400, 0}, {400, 400}, {0, 400}})};
}

bool holds(const Contour& outline, Vec2 point)
{
    bool inside = outline.round() && norm(point) < outline.radius;
    for (std::size_t index = 0; index < outline.corners.size(); ++index) {
        const Vec2 a = outline.corners[index];
        const Vec2 b = outline.corners[(index + 1) % outline.corners.size()];
        inside ^= (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
    }
    return inside;
}

/// The independent check: small fibres, and the law of 8.2.10.1 written out again.
Load byFibres(const Reinforced& reinforced, const StrainPlane& strain)
{
    constexpr int cells = 240;
    const Contour& outline = reinforced.section.outline;
    const Laws& laws = reinforced.laws;
    const Vec2 size{outline.extent({1, 0}) / cells, outline.extent({0, 1}) / cells};
    const Vec2 low{-outline.reach({-1, 0}), -outline.reach({0, -1})};
    Load sum;
    for (int cell = 0; cell < cells * cells; ++cell) {
        const int row = cell / cells;
        const Vec2 point = low + Vec2{(cell % cells + 0.5) * size.x, (row + 0.5) * size.y};
        const double shortening = std::min(strain.at(dot(point, strain.direction)), laws.peakStrain);
        if (shortening > 0 && holds(outline, point)) {
            const double force =
                laws.peak * (1 - std::pow(1 - shortening / laws.peakStrain, laws.exponent)) * size.x * size.y;
            sum = {sum.n + force, sum.mx + force * point.y, sum.my + force * point.x};
        }
    }
    return sum;
}

TEST(Resultants, ParabolaAndRectangleGiveTheTextbookBlock)
{
    // With 3.5 per mil at the face, the block is 17/21 full and acts at 99/238 of its depth.
    const Reinforced rectangle = smearedIn(namedSection("RET 600x200"), 28, 40);
    const double depth = 0.25;
    const Load block = concreteResultant(rectangle, {{0, 1}, 3.5e-3 * (1 - 0.3 / depth), 3.5e-3 / depth});
    EXPECT_THAT(block.n, within(17.0 / 21 * 17e6 * 0.2 * depth, 1e-12));
    EXPECT_THAT(block.mx / block.n, within(0.3 - 99.0 / 238 * depth, 1e-12));
    EXPECT_NEAR(block.my, 0, 1e-6);
}

TEST(Resultants, AgreeWithFibresForEveryLaw)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> any(0, 1);
    for (const char* name : {"RET 500x300", "CIR 600", "PL 600x800x250x200", "PU 1200x600x200x200"}) {
        for (const double fck : {30.0, 65.0, 90.0}) {
            const Reinforced reinforced = smearedIn(namedSection(name), fck, 40, ConcreteCode::Nbr6118_2023);
            const StrainPlane strain =
                ultimateStrain(reinforced, rotated({1, 0}, 7 * any(random)), 1.2 + 1.6 * any(random));
            const Load exact = concreteResultant(reinforced, strain);
            const Load fibres = byFibres(reinforced, strain);
            EXPECT_THAT(exact.n, within(fibres.n, 1e-3)) << name << ' ' << fck;
            EXPECT_LT(norm(exact.moment() - fibres.moment()), 1e-3 * norm(fibres.moment())) << name << ' ' << fck;
        }
    }
}

TEST(Laws, FollowTheEditions)
{
    // NBR 6118:2023, 8.2.8 and 8.2.10.1, worked out for C70.
    const Laws c70 = lawsOf(ConcreteCode::Nbr6118_2023, 70e6, 500e6);
    EXPECT_THAT(c70.peak, within(0.85 * 0.82983 * 50e6, 1e-4));
    EXPECT_THAT(c70.peakStrain, within(2.416e-3, 1e-3));
    EXPECT_THAT(c70.ultimateStrain, within(2.656e-3, 1e-4));
    EXPECT_THAT(c70.exponent, within(1.43744, 1e-5));
    EXPECT_THAT(lawsOf(ConcreteCode::Nbr6118_2003, 50e6, 500e6).peak, within(0.85 * 50e6 / 1.4, 1e-12));
    EXPECT_THAT(analysisModulus(ConcreteCode::Nbr6118_2003, 25e6), within(28e9, 1e-12));
    EXPECT_THAT(analysisModulus(ConcreteCode::Nbr6118_2023, 25e6), within(1.1 * 0.8625 * 28e9, 1e-12));
    EXPECT_FALSE(outsideClasses(ConcreteCode::Nbr6118_2003, 55e6).empty());
    EXPECT_FALSE(outsideClasses(ConcreteCode::Nbr6118_2023, 15e6).empty());
}

TEST(SteelNeeded, MatchesAnIndependentFibreSolver)
{
    // A fibre solver to NBR 6118:2003, itself checked with structuralcodes. The first is P3 of Rodrigues (2005).
    const auto area = [](const CrossSection& section, double fck, double cover, const Load& load) {
        return steelNeeded(smearedIn(section, fck, cover), load).area / si::mm2;
    };
    EXPECT_THAT(area(namedSection("RET 300x1000"), 35, 45, kilo(6360, 150, -630)), within(5931.3, 1e-3));
    EXPECT_THAT(area(namedSection("PL 600x800x250x250"), 30, 40, kilo(1500, -350, -550)), within(8350.7, 1e-3));
    EXPECT_THAT(area(namedSection("CIR 500"), 30, 45, kilo(1000, 240, -180)), within(2662.5, 1e-3));
    const CrossSection u = polygonSection(
        {{0, 0}, {2000, 0}, {2000, 1500}, {1800, 1500}, {1800, 200}, {200, 200}, {200, 1500}, {0, 1500}});
    EXPECT_THAT(area(u, 35, 40, kilo(10000, 6000, 2000)), within(20920.4, 1e-3));
}

TEST(SteelNeeded, MatchesClosedFormsAtThePoles)
{
    const Reinforced square = smearedIn(namedSection("RET 400x400"), 30, 40);
    EXPECT_THAT(steelNeeded(square, kilo(4000)).area, within((4000e3 - 0.85 * 30e6 / 1.4 * 0.16) / 420e6, 1e-8));
    EXPECT_THAT(steelNeeded(square, kilo(-600)).area, within(600e3 * 1.15 / 500e6, 1e-8));
    EXPECT_EQ(steelNeeded(square, kilo(1000, 30, 20)).area, 0);
    EXPECT_EQ(steelNeeded(square, kilo(0)).area, 0);
    EXPECT_THAT(sectionUse(square, 1e-3, kilo(-200)).utilisation, within(200e3 * 1.15 / 500e3, 1e-8));
}

TEST(SteelNeeded, RecoversTheSteelOfAnyUltimateState)
{
    std::mt19937 random(2);
    std::uniform_real_distribution<double> any(0, 1);
    std::set<std::string_view> domains;
    for (const CrossSection& section : everyShape()) {
        for (int trial = 0; trial < 400; ++trial) {
            const Reinforced reinforced =
                smearedIn(section, 20 + 70 * any(random), 25 + 35 * any(random), ConcreteCode::Nbr6118_2023);
            const double area = section.area * 0.1 * std::pow(1e-3, any(random));
            const FailureSurface surface(reinforced);
            const double angle = trial % 4 == 0 ? pi / 8 * trial : 7 * any(random);
            const UltimateState state{angle, lastStage * any(random)};
            const Load load = surface.unscaled(surface.at(state).with(area));
            domains.insert(domainOf(reinforced, surface.strain(state)));
            SCOPED_TRACE(testing::Message() << section.area << " m², trial " << trial);
            const SteelNeed need = steelNeeded(reinforced, load);
            ASSERT_LT(norm(surface.at(need.state.value()).with(need.area) - surface.scaled(load)), 1e-5);
            // Near the plane of symmetry of a thin U, one load can be an ultimate state of several areas.
            if (section.shape != Shape::ConcreteU) {
                ASSERT_THAT(need.area, within(area, 1e-5));
                ASSERT_THAT(sectionUse(reinforced, area, load).utilisation, within(1, 1e-5));
            }
        }
    }
    EXPECT_THAT(domains, testing::ElementsAre("1", "2", "3", "4", "4a", "5"));
}

TEST(SteelNeeded, ScreeningChangesNothing)
{
    std::mt19937 random(3);
    std::normal_distribution<double> any(0, 1);
    for (const CrossSection& section : everyShape()) {
        const Reinforced reinforced = smearedIn(section, 35, 45);
        const FailureSurface surface(reinforced);
        const InscribedSurface inscribed(surface);
        for (int trial = 0; trial < 40; ++trial) {
            std::vector<Load> loads;
            double expected = 0.004 * section.area;
            for (int count = 0; count < 8; ++count) {
                loads.push_back(surface.unscaled({0.15 * any(random), 0.15 * any(random), 0.6 + 0.25 * any(random)}));
                expected = std::max(expected, steelNeeded(reinforced, loads.back()).area);
            }
            ASSERT_THAT(steelNeeded(reinforced, inscribed, loads, 0.004 * section.area).area, within(expected, 1e-6));
        }
    }
}

TEST(Envelopes, LieOnTheSurface)
{
    const Reinforced angle = smearedIn(namedSection("PL 600x800x250x250"), 30, 40);
    const std::vector<Load> ring = momentEnvelope(angle, 4e-3, 2000e3, 24);
    ASSERT_EQ(ring.size(), 25U);
    for (const Load& load : ring) {
        EXPECT_THAT(load.n, within(2000e3, 1e-8));
        EXPECT_THAT(steelNeeded(angle, load).area, within(4e-3, 1e-6));
    }
    for (const Load& load : axialEnvelope(angle, 4e-3, {0, 1}, 24)) {
        EXPECT_THAT(steelNeeded(angle, load).area, within(4e-3, 1e-5));
    }
    EXPECT_TRUE(momentEnvelope(angle, 4e-3, 1e8).empty());
}

TEST(Inset, DropsChamfersAndRefusesThinNecks)
{
    const CrossSection chamfered = polygonSection({{0, 0}, {200, 0}, {390, 0}, {400, 10}, {400, 400}, {0, 400}});
    EXPECT_THAT(inset(chamfered.outline, 0.04)->length(), within(4 * 0.32, 1e-9));
    EXPECT_FALSE(inset(namedSection("RET 400x80").outline, 0.04));
    EXPECT_FALSE(inset(namedSection("PL 600x600x70x300").outline, 0.04));
    const CrossSection waisted = polygonSection({{0, 0}, {500, 270}, {1000, 0}, {1000, 600}, {500, 330}, {0, 600}});
    EXPECT_FALSE(inset(waisted.outline, 0.04));
}

} // namespace
} // namespace tesoura::concrete
