// Automatic sizing. The lightest profile is known by trying every one in a full check, or by a closed form.
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/model/index.h"
#include "core/optimise/sizing.h"
#include "tests/core/design/sketch.h"
#include "tests/support/expect.h"

namespace tesoura::optimise {
namespace {

using design::Status;
using test::Sketch;
using testing::HasSubstr;

Profile profileIn(const Model& model, std::size_t member)
{
    return ModelIndex(model).section(model.members[member]).profile;
}

std::string shortfallsText(const Sized& sized)
{
    std::string text;
    for (const Shortfall& shortfall : sized.shortfalls) {
        text += Text::joined({shortfall.what, shortfall.why}, ": ").in(Language::English) + "\n";
    }
    return text;
}

/// By brute force, for a model with one section.
std::string lightestThatPasses(Model model)
{
    for (const Candidate& candidate : candidatesFor(model.sections[0].profile, standardStock())) {
        model.sections[0].profile = candidate.profile;
        if (design::checkModel(model).status() == Status::Passes) {
            return candidate.name;
        }
    }
    return "none";
}

Sketch loadedBeam(double span, double load)
{
    Sketch sketch = test::simpleBeam(span, 2, "W 610x174");
    sketch.spread(load);
    return sketch;
}

Model soundPavilion()
{
    return readModel("resources/examples/pavilion.tesoura");
}

TEST(Sizing, FindsTheLightestBeamForStrengthOrForDeflection)
{
    for (const double limit : {0, 250, 1000}) {
        Sketch sketch = loadedBeam(7, 12 * si::kN);
        sketch.model.loadCases[0].selfWeight = 1;
        sketch.model.steel.deflectionLimit = limit;
        const Sized sized = sizeModel(sketch.model);
        EXPECT_EQ(designation(profileIn(sized.model, 0)), lightestThatPasses(sketch.model)) << limit;
        EXPECT_EQ(profileIn(sized.model, 0), profileIn(sized.model, 1));
        EXPECT_THAT(sized.massBefore, test::within(7 * 174, 0.01));
        EXPECT_EQ(sized.model.sections.size(), 1U);
    }
}

TEST(Sizing, FindsTheLightestTieOfAClosedForm)
{
    // 250 MPa on the gross area over 1.1: 60 kN needs 264 mm², a bar of 18.3 mm.
    Sketch sketch = test::simpleBeam(2, 1, "BR 50");
    sketch.model.members[0].type = MemberType::Truss;
    sketch.model.members[0].tensionOnly = true;
    sketch.push({2, 0}, {60 * si::kN});
    const Stock stock = withTable({}, "BR 16\nBR 18\nBR 19\nBR 22");
    EXPECT_EQ(designation(profileIn(sizeModel(sketch.model, {.stock = stock}).model, 0)), "BR 19");
}

TEST(Sizing, StiffensASwayFrameThatStartsPastItsCriticalLoad)
{
    // A post that steadies a heavily loaded leaning column: its own forces say nothing of what it needs.
    Sketch sketch;
    sketch.model.analysis = {.method = Method::SecondOrder, .notionalLoads = true, .reducedStiffness = true};
    sketch.line({}, {0, 5}, 1, "W 150x13");
    sketch.clamp({});
    sketch.pen.type = MemberType::Truss;
    sketch.draw({{0, 5}, {4, 5}, {4, 0}}, "TC 168.3x8");
    sketch.pin({4, 0});
    sketch.node({0, 5}).bracing = sketch.node({4, 5}).bracing = Bracing::Full;
    sketch.push({4, 5}, {0, -900 * si::kN});
    ASSERT_TRUE(design::checkModel(sketch.model).unsolved);
    const Sized sized = sizeModel(sketch.model);
    EXPECT_EQ(design::checkModel(sized.model).status(), Status::Passes) << shortfallsText(sized);
    EXPECT_GT(sectionProperties(profileIn(sized.model, 0)).ix, 900 * si::kN * 25 / (3 * 0.8 * 200e9));
}

TEST(Sizing, BringsSpacersCloserWhereTheStandardAsks)
{
    // At the thirds, a part of this strut is more than half as slender as the pair (NBR 14762, 9.7.4).
    Sketch sketch = test::simpleBeam(2, 1, "2L 50x3x8");
    sketch.model.members[0].type = MemberType::Truss;
    sketch.push({2, 0}, {-20 * si::kN});
    ASSERT_EQ(design::checkModel(sketch.model).status(), Status::Fails);
    const Sized sized = sizeModel(sketch.model);
    EXPECT_EQ(sized.design.status(), Status::Passes);
    EXPECT_THAT(designation(profileIn(sized.model, 0)), testing::EndsWith(" TR500"));
}

TEST(Sizing, KeepsEachGroupsKindAndIsStable)
{
    const Model given = soundPavilion();
    const Sized sized = sizeModel(given);
    EXPECT_EQ(design::checkModel(parseModel(modelText(sized.model))).status(), Status::Passes);
    for (std::size_t member = 0; member < given.members.size(); ++member) {
        EXPECT_EQ(profileIn(sized.model, member).shape, profileIn(given, member).shape);
        EXPECT_EQ(profileIn(sized.model, member).pairing.arrangement, profileIn(given, member).pairing.arrangement);
    }
    EXPECT_LE(sized.design.mass, sized.massBefore + 1e-6);
    EXPECT_THAT(sizeModel(sized.model).design.mass, test::within(sized.design.mass, 1e-9));
}

TEST(Sizing, LeavesLockedAndUnselectedGroupsAlone)
{
    Model model = soundPavilion();
    assignProfile(model, {65, 66}, parseDesignation("W 610x174"));
    EXPECT_EQ(designation(profileIn(sizeModel(model, {.members = {MemberId{3}}}).model, 65)), "W 610x174.0");
    EXPECT_NE(designation(profileIn(sizeModel(model, {.members = {MemberId{67}}}).model, 65)), "W 610x174.0");
    model.groups = {{.name = model.members[65].group, .locked = true}};
    const Sized sized = sizeModel(model);
    EXPECT_EQ(designation(profileIn(sized.model, 65)), "W 610x174.0");
    EXPECT_TRUE(sized.shortfalls.empty());
}

TEST(Sizing, KeepsToADepthAndToASeries)
{
    Sketch sketch = loadedBeam(7, 12 * si::kN);
    const Sized shallow = sizeModel(sketch.model, {.maxDepth = 0.22});
    EXPECT_LE(profileIn(shallow.model, 0).depth, 0.22);
    EXPECT_EQ(shallow.design.status(), Status::Passes);
    sketch.model.members[0].group = sketch.model.members[1].group = "beam";
    sketch.model.groups = {{.name = "beam", .series = {"VS"}}};
    EXPECT_THAT(designation(profileIn(sizeModel(sketch.model).model, 0)), testing::StartsWith("VS "));
    sketch.model.groups[0].series = {"IPE"};
    EXPECT_THAT(test::errorOf([&] { sizeModel(sketch.model); }), HasSubstr("Group beam: there is no series \"IPE\""));
}

TEST(Sizing, KeepsToANumberOfProfilesOrSaysWhyNot)
{
    const auto count = [](const Sized& sized) { return sized.design.takeOff.size(); };
    const Sized free = sizeModel(soundPavilion());
    const Sized few = sizeModel(soundPavilion(), {.maxProfiles = 4});
    EXPECT_GT(count(free), 4U);
    EXPECT_EQ(count(few), 4U);
    EXPECT_EQ(few.design.status(), Status::Passes);
    const Sized tooFew = sizeModel(soundPavilion(), {.maxProfiles = 1});
    EXPECT_EQ(count(tooFew), 3U); // Channels, pairs of angles, and I sections.
    EXPECT_THAT(shortfallsText(tooFew), HasSubstr("At most 1 different profiles: 3 are needed"));
}

TEST(Sizing, NamesAGroupThatNothingFits)
{
    Sketch sketch = loadedBeam(20, 500 * si::kN);
    sketch.model.members[0].group = sketch.model.members[1].group = "girder";
    const Sized sized = sizeModel(sketch.model);
    EXPECT_THAT(shortfallsText(sized), HasSubstr("Group girder: nothing fits; even W"));
    EXPECT_THAT(shortfallsText(sized), HasSubstr("no profiles stiff enough"));
    EXPECT_EQ(sized.model, sketch.model);
}

TEST(Sizing, LeavesWhatItCannotCheck)
{
    Sketch sketch = loadedBeam(7, 12 * si::kN);
    sketch.model.materials[0].fy.reset();
    const Sized sized = sizeModel(sketch.model);
    EXPECT_EQ(sized.model, sketch.model);
    EXPECT_THAT(shortfallsText(sized), HasSubstr("Not checked"));
}

TEST(Sizing, RefusesAMechanismAndCanBeCancelled)
{
    Sketch sketch = loadedBeam(7, 12 * si::kN);
    EXPECT_NE(test::errorOf([&] { sizeModel(sketch.model, {.progress = {.cancelled = [] { return true; }}}); }),
              "(no error)");
    sketch.model.supports.pop_back();
    EXPECT_THAT(test::errorOf([&] { sizeModel(sketch.model); }), HasSubstr("mechanism"));
}

TEST(Sizing, MakesGeneratedStructuresPass)
{
    for (const char* kind : {"basket-handle", "circular-arch", "laced-column", "portal"}) {
        const Sized sized = sizeModel(generate::generate({.kind = kind}));
        EXPECT_EQ(design::checkModel(sized.model).status(), Status::Passes) << kind << shortfallsText(sized);
    }
}

TEST(Candidates, ComeLightestFirstAndKeepTheirPairing)
{
    const Profile present = parseDesignation("LL 45x3x150 TR500");
    const std::vector<Candidate> candidates = candidatesFor(present, standardStock());
    EXPECT_TRUE(std::ranges::is_sorted(candidates, {}, [](const Candidate& one) { return one.properties.area; }));
    EXPECT_EQ(candidates.front().name, "LL 30x2x150 TR500");
    EXPECT_EQ(candidates.back().name, "LL 125x16x260 TR500");
    EXPECT_EQ(std::ranges::count(candidates, present, &Candidate::profile), 1);
}

TEST(Candidates, AreCutFromOtherShapesWhereNoCatalogueListsThem)
{
    for (const char* name : {"CX 100x100x2", "CX 100x100x17x2", "Z 100x50x2", "T 100x100x8x6"}) {
        const std::vector<Candidate> candidates = candidatesFor(parseDesignation(name), standardStock());
        EXPECT_GT(candidates.size(), 50U) << name;
        EXPECT_EQ(candidates.back().profile.shape, parseDesignation(name).shape);
    }
}

TEST(Candidates, StepToTheNextHeavierOrLighter)
{
    const Stock stock = withTable({}, "BR 10\nBR 16\nBR 20");
    const auto next = [&](const char* name, bool heavier) {
        const Profile present = parseDesignation(name);
        const std::optional<Profile> found = nextProfile(present, candidatesFor(present, stock), heavier);
        return found ? designation(*found) : "none";
    };
    EXPECT_EQ(next("BR 16", true), "BR 20");
    EXPECT_EQ(next("BR 16", false), "BR 10");
    EXPECT_EQ(next("BR 12", true), "BR 16");
    EXPECT_EQ(next("BR 20", true), "none");
    EXPECT_EQ(next("BR 10", false), "none");
}

TEST(Stock, ReadsTablesAsPeopleSaveThem)
{
    const Stock clean =
        withTable(standardStock(), "designation,series,stocked\nU 170x60x4.76,Mill,yes\nW 310x38.7,,yes\n");
    EXPECT_EQ(clean.size(), standardStock().size() + 1);
    EXPECT_EQ(std::ranges::count_if(clean, &StockEntry::stocked), 2);
    EXPECT_EQ(withTable(standardStock(),
                        "Lista de junho\r\n\r\nEstoque;S\xe9rie;Perfil;Pre\xe7o\r\nSIM;Mill;u 170 x 60 x "
                        "4,76;9,5\r\nx;;W310X38,7;8\r\n;;;\r\n"),
              clean);
    EXPECT_EQ(withTable(standardStock(), stockTable(clean)), clean);
}

TEST(Stock, NamesTheLineAtFault)
{
    const auto errorIn = [](const char* table) { return test::errorOf([&] { withTable({}, table); }); };
    EXPECT_THAT(errorIn("perfil;estoque\nU 100x50x2;sim\nQ 7;sim"), HasSubstr("line 3: \"Q 7\""));
    EXPECT_THAT(errorIn("perfil;estoque\nU 100x50x2;talvez"), HasSubstr("line 2: whether it is stocked"));
    EXPECT_THAT(errorIn("designation,stocked\nU 100x50x2,25,yes"), HasSubstr("line 2: it has more cells"));
    EXPECT_THAT(errorIn("LL 45x3x150"), HasSubstr("single steel profiles"));
    EXPECT_THAT(errorIn(""), HasSubstr("should list"));
}

TEST(Stock, LimitsSizingToWhatIsStocked)
{
    const Stock stock = withTable(standardStock(), "W 150x13\nW 530x82\nW 610x125");
    const Sized sized = sizeModel(loadedBeam(7, 12 * si::kN).model, {.stockedOnly = true, .stock = stock});
    EXPECT_EQ(designation(profileIn(sized.model, 0)), "W 530x82.0");
}

} // namespace
} // namespace tesoura::optimise
