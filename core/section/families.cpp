#include "core/section/families.h"

#include "core/base/units.h"
#include "core/section/designation.h"

namespace tesoura {
namespace {

constexpr double zincCoating = 0.036 * si::mm;

double Profile::* field(char letter)
{
    switch (letter) {
    case 'b':
        return &Profile::width;
    case 't':
        return &Profile::thickness;
    case 'l':
        return &Profile::lip;
    case 'r':
        return &Profile::radius;
    case 'f':
        return &Profile::flangeThickness;
    case 'B':
        return &Profile::bottomWidth;
    case 'F':
        return &Profile::bottomThickness;
    default:
        return &Profile::depth;
    }
}

} // namespace

std::span<const Family> families()
{
    using enum Shape;
    static constexpr Family table[] = {{"U", Channel, "dbt"},
                                       {"Ue", LippedChannel, "dblt"},
                                       {"L", Angle, "st"},
                                       {"L", Angle, "dbt"},
                                       {"Cr", Hat, "dblt"},
                                       {"Z", Zed, "dbt"},
                                       {"Z90", LippedZed90, "dblt"},
                                       {"Z45", LippedZed45, "dblt"},
                                       {"CX", Box, "dbt"},
                                       {"CX", Box, "dblt"},
                                       {"U", Channel, "dbt", "zn"},
                                       {"Ue", LippedChannel, "dblt", "zn"},
                                       {"Cr", Hat, "dblt", "zn"},
                                       {"Z90", LippedZed90, "dblt", "zn"},
                                       {"Z45", LippedZed45, "dblt", "zn"},
                                       {"TC", RoundTube, "st"},
                                       {"TR", RectangularTube, "dbt"},
                                       {"TQ", RectangularTube, "st"},
                                       {"TQ", RectangularTube, "dbt"},
                                       {"PS", WeldedI, "dbft"},
                                       {"PS", WeldedI, "dbftBF"},
                                       {"I", WeldedI, "dbtf"},
                                       {"I", RolledI, "dbftr", "lam"},
                                       {"U", RolledChannel, "dbft", "lam"},
                                       {"L", RolledAngle, "st", "lam"},
                                       {"L", RolledAngle, "dbt", "lam"},
                                       {"T", Tee, "dbft"},
                                       {"BR", RoundBar, "s"},
                                       {"RET", ConcreteRectangle, "db"},
                                       {"CIR", ConcreteCircle, "s"},
                                       {"PL", ConcreteL, "dbft"},
                                       {"PU", ConcreteU, "dbft"}};
    return table;
}

std::span<const PairFamily> pairFamilies()
{
    using enum Arrangement;
    static constexpr PairFamily table[] = {
        {"2Ue", "Ue", BackToBack}, {"2U", "U", BackToBack}, {"UUe", "Ue", FaceToFace}, {"UU", "U", FaceToFace},
        {"2L", "L", BackToBack},   {"LL", "L", FaceToFace}, {"VV", "L", Diamond},      {"XL", "L", Star}};
    return table;
}

Profile profileOf(const Family& family, std::span<const double> millimetres)
{
    Profile profile{.shape = family.shape};
    const auto has = [&](char letter) { return family.dimensions.find(letter) != std::string_view::npos; };
    for (std::size_t index = 0; index < millimetres.size(); ++index) {
        profile.*field(family.dimensions[index]) = millimetres[index] * si::mm;
    }
    if (has('s')) {
        profile.width = profile.depth;
    }
    if (family.suffix == "zn") {
        profile.coating = zincCoating;
        profile.thickness -= zincCoating;
    }
    if (isColdFormed(family.shape)) {
        profile.radius = standardBendRadius(profile.thickness);
    } else if (family.shape == Shape::RectangularTube) {
        profile.radius = profile.thickness; // An outer radius of 2t.
    } else if ((family.shape == Shape::WeldedI || family.shape == Shape::RolledI) && !has('B')) {
        profile.bottomWidth = profile.width;
        profile.bottomThickness = profile.flangeThickness;
    }
    return profile;
}

double dimensionOf(const Profile& profile, char letter)
{
    return profile.*field(letter) + (letter == 't' ? profile.coating : 0);
}

Text shapeTitle(Shape shape)
{
    switch (shape) {
    case Shape::Channel:
        return msg("Plain channel");
    case Shape::LippedChannel:
        return msg("Lipped channel");
    case Shape::Angle:
        return msg("Cold-formed angle");
    case Shape::Hat:
        return msg("Hat section");
    case Shape::Zed:
        return msg("Plain Z");
    case Shape::LippedZed90:
        return msg("Z with lips at 90°");
    case Shape::LippedZed45:
        return msg("Z with lips at 45°");
    case Shape::Box:
        return msg("Cold-formed box");
    case Shape::Drawn:
        return msg("Drawn shape");
    case Shape::RoundTube:
        return msg("Round tube");
    case Shape::RectangularTube:
        return msg("Rectangular tube");
    case Shape::RolledI:
        return msg("Rolled I");
    case Shape::WeldedI:
        return msg("Welded I");
    case Shape::RolledChannel:
        return msg("Rolled channel");
    case Shape::Tee:
        return msg("T section");
    case Shape::RolledAngle:
        return msg("Rolled angle");
    case Shape::RoundBar:
        return msg("Round bar");
    case Shape::ConcreteRectangle:
        return msg("Concrete rectangle");
    case Shape::ConcreteCircle:
        return msg("Concrete circle");
    case Shape::ConcreteL:
        return msg("Concrete L");
    case Shape::ConcreteU:
        return msg("Concrete U");
    case Shape::ConcretePolygon:
        return msg("Concrete polygon");
    case Shape::Generic:
        break;
    }
    return msg("Generic section");
}

} // namespace tesoura
