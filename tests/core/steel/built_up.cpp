// Battened pairs, in each arrangement.
#include "core/steel/resistances.h"
#include "tests/core/steel/bars.h"

namespace tesoura::test {
namespace {

using enum Force;
using enum SteelCode;

TEST(BuiltUp, In2024)
{
    const std::vector<WorkedCase> cases{
        {"welded angles", "2L 76x6.4 lam x8 tr900", 250, Compression, {1500, 3600, 3600}, 1, 217.76},
        {"close spacers", "2L 76x6.4 lam x8 tr500", 250, Compression, {1500, 3600, 3600}, 1, 228.12},
        {"welded channels", "2U 150x50x9x5 lam x8 tr800", 250, Compression, {3000, 3000, 3000}, 1, 305.39},
        {"star", "XL 76x6.4 lam x8 tr900", 250, Compression, {5000, 2000, 500}, 1, 152.78},
        {"battened channels", "UU 150x50x9x5 lam x150 tr800", 250, Compression, {3000, 8000, 3000}, 1, 251.6},
        {"diamond", "VV 76x6.4 lam x150 tr900", 250, Compression, {1500, 6000, 500}, 1, 148.61},
        {"one part governs", "LL 76x6.4 lam x250 tr1500", 250, Compression, {1000, 0, 0}, 1, 249.34},
        {"across the gap", "LL 76x6.4 lam x250 tr1500", 250, Right, {}, 1, 22.531},
        {"FLT inelastic", "2U 150x50x9x5 lam x8 tr800", 250, Sagging, {0, 0, 0, 4000}, 1, 27.769},
        {"as far apart as the braces", "UU 150x50x9x5 lam x400 tr3000", 250, Sagging, {0, 0, 0, 3000}, 1, 25.431},
    };
    expectWorked(Nbr8800_2024, cases);
}

TEST(BuiltUp, In2008)
{
    const std::vector<WorkedCase> cases{
        {"spacers take nothing off", "2L 76x6.4 lam x8 tr900", 250, Compression, {1500, 3600, 3600}, 1, 228.12},
    };
    expectWorked(Nbr8800_2008, cases);
}

TEST(BuiltUp, BoltedSpacersCountAsCarvalhosBattensDo)
{
    steel::Bar bolted = barOf("2L 76x6.4 lam x8 tr900", Nbr8800_2024, 250, {.kly = 6000});
    bolted.connection.netAreaRatio = 0.85;
    const SectionProperties pair = sectionProperties(bolted.profile);
    const SectionProperties part = sectionProperties(singlePart(bolted.profile));
    // Carvalho (1999), equation 4.30, in the elastic range.
    const double euler = square(pi) * 200e6 * pair.area / (36 * pair.area / pair.iy + 0.81 * part.area / part.i2);
    EXPECT_THAT(workedStrength(bolted, Compression), within(0.877 * euler / 1.1, 1e-9));

    bolted.code = Aisi1996;
    bolted.profile = barOf("LL 50x4.75x150 tr900", Aisi1996, 250).profile;
    bolted.lengths.kly = 12;
    const SectionProperties wide = sectionProperties(bolted.profile);
    const SectionProperties angle = sectionProperties(singlePart(bolted.profile));
    const double ideal = 144 * wide.area / wide.iy + 0.81 * angle.area / angle.i2;
    EXPECT_THAT(workedStrength(bolted, Compression),
                within(0.85 * 0.877 * square(pi) * 200e6 * wide.area / ideal, 1e-9));
}

TEST(BuiltUp, BattensAreAtTheThirdsUnlessGiven)
{
    const Spans spans{3000, 3000, 3000};
    EXPECT_EQ(workedStrength(barOf("VV 50x3x150", Aisi1996, 250, spans), Compression),
              workedStrength(barOf("VV 50x3x150 tr1000", Aisi1996, 250, spans), Compression));
}

TEST(BuiltUp, SpacersMustBeCloseEnough)
{
    const steel::Bar bar = barOf("2L 76x6.4 lam x8 tr1200", Nbr8800_2008, 250, {2000, 2000, 2000});
    const SectionProperties part = sectionProperties(singlePart(bar.profile));
    const double slendernessRatio = 1.2 / 2 * std::sqrt(part.ix / part.i2);
    for (const auto& [code, fraction] : {std::pair{Nbr8800_2008, 0.5}, {Nbr8800_2024, 0.75}}) {
        steel::Bar edition = bar;
        edition.code = code;
        const steel::Resistance found = steel::resistance(edition, steel::Action::Compression);
        EXPECT_EQ(found.limit, steel::Mode::BetweenBattens);
        EXPECT_THAT(found.limitRatio, within(slendernessRatio / fraction, 1e-9));
    }
}

TEST(BuiltUp, ShearAcrossTheGapBendsTheParts)
{
    // 4·W1·σ1/L1, from the separate calculation.
    const steel::Bar bar = barOf("LL 76x6.4 lam x250 tr1500", Nbr8800_2024, 250, {1000, 1000, 500});
    EXPECT_THAT(*steel::resistance(bar, steel::Action::ShearX).value, within(2476.7, 1e-3));
    const double squash = strengthOf(bar, Compression).value;
    EXPECT_THAT(steel::memberCheck(bar)->check({.n = -0.45 * squash, .vx = 0.45 * 2476.7}).utilisation,
                within(0.85, 1e-3));
}

TEST(BuiltUp, AWidePairBucklesSidewaysOnlyBetweenItsBattens)
{
    EXPECT_THAT(workedStrength(barOf("UU 100x50x2x300 tr2000", Nbr14762_2010, 345, {.lb = 6000}), Sagging),
                within(2 * workedStrength(barOf("U 100x50x2", Nbr14762_2010, 345, {.lb = 2000}), Sagging), 1e-9));
}

TEST(BuiltUp, RolledAnglesBentAcrossTheGapBuckleElastically)
{
    const steel::Bar bar = barOf("LL 76x6.4 lam x400 tr300", Nbr8800_2024, 250, {.lb = 9000});
    const SectionProperties s = sectionProperties(bar.profile);
    const double euler = square(pi / 9) * 200e9;
    EXPECT_THAT(workedStrength(bar, Right),
                within(std::sqrt(euler * s.ix * (euler * s.cw + 77e9 * s.j)) / 1.1e3, 1e-9));
}

TEST(BuiltUp, TwoChannelsBendAsTwiceOne)
{
    for (const auto method :
         {ColdFormedMethod::EffectiveWidth, ColdFormedMethod::EffectiveSection, ColdFormedMethod::DirectStrength}) {
        steel::Bar pair = barOf("2Ue 150x60x10x3", Nbr14762_2010, 345);
        pair.method = method;
        steel::Bar one = pair;
        one.profile = singlePart(pair.profile);
        for (const Force force : {Tension, Compression, Sagging, ShearY}) {
            EXPECT_THAT(workedStrength(pair, force), within(2 * workedStrength(one, force), 1e-6));
        }
    }
}

} // namespace
} // namespace tesoura::test
