// The installed header's promise: this file must keep compiling and passing, as it is, in every later release.
#include <gmock/gmock.h>
#include <tesoura/tesoura.h>

namespace {

using namespace tesoura::v1;

const char* const cantilever = R"({"format": "tesoura-model", "version": 1, "units": {"length": "m", "force": "kN"},
"materials": [{"id": "steel", "E": 2e8, "fy": 250e3, "fu": 400e3}], "sections": [{"id": "s", "designation": "TC 100x5"}],
"nodes": [{"id": 1, "x": 0, "y": 0}, {"id": 2, "x": 2, "y": 0}], "supports": [{"node": 1, "fix": ["ux", "uy", "rz"]}],
"members": [{"id": 7, "i": 1, "j": 2, "section": "s", "material": "steel"}],
"load_cases": [{"id": "P", "nodal": [{"node": 2, "fy": -3}]}], "combinations": [{"id": "C", "factors": {"P": 1}}]})";

// PL³/3EI, and the plastic moment of a compact tube over 1.1.
TEST(Library, AnalysesAndChecksACantilever)
{
    const Structure structure = Structure::parse(Structure::parse(cantilever).text());
    const double inertia = 3.141592653589793 / 64 * (1e-4 - 0.6561e-4);
    EXPECT_NEAR(propertiesOf("TC 100x5").ix, inertia, 1e-15);
    const CombinationResults results = structure.analyse("second-order").at(0);
    EXPECT_NEAR(results.displacements.at(2)[1], -3e3 * 8 / (3 * 200e9 * inertia), 1e-10);
    EXPECT_NEAR(results.reactions.at(1)[5], 6e3, 1e-5);
    EXPECT_NEAR(results.members.at(7).maxAbsMoment, 6e3, 1e-5);
    EXPECT_NEAR(structure.check().members.at(7).utilisation.value(), 6e3 / ((1e-3 - 0.729e-3) / 6 * 250e6 / 1.1), 1e-6);
    EXPECT_FALSE(structure.withProfile({7}, "TC 60x3").check().passes);
    EXPECT_LT(structure.sized().check().mass, structure.check().mass);
}

// CUFSM 5.75 gives 223.5 MPa.
TEST(Library, FindsCriticalStresses)
{
    const CriticalStresses critical = criticalStressesOf("U 100x50x2", 205e9);
    EXPECT_NEAR(critical.local.value(), 223.5e6, 3.35e6);
    EXPECT_FALSE(critical.distortional);
}

TEST(Library, ThrowsRuntimeErrors)
{
    EXPECT_THROW(Structure::open("absent.tesoura"), std::runtime_error);
    EXPECT_THROW(Structure::generate("pratt", {{"span", -1}}), std::runtime_error);
    EXPECT_THAT(version(), testing::MatchesRegex("[0-9.]+"));
}

} // namespace
