#include "core/generate/roles.h"

#include "core/section/catalogue.h"
#include "core/section/designation.h"

#include <algorithm>

namespace tesoura::generate {
namespace {

struct Rung {
    double upTo;
    const char* designation;
};

/// The first that meets the demand, or the last.
Profile climb(double demand, std::initializer_list<Rung> ladder)
{
    const auto* rung = std::ranges::find_if(ladder, [demand](const Rung& step) { return demand <= step.upTo; });
    return parseDesignation((rung == ladder.end() ? rung - 1 : rung)->designation);
}

/// On either side of a gusset.
Profile backToBack(Profile angle)
{
    angle.pairing = {Arrangement::BackToBack, 8 * si::mm};
    return angle;
}

Profile chordProfile(Family family, double force)
{
    const double kN = force / si::kN;
    switch (family) {
    case Family::Angles:
        return backToBack(climb(kN, {{50, "L 2x1/8 in"},
                                     {120, "L 2.1/2x3/16 in"},
                                     {200, "L 3x1/4 in"},
                                     {400, "L 4x5/16 in"},
                                     {800, "L 5x1/2 in"}}));
    case Family::Tubes:
        return climb(kN, {{50, "TR 60x60x3"},
                          {110, "TR 80x80x3"},
                          {220, "TR 100x100x3.75"},
                          {400, "TR 120x120x6.3"},
                          {800, "TR 200x200x6.3"}});
    case Family::ColdFormed:
        break;
    }
    return climb(kN, {{45, "U 100x50x3.35"},
                      {110, "U 150x50x4.25"},
                      {190, "U 150x75x4.75"},
                      {300, "U 150x75x6.3"},
                      {500, "U 200x100x8"},
                      {800, "U 250x100x8"}});
}

/// For bars of about this length. Paired cold-formed angles fit between the flanges of the chord.
Profile webProfile(Family family, double length, double chordForce)
{
    switch (family) {
    case Family::Angles:
        return backToBack(climb(
            length, {{1.8, "L 1.1/2x1/8 in"}, {2.9, "L 2x1/8 in"}, {3.8, "L 2.1/2x3/16 in"}, {9, "L 3x3/16 in"}}));
    case Family::Tubes:
        return climb(length, {{1.8, "TR 40x40x2"}, {3, "TR 50x50x2.65"}, {4, "TR 60x60x3"}, {9, "TR 80x80x3"}});
    case Family::ColdFormed:
        break;
    }
    Profile pair =
        climb(length, {{1.5, "L 40x3"}, {2.9, "L 50x3.75"}, {3.6, "L 60x4.25"}, {4.8, "L 80x4.75"}, {9, "L 100x4.75"}});
    const double inside = chordProfile(family, chordForce).depth - 20 * si::mm;
    pair.pairing = {.arrangement = Arrangement::FaceToFace, .distance = std::max(inside, 2 * pair.width + 20 * si::mm)};
    return parseDesignation(designation(pair));
}

constexpr double cm4 = 1e-8;

/// Wide enough in the flange to stand a storey unbraced.
Profile columnProfile(double inertia)
{
    return climb(inertia / cm4, {{1200, "W 150x22.5"},
                                 {3400, "W 200x35.9"},
                                 {8600, "W 310x38.7"},
                                 {14000, "W 360x51.0"},
                                 {22000, "W 360x79.0"},
                                 {40000, "W 460x89.0"},
                                 {76000, "W 530x123.0"},
                                 {2e5, "W 610x174.0"}});
}

Profile rafterProfile(double inertia)
{
    return climb(inertia / cm4, {{2000, "W 200x22.5"},
                                 {5000, "W 250x32.7"},
                                 {8600, "W 310x38.7"},
                                 {14000, "W 360x51.0"},
                                 {25000, "W 410x67.0"},
                                 {48000, "W 530x82.0"},
                                 {1e5, "W 610x125.0"},
                                 {2e5, "W 610x195.0"}});
}

Profile purlinProfile(double span)
{
    return climb(span, {{3.5, "Ue 100x50x17x2.25"},
                        {4.2, "Ue 150x60x20x2"},
                        {5.2, "Ue 150x60x20x3"},
                        {6.5, "Ue 200x75x25x3"},
                        {8, "Ue 250x85x25x3.35"},
                        {15, "Ue 300x100x25x4.25"}});
}

std::vector<Choice> steelChoices()
{
    std::vector<Choice> choices;
    for (const SteelGrade& grade : steelGrades()) {
        choices.push_back({grade.name, toText(grade.name)});
    }
    return choices;
}

} // namespace

Text titleOf(Role role)
{
    static const std::array<Text, roleCount> titles{msg("Top chord"),
                                                    msg("Bottom chord"),
                                                    msg("Outer diagonals"),
                                                    msg("Inner diagonals"),
                                                    msg("Subdividing bars"),
                                                    msg("Verticals"),
                                                    msg("Top chord"),
                                                    msg("Tie rod"),
                                                    msg("Rigid tie"),
                                                    msg("Hangers"),
                                                    msg("Rafters"),
                                                    msg("Columns"),
                                                    msg("Inner columns"),
                                                    msg("Column chords"),
                                                    msg("Column lacing"),
                                                    msg("Purlins"),
                                                    msg("Strut purlins"),
                                                    msg("Eaves struts"),
                                                    msg("Column-head struts"),
                                                    msg("Girts"),
                                                    msg("Gable girts"),
                                                    msg("Gable posts"),
                                                    msg("Sag rods"),
                                                    msg("Sag struts"),
                                                    msg("Fly braces"),
                                                    msg("Roof bracing"),
                                                    msg("Wall bracing")};
    return titles.at(static_cast<std::size_t>(role));
}

std::string groupNameNow(const std::string& name)
{
    for (std::size_t role = 0; role < roleCount; ++role) {
        const Text title = titleOf(static_cast<Role>(role));
        if (name == title.in(Language::English) || name == title.in(Language::Portuguese)) {
            return title.str();
        }
    }
    return name;
}

Profile startingProfile(Role role, const Proportions& proportions)
{
    const auto& [family, chordForce, columnChordForce, span, depth, bay, columnHeight, height, portal] = proportions;
    // What keeps a cantilever under 0.4 kN/m² within H/300, and a portal's rafter under 0.5 kN/m² within L/250.
    const double forDrift = 7.5e-8 * bay * cube(columnHeight);
    const double forSag = portal ? 3.4e-9 * bay * cube(span) : 0;
    switch (role) {
    case Role::TopChord:
    case Role::BottomChord:
    case Role::EndPost:
        return chordProfile(family, chordForce);
    case Role::OuterDiagonal:
    case Role::InnerDiagonal:
        return webProfile(family, std::hypot(depth, 1.5), chordForce);
    case Role::Vertical:
        return webProfile(family, depth, chordForce);
    case Role::SubBar:
    case Role::Hanger:
        return webProfile(family, std::hypot(depth / 2, 1.5), chordForce);
    case Role::TieRod:
        return climb(span * bay, {{80, "BR 15.9"}, {160, "BR 19"}, {300, "BR 25.4"}, {900, "BR 38.1"}});
    case Role::TieStrut:
        return climb(span * bay, {{110, "TC 114.3x3.75"}, {250, "TC 141.3x4.75"}, {900, "TC 219.1x6.3"}});
    case Role::Rafter:
        return rafterProfile(forSag);
    case Role::Column:
        return columnProfile(std::max(forDrift, forSag));
    case Role::InnerColumn:
    case Role::GablePost:
        return columnProfile(1.2e-7 * cube(height));
    case Role::ColumnChord:
        return chordProfile(family, columnChordForce);
    case Role::Lacing:
        return webProfile(family, 1, columnChordForce);
    case Role::Purlin:
    case Role::Girt:
        return purlinProfile(bay);
    case Role::StrutPurlin:
        return purlinProfile(bay + 1);
    case Role::GableGirt:
        return purlinProfile(5.5);
    case Role::EavesStrut:
    case Role::ColumnStrut:
        return climb(bay, {{5.5, "TR 100x100x3"}, {7.5, "TR 120x120x3.75"}, {15, "TR 200x200x4.75"}});
    case Role::SagRod:
        return parseDesignation("BR 9.5");
    case Role::SagStrut:
        return parseDesignation("L 1.3/4x1/8 in");
    case Role::FlyBrace:
        return climb(depth, {{1.6, "L 1.3/4x1/8 in"}, {2.1, "L 2x3/16 in"}, {3.2, "L 3x3/16 in"}, {9, "L 4x1/4 in"}});
    case Role::RoofBrace:
    case Role::WallBrace:
        break;
    }
    return climb(span * height, {{200, "BR 15.9"}, {500, "BR 22.2"}, {2000, "BR 31.8"}});
}

std::vector<std::string> sizingSeries(const Profile& starting)
{
    std::vector<std::string> series;
    for (const int depth : {100, 125, 150, 200, 250, 300}) {
        if (starting.shape == Shape::Channel && depth * si::mm > starting.depth - 1e-9) {
            series.push_back("U " + std::to_string(depth));
        }
    }
    return series;
}

std::optional<double> deflectionLimit(Role role)
{
    switch (role) {
    case Role::Purlin:
    case Role::StrutPurlin:
    case Role::EavesStrut:
        return 180;
    case Role::Girt:
    case Role::GableGirt:
    case Role::GablePost:
        return 120;
    default:
        return std::nullopt;
    }
}

bool isRod(Role role)
{
    return role == Role::TieRod || role == Role::SagRod || role == Role::RoofBrace || role == Role::WallBrace;
}

Connection usualConnection(const Profile& profile)
{
    if (profile.shape == Shape::RoundBar) {
        return {.netAreaRatio = 0.75};
    }
    const bool angle = profile.shape == Shape::Angle || profile.shape == Shape::RolledAngle;
    return angle ? Connection{.ct = isPair(profile) ? 0.85 : 0.75, .oneLeg = !isPair(profile)} : Connection{};
}

Parameter familyParameter()
{
    return choiceParameter("profiles", msg("Lattice profiles"),
                           {{"cold-formed", msg("Cold-formed channels and angles")},
                            {"angles", msg("Double angles")},
                            {"tubes", msg("Square tubes")}});
}

Family familyOf(const Values& values)
{
    if (values.is("profiles", "angles")) {
        return Family::Angles;
    }
    return values.is("profiles", "tubes") ? Family::Tubes : Family::ColdFormed;
}

Parameter rolledSteelParameter()
{
    return choiceParameter("rolled-steel", msg("Steel of the I sections"), steelChoices(),
                           std::string("ASTM A572 Gr.50"));
}

Parameter lightSteelParameter()
{
    return choiceParameter("light-steel", msg("Steel of the light profiles"), steelChoices(), std::string("ASTM A36"));
}

Material steelFor(const Profile& profile, const Values& values)
{
    const std::string& name = values.word(profile.shape == Shape::RolledI ? "rolled-steel" : "light-steel");
    const SteelGrade& grade = *std::ranges::find(steelGrades(), name, &SteelGrade::name);
    return {.id = grade.name, .fy = grade.fy, .fu = grade.fu};
}

} // namespace tesoura::generate
