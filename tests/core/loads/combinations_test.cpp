// Expected sums are written out from NBR 8800:2008, 4.7.7 and tables 1 and 2.
#include "core/loads/combinations.h"
#include "tests/support/expect.h"

namespace tesoura::loads {
namespace {

using enum LoadKind;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

LoadCase caseOf(const char* id, LoadKind kind, std::vector<std::string> withWinds = {})
{
    return {.id = id, .kind = kind, .withWinds = std::move(withWinds)};
}

std::vector<std::string> sums(const std::vector<LoadCase>& cases, LimitState state, const CombinationRules& rules = {})
{
    std::vector<std::string> titles;
    for (const Combination& combination : makeCombinations(cases, rules)) {
        if (combination.state == state) {
            titles.push_back(combination.title);
        }
    }
    return titles;
}

std::vector<LoadCase> roofCases()
{
    return {caseOf("G", SteelWeight),
            caseOf("Q", RoofLive),
            caseOf("W1", Wind),
            caseOf("W2", Wind),
            caseOf("P1", InternalPressure, {"W1"}),
            caseOf("P2", InternalPressure, {"W2"})};
}

TEST(Combinations, WindsExcludeEachOtherAndKeepTheirInternalPressures)
{
    EXPECT_THAT(sums(roofCases(), LimitState::Ultimate, {.liveLikeDead = true}),
                UnorderedElementsAre("1.25 G + 1.5 Q", "1.25 G + 1.5 Q + 0.84 W1 + 0.84 P1",
                                     "1.25 G + 1.5 Q + 0.84 W2 + 0.84 P2", "1.25 G + 1.4 W1 + 1.4 P1 + 1.2 Q",
                                     "1.25 G + 1.4 W2 + 1.4 P2 + 1.2 Q", "G + 1.4 W1 + 1.4 P1", "G + 1.4 W2 + 1.4 P2"));
}

TEST(Combinations, TheFactorsAreThoseOfTheTitle)
{
    const Combination uplift = makeCombinations(roofCases(), {.liveLikeDead = true})[5];
    EXPECT_EQ(uplift.id, "U6");
    EXPECT_THAT(uplift.factors, ElementsAre(LoadFactor{"G", 1}, LoadFactor{"W1", 1.4}, LoadFactor{"P1", 1.4}));
}

TEST(Combinations, Service)
{
    const std::vector cases{caseOf("G", Permanent), caseOf("Q", RoofLive), caseOf("W", Wind)};
    EXPECT_THAT(sums(cases, LimitState::Service),
                UnorderedElementsAre("G", "G + Q", "G + Q + 0.3 W", "G + W + 0.7 Q", "G + W"));
    EXPECT_THAT(sums(cases, LimitState::Service, {ServiceRule::Frequent}),
                UnorderedElementsAre("G", "G + 0.7 Q", "G + 0.3 W + 0.6 Q", "G + 0.3 W"));
    EXPECT_THAT(sums(cases, LimitState::Service, {ServiceRule::QuasiPermanent}),
                UnorderedElementsAre("G + 0.6 Q", "G"));
}

TEST(Combinations, AnInternalPressureWithNoListGoesWithEveryWindInTurn)
{
    const std::vector cases{caseOf("W", Wind), caseOf("P1", InternalPressure), caseOf("P2", InternalPressure)};
    EXPECT_THAT(sums(cases, LimitState::Ultimate), ElementsAre("1.4 W + 1.4 P1", "1.4 W + 1.4 P2"));
}

TEST(Combinations, EachLiveLoadLeadsAndActsAlone)
{
    const std::vector cases{caseOf("G", PermanentGeneral), caseOf("A", LiveOffice), caseOf("B", LiveDwelling)};
    EXPECT_THAT(sums(cases, LimitState::Ultimate),
                UnorderedElementsAre("1.5 G", "1.5 G + 1.5 A + 0.75 B", "1.5 G + 1.5 B + 1.05 A", "1.5 G + 1.5 A",
                                     "1.5 G + 1.5 B", "G + 1.5 A", "G + 1.5 B"));
    EXPECT_THAT(sums(cases, LimitState::Ultimate, {.grouped = true}), Contains("1.4 G + 1.4 B + 0.98 A"));
}

TEST(Combinations, LiveAndDeadLoadsMayRelieveEachOther)
{
    EXPECT_THAT(sums({caseOf("G", SteelWeight), caseOf("Q", RoofLive)}, LimitState::Ultimate),
                UnorderedElementsAre("1.25 G", "1.25 G + 1.5 Q", "G + 1.5 Q"));
}

TEST(Combinations, SettlementsAndTemperaturesMayBeAbsent)
{
    const std::vector cases{caseOf("G", Permanent), caseOf("R", LoadKind::Settlement), caseOf("T1", Temperature),
                            caseOf("T2", Temperature)};
    EXPECT_THAT(sums(cases, LimitState::Ultimate),
                testing::IsSupersetOf(
                    {"1.35 G + 1.2 R", "1.35 G", "1.35 G + 1.2 R + 1.2 T1", "1.35 G + 1.2 T2", "G + 1.2 T1"}));
    EXPECT_THAT(sums(cases, LimitState::Ultimate),
                testing::Each(testing::Not(testing::ContainsRegex("T1.*T2|T2.*T1"))));
}

TEST(Combinations, NoLoadIsDroppedInSilence)
{
    EXPECT_THAT(test::errorOf([] { makeCombinations(std::vector{caseOf("X", Unspecified)}); }),
                HasSubstr("X has no kind"));
    EXPECT_THAT(test::errorOf([] { makeCombinations(std::vector{caseOf("P", InternalPressure)}); }),
                HasSubstr("no wind case"));
}

} // namespace
} // namespace tesoura::loads
