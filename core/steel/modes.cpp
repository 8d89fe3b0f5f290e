// The names of the limit states.
#include "core/steel/member_check.h"

namespace tesoura::steel {
namespace {

std::pair<std::string_view, Text> modeNames(Mode mode)
{
    switch (mode) {
    case Mode::Yield:
        return {"yield", msg("Yield of the gross section")};
    case Mode::Rupture:
        return {"rupture", msg("Rupture of the net section")};
    case Mode::FlexuralX:
        return {"flexural_x", msg("Flexural buckling about x")};
    case Mode::FlexuralY:
        return {"flexural_y", msg("Flexural buckling about y")};
    case Mode::Torsional:
        return {"torsional", msg("Torsional buckling")};
    case Mode::FlexuralTorsional:
        return {"flexural_torsional", msg("Flexural-torsional buckling")};
    case Mode::Local:
        return {"local", msg("Local buckling")};
    case Mode::Distortional:
        return {"distortional", msg("Distortional buckling")};
    case Mode::BetweenBattens:
        return {"between_battens", msg("One part, between battens")};
    case Mode::Bending:
        return {"bending", msg("Yield in bending")};
    case Mode::LateralTorsional:
        return {"lateral_torsional", msg("Lateral-torsional buckling")};
    case Mode::FlangeLocal:
        return {"flange_local", msg("Local buckling of the flange")};
    case Mode::WebLocal:
        return {"web_local", msg("Local buckling of the web")};
    case Mode::Shear:
        return {"shear", msg("Shear")};
    case Mode::Torsion:
        return {"torsion", msg("Torsion")};
    case Mode::BendingAndShear:
        return {"bending_and_shear", msg("Bending and shear")};
    case Mode::TensionAndBending:
        return {"tension_and_bending", msg("Tension and bending")};
    case Mode::CompressionAndBending:
        return {"compression_and_bending", msg("Compression and bending")};
    case Mode::Slenderness:
        return {"slenderness", msg("Slenderness limit")};
    case Mode::WidthToThickness:
        return {"width_to_thickness", msg("Width-to-thickness limit")};
    case Mode::None:
        break;
    }
    return {"none", msg("No force")};
}

} // namespace

Text titleOf(Mode mode)
{
    return modeNames(mode).second;
}

std::string_view keyOf(Mode mode)
{
    return modeNames(mode).first;
}

} // namespace tesoura::steel
