// What must hold for every shape under every standard.
#include "core/base/parallel.h"
#include "core/base/units.h"
#include "core/section/catalogue.h"
#include "core/section/designation.h"
#include "core/steel/resistances.h"
#include "tests/core/steel/bars.h"

#include <random>

namespace tesoura::test {
namespace {

using enum Force;
using enum SteelCode;

/// The standards' own constants are rounded, so that their curves step up by as much as this where branches meet.
constexpr double roundedConstants = 1.003;

std::vector<steel::Bar> everyKindOfBar()
{
    std::vector<steel::Bar> bars;
    for (const char* name : {"W 310x38.7",
                             "PS 600x200x16x6.3",
                             "PS 1000x300x12.5x6.3",
                             "PS 300x200x16x9.5",
                             "PS 500x250x16x8x180x12.5",
                             "U 200x75x10x6 lam",
                             "T 200x100x10x10",
                             "L 76x6.4 lam",
                             "L 120x80x5 lam",
                             "TC 168.3x8",
                             "TR 250x100x4",
                             "TR 100x200x6",
                             "BR 25",
                             "2L 76x6.4 lam x8",
                             "LL 76x6.4 lam x250",
                             "VV 76x6.4 lam x150",
                             "XL 76x6.4 lam x8",
                             "2U 150x50x9x5 lam x8",
                             "UU 150x50x9x5 lam x200",
                             "U 100x50x2",
                             "Ue 150x60x10x3",
                             "Ue 100x50x17x1.2",
                             "L 80x50x3",
                             "Cr 75x75x20x2",
                             "Z 100x50x4.75",
                             "Z90 100x50x17x1.2",
                             "Z45 150x60x20x2",
                             "CX 200x100x2",
                             "CX 150x120x20x2",
                             "2U 100x50x2",
                             "UU 100x50x2x200",
                             "2Ue 150x60x10x3",
                             "2L 50x3x6",
                             "LL 50x3x150",
                             "VV 50x3x150",
                             "XL 50x3x6"}) {
        for (const SteelCode code : {Aisi1996, Nbr8800_1986, Nbr8800_2008, Nbr8800_2024, Nbr14762_2010}) {
            steel::Bar bar = barOf(name, code, 345);
            if (steel::refusalOf(bar)) {
                continue;
            }
            bars.push_back(bar);
            for (const auto method : {ColdFormedMethod::EffectiveSection, ColdFormedMethod::DirectStrength}) {
                bar.method = method;
                if (code == Nbr14762_2010) {
                    bars.push_back(bar);
                }
            }
            bar.connection.oneLeg = true;
            if (steel::isAngle(bar.profile.shape) && !isPair(bar.profile)) {
                bars.push_back(bar);
            }
        }
    }
    return bars;
}

std::string nameOfBar(const steel::Bar& bar)
{
    return designation(bar.profile) + ", code " + std::to_string(static_cast<int>(bar.code)) + ", method " +
           std::to_string(static_cast<int>(bar.method));
}

TEST(SteelProperties, NoResistanceGrowsOrJumpsWithLength)
{
    constexpr double growth = 1.02;
    std::mt19937 random(1);
    std::uniform_real_distribution<double> fraction(0.3, 1);
    for (steel::Bar bar : everyKindOfBar()) {
        const steel::Lengths shape{1, fraction(random), fraction(random), fraction(random), fraction(random)};
        const double cb = 1 / fraction(random);
        // Welded spacers count from a slenderness of 40 in 2024, which is a jump of the standard's own.
        bar.connection.netAreaRatio = 0.9;
        for (const Force force : {Compression, Sagging, Hogging, Right, Left}) {
            bar.lengths = {};
            const double braced = strengthOf(bar, force, cb).value;
            double before = 0;
            for (double length = 0.1; length < 30; length *= growth) {
                bar.lengths = {length, length * shape.klx, length * shape.kly, length * shape.klz, length * shape.lb};
                const double now = strengthOf(bar, force, cb).value;
                const bool falls =
                    now <= braced * roundedConstants && (before == 0 || now <= before * roundedConstants);
                if (!falls || !(now * square(growth) * 1.01 >= before)) {
                    ADD_FAILURE() << nameOfBar(bar) << ", force " << static_cast<int>(force) << ": " << before << " to "
                                  << now << " at " << length;
                    break;
                }
                before = now;
            }
        }
    }
}

// Over 1 % of thickness a resistance gains at most 4 %, and the standards' own steps between branches are under 3 %.
TEST(SteelProperties, NoResistanceJumpsWithThickness)
{
    for (const auto& [name, code] : {std::pair{"U 150x60x6", Nbr14762_2010},
                                     {"Ue 150x60x20x5", Aisi1996},
                                     {"CX 200x100x6", Nbr14762_2010},
                                     {"PS 400x300x24x20", Nbr8800_2008},
                                     {"PS 400x300x24x20", Nbr8800_2024},
                                     {"TR 200x150x12", Nbr8800_2008},
                                     {"TR 200x150x12", Nbr8800_2024},
                                     {"TC 500x14", Nbr8800_2024}}) {
        for (const Force force : {Compression, Sagging, Right, Left, ShearY}) {
            steel::Bar bar = barOf(name, code, 345, {1500, 1500, 1500, 1500});
            double before = strengthOf(bar, force).value;
            for (int thinning = 0; thinning < 150; ++thinning) {
                Profile& p = bar.profile;
                for (double* thickness : {&p.thickness, &p.flangeThickness, &p.bottomThickness, &p.radius}) {
                    *thickness /= 1.01;
                }
                const double now = strengthOf(bar, force).value;
                ASSERT_TRUE(now < 1.03 * before && now > 0.93 * before)
                    << nameOfBar(bar) << ", force " << static_cast<int>(force) << ": " << before << " to " << now;
                before = now;
            }
        }
    }
}

TEST(SteelProperties, EveryExplanationHoldsAndMoreForceIsNeverBetter)
{
    std::mt19937 random(2);
    std::uniform_real_distribution<double> unit(-1, 1);
    for (steel::Bar bar : everyKindOfBar()) {
        SCOPED_TRACE(nameOfBar(bar));
        const double length = 2.2 + 2 * unit(random);
        bar.lengths = {length, length, length / 2, length, length / 2};
        const double force = 30e6 * sectionProperties(bar.profile).area;
        const double moment = force * bar.profile.depth / 5;
        const auto check = steel::memberCheck(bar);
        for (const double sense : {-1.0, 1.0}) {
            const steel::Demand d{sense * force,
                                  force * unit(random),
                                  force * unit(random) / 10,
                                  moment * unit(random) / 9,
                                  sense * moment,
                                  sense * moment / 3,
                                  1.3,
                                  false};
            const double utilisation = check->check(d).utilisation;
            EXPECT_TRUE(utilisation > 0 && std::isfinite(utilisation));
            EXPECT_GE(check->check({2 * d.n, 2 * d.vy, 2 * d.vx, 2 * d.t, 2 * d.mx, 2 * d.my, d.cb, false}).utilisation,
                      utilisation);
            for (const Calculation& calculation : check->explain(d)) {
                EXPECT_TRUE(stepsHold(calculation.steps));
            }
        }
    }
}

TEST(SteelProperties, ManyThreadsGiveTheCatalogueTheSameResistances)
{
    const std::vector<CatalogueEntry>& entries = catalogue();
    const auto compression = [&](std::size_t index) {
        const Profile& profile = entries[index].profile;
        const steel::Bar bar =
            barOf(profile, isColdFormed(profile.shape) ? Aisi1996 : Nbr8800_2024, 250, {2000, 2000, 2000});
        return steel::resistance(bar, steel::Action::Compression, 1, Working::Recording::Off).value.value_or(0);
    };
    std::vector<double> together(entries.size());
    parallelFor(entries.size(), [&](std::size_t index) { together[index] = compression(index); });
    for (std::size_t index = 0; index < entries.size(); ++index) {
        EXPECT_TRUE(together[index] > 0 && together[index] == compression(index)) << entries[index].name;
    }
}

} // namespace
} // namespace tesoura::test
