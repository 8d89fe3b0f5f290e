#include "core/base/units.h"
#include "core/section/catalogue.h"
#include "core/section/designation.h"
#include "tests/support/expect.h"

namespace tesoura {
namespace {

using test::errorOf;
using testing::HasSubstr;

TEST(Designation, IsReadAsPeopleTypeIt)
{
    for (const auto& [typed, meant] : {std::pair{"ue150X60X20X2,00", "Ue 150x60x20x2"},
                                       {" UE 150 × 60 × 20 × 2 ", "Ue 150x60x20x2"},
                                       {"w530x85", "W 530x85.0"},
                                       {"W 310 X 38,70", "W 310x38.7"},
                                       {"[170 x 60 x 4.76", "U 170x60x4.76"},
                                       {"I 400 x 170 x 6.35 x 7.9", "PS 400x170x7.9x6.35"},
                                       {"L 2\" x 1/4\"", "L 2x1/4 in"},
                                       {"l 60x60x3", "L 60x3"},
                                       {"LL 45 x 3 x 150 TR560", "LL 45x3x150 TR560"},
                                       {"2L 50x3", "2L 50x3x0"},
                                       {"2l 2x1/4in x8", "2L 2x1/4 in x8"},
                                       {"2U 100x50x2", "2U 100x50x2x0"},
                                       {"Z 90x40x2", "Z 90x40x2"},
                                       {"Z90 100x50x17x2", "Z90 100x50x17x2"},
                                       {"Z 450x80x3", "Z 450x80x3"},
                                       {"tq 80x3", "TR 80x80x3"},
                                       {"Ø16", "BR 16"},
                                       {"U 100x50x2 ri 4", "U 100x50x2 ri4"},
                                       {"2L 51x4.76 lam x10", "2L 51x4.76 lam x10"},
                                       {"CVS 450x116", "CVS 450x116"}}) {
        EXPECT_EQ(designation(parseDesignation(typed)), meant) << typed;
        EXPECT_EQ(parseDesignation(typed), parseDesignation(meant)) << typed;
    }
}

TEST(Designation, OfEveryCatalogueProfileReadsBack)
{
    for (const CatalogueEntry& entry : catalogue()) {
        EXPECT_EQ(parseDesignation(entry.name), entry.profile) << entry.name;
        EXPECT_EQ(parseDesignation(designation(entry.profile)), entry.profile) << entry.name;
    }
}

TEST(Designation, ZincIsNotSteel)
{
    EXPECT_NEAR(parseDesignation("Ue 90x40x12x1.95 zn").thickness / si::mm, 1.914, 1e-12);
}

TEST(Designation, RefusalsSayWhy)
{
    for (const auto& [typed, cause] : {std::pair{"Ue 150x60x20x0", "thickness must be greater than zero"},
                                       {"U 100x50x-2", "thickness"},
                                       {"U 100x50x30", "thickness is too large"},
                                       {"Ue 100x50x60x2", "lip"},
                                       {"U 100x50", "U hxbxt"},
                                       {"W 310x38", "W 310x38.7"},
                                       {"VS 300x28", "(bf120)"},
                                       {"LL 45x3x60", "at least 90 mm"},
                                       {"LL 45x3", "written as"},
                                       {"PS 300x100x160x5", "flange thickness"},
                                       {"TC 50x30", "too large"},
                                       {"beam", "not a designation"},
                                       {"", "is needed"},
                                       {"U 1e9x50x2", "100 m"}}) {
        EXPECT_THAT(errorOf([text = typed] { parseDesignation(text); }), HasSubstr(cause)) << typed;
    }
}

TEST(DrawnProfile, FaultyWallsAreNamed)
{
    const auto fault = [](std::vector<Vec2> points, double radius = 0) {
        return errorOf([&] { validate(drawnProfile(points, 0.002, radius)); });
    };
    EXPECT_THAT(fault({{0, 0}, {0.1, 0}, {0.1, 0}, {0.1, 0.1}}),
                HasSubstr("wall 2, from point 2 to point 3, has zero length"));
    EXPECT_THAT(fault({{0, 0}, {0.1, 0}, {0.1, 0.1}, {0.05, -0.1}}), HasSubstr("wall 3 crosses or touches wall 1"));
    EXPECT_THAT(fault({{0, 0}, {0.1, 0}, {0.05, 0}}), HasSubstr("wall 2 crosses or touches wall 1"));
    EXPECT_THAT(fault({{0, 0}, {0.1, 0}, {0.1, 0.004}}, 0.005), HasSubstr("wall 2 is too short"));
    EXPECT_EQ(fault({{0, 0}, {0.1, 0}, {0.2, 0}, {0.2, 0.1}}, 0.005), "(no error)");
}

} // namespace
} // namespace tesoura
