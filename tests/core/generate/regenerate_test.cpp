#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/model/index.h"
#include "core/section/designation.h"
#include "tests/support/expect.h"

namespace tesoura::generate {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

void giveProfile(Model& model, std::string_view group, const char* name)
{
    const std::string section = sectionFor(model, parseDesignation(name));
    for (Member& member : model.members) {
        member.section = member.group == group ? section : member.section;
    }
}

std::string profileOf(const Model& model, std::string_view group)
{
    return sectionName(ModelIndex(model).section(*std::ranges::find(model.members, group, &Member::group)));
}

std::vector<std::string> editsOf(const Model& model)
{
    std::vector<std::string> words;
    std::ranges::transform(handEdits(model), std::back_inserter(words), &Text::str);
    return words;
}

TEST(Regenerate, KeepsWhatTheUserChose)
{
    Model model = generate({"pratt"});
    giveProfile(model, "Top chord", "2L 63.5x6.35x8");
    std::ranges::find(model.groups, "Top chord", &Group::name)->locked = true;
    model.project.client = "Cooperativa";
    model.steel.deflectionLimit = 300;
    EXPECT_THAT(editsOf(model), IsEmpty());

    const Model longer = regenerate(model, {"warren", {{"span", 28.0}}});
    EXPECT_EQ(longer.coveredArea, 140);
    EXPECT_EQ(profileOf(longer, "Top chord"), profileOf(model, "Top chord"));
    EXPECT_EQ(profileOf(longer, "Bottom chord"), profileOf(model, "Bottom chord"));
    EXPECT_TRUE(std::ranges::find(longer.groups, "Top chord", &Group::name)->locked);
    EXPECT_EQ(longer.project, model.project);
    EXPECT_EQ(longer.steel, model.steel);
    EXPECT_EQ(longer.title, "Warren truss, span 28 m");
    EXPECT_THAT(editsOf(longer), IsEmpty());
}

TEST(Regenerate, AnotherFamilyOrSteelIsNotOverruledByTheOldOne)
{
    const Model model =
        regenerate(generate({"pratt"}), {"pratt", {{"profiles", "tubes"}, {"light-steel", "CF-26 (NBR 6650)"}}});
    EXPECT_THAT(profileOf(model, "Top chord"), testing::StartsWith("TR"));
    ASSERT_EQ(model.materials.size(), 1);
    EXPECT_EQ(model.materials[0].fy, 260e6);
}

TEST(Regenerate, KeepsProfilesAcrossLanguages)
{
    setCurrentLanguage(Language::Portuguese);
    Model model = generate({"pratt"});
    setCurrentLanguage(Language::English);
    giveProfile(model, "Banzo superior", "U 200x75x8");
    EXPECT_EQ(profileOf(regenerate(model, {"pratt", {{"span", 22.0}}}), "Top chord"), "U 200x75x8");
}

TEST(HandEdits, SavingInAnyUnitsIsNotOne)
{
    for (const Kind& kind : kinds()) {
        Model model =
            generate(asKind({.parameters = {{"span", 7.3}, {"length", 11.0}, {"overhang", 0.75}}}, kind.name));
        model.units = {LengthUnit::Centimetre, ForceUnit::TonneForce};
        const Model reopened = parseModel(modelText(model));
        EXPECT_EQ(reopened.recipe, model.recipe) << kind.name;
        EXPECT_THAT(editsOf(reopened), IsEmpty()) << kind.name;
    }
}

TEST(HandEdits, AreNamed)
{
    const auto after = [](const std::function<void(Model&)>& edit) {
        Model model = generate({"portal"});
        edit(model);
        return editsOf(model);
    };
    EXPECT_THAT(after([](Model& model) { model.nodes[3].position.y += 0.001; }), ElementsAre("in the nodes"));
    EXPECT_THAT(after([](Model& model) { model.members[2].lengths.lb = 1; }), ElementsAre("in the members"));
    EXPECT_THAT(
        after([](Model& model) { model.members[2].section = sectionFor(model, parseDesignation("W 150x13.0")); }),
        ElementsAre("in the members"));
    EXPECT_THAT(after([](Model& model) { model.supports[0].fixed[Rz] = false; }), ElementsAre("in the supports"));
    EXPECT_THAT(after([](Model& model) { model.loadCases[1].nodal.push_back({NodeId{2}, {0, -1}}); }),
                ElementsAre("in the loads"));
    EXPECT_THAT(after([](Model& model) { model.combinations[0].factors[0].factor = 1.4; }),
                ElementsAre("in the combinations"));
}

TEST(WindDerivation, ComesFromTheRecipeAndOwnsUpToEdits)
{
    Model model = generate({"portal", {{"v0", 42.0}}});
    const std::vector<Calculation> derivation = windDerivation(model);
    EXPECT_EQ(derivation.at(0).steps.at(0).result.value, 42);
    for (const Calculation& calculation : derivation) {
        EXPECT_TRUE(test::stepsHold(calculation.steps));
    }
    EXPECT_TRUE(std::ranges::any_of(recipeLines(model),
                                    [](const ParameterLine& line) { return line.value.str() == "42 m/s"; }));
    model.loadCases[3].distributed.clear();
    EXPECT_THAT(windDerivation(model).at(0).steps.at(0).title.str(), HasSubstr("edited after"));
    model.recipe = Recipe{"a kind of the future"};
    EXPECT_THAT(windDerivation(model), IsEmpty());
    EXPECT_THAT(windDerivation(generate({"portal", {{"wind", "none"}}})), IsEmpty());
}

TEST(Parameters, AreReadAsPeopleTypeThem)
{
    const auto read = [](const char* name, const char* text) {
        return std::get<double>(parseValue(*findParameter(kindNamed("portal").parameters, name), text));
    };
    EXPECT_NEAR(read("span", "1250 cm"), 12.5, 1e-12);
    EXPECT_NEAR(read("bay", "20/3"), 6.6667, 1e-4);
    EXPECT_NEAR(read("dead", "25 kgf/m²"), 0.24517, 1e-5);
    EXPECT_NEAR(read("pitch", "10 %"), 5.7106, 1e-4);
    EXPECT_EQ(read("pitch", "7,5°"), 7.5);
    EXPECT_THAT(test::errorOf([&] { read("span", "wide"); }), HasSubstr("--span"));
}

TEST(Parameters, EveryStopOfASliderIsAllowed)
{
    for (const Kind& kind : kinds()) {
        const Values values = resolve({kind.name});
        for (const Parameter& parameter : kind.parameters) {
            if (parameter.type == ParameterType::Number && parameter.applies(values)) {
                const UsualRange usual = usualRange(parameter, values);
                EXPECT_TRUE(parameter.range(values).allows(usual.at(0))) << kind.name << parameter.name;
                EXPECT_TRUE(parameter.range(values).allows(usual.at(usual.steps))) << kind.name << parameter.name;
            }
        }
    }
}

} // namespace
} // namespace tesoura::generate
