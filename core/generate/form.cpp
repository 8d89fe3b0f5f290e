// The names of the spanning kinds, and their outlines.
#include "core/generate/layout.h"

namespace tesoura::generate {

Names<Form> namesOf(Form)
{
    using enum Form;
    static constexpr std::array<Named<Form>, 10> names{{{BasketHandle, "basket-handle"},
                                                        {ChickenFoot, "chicken-foot"},
                                                        {Pratt, "pratt"},
                                                        {PrattReinforced, "pratt-reinforced"},
                                                        {Warren, "warren"},
                                                        {WarrenVerticals, "warren-verticals"},
                                                        {CircularArch, "circular-arch"},
                                                        {ParabolicArch, "parabolic-arch"},
                                                        {GabledArch, "gabled-arch"},
                                                        {Portal, "portal"}}};
    return names;
}

Text titleOf(Form form)
{
    return std::array{msg("Basket-handle truss"), msg("Chicken-foot truss"),
                      msg("Pratt truss"),         msg("Sub-divided Pratt truss"),
                      msg("Warren truss"),        msg("Warren truss with verticals"),
                      msg("Circular arch"),       msg("Parabolic arch"),
                      msg("Gabled arch"),         msg("Portal frame")}
        .at(static_cast<std::size_t>(form));
}

Form formOf(const Values& values)
{
    return valueNamed<Form>(values.has("frame") ? values.word("frame") : values.kind()).value_or(Form::BasketHandle);
}

double endDepthOf(const Values& values)
{
    const Form form = formOf(values);
    if (form == Form::Portal) {
        return 0;
    }
    if (!isArch(form)) {
        return values.si(isPitchedTruss(form) ? "end-depth" : "depth");
    }
    // An arch's depth is square to its curve, and its end post plumb.
    const double chord = 2 * values.si("rise") / values.si("span");
    const double slope =
        form == Form::CircularArch ? 2 * std::atan(chord) : std::atan((form == Form::GabledArch ? 1 : 2) * chord);
    return values.si("depth") / std::max(0.5, std::cos(slope));
}

loads::Building buildingOf(const Values& values)
{
    const Form form = formOf(values);
    const bool mono = !isArch(form) && values.is("roof", "mono");
    const int spans = form == Form::Portal ? values.count("spans") : 1;
    const double columns = values.si("column-height");
    loads::Building building{.roof = mono ? loads::RoofShape::MonoPitch : loads::RoofShape::DuoPitch,
                             .width = spans * values.si("span"),
                             .length = values.si("length"),
                             .eaves = (columns > 0 ? columns : values.si("wall-height")) + endDepthOf(values),
                             .spans = mono ? 1 : spans};
    if (isArch(form)) {
        building.roof = form == Form::GabledArch ? loads::RoofShape::DuoPitch : loads::RoofShape::Vault;
        building.rise = values.si("rise");
    } else if (isPitchedTruss(form)) {
        building.rise = values.si("ridge-depth") - values.si("end-depth");
    } else {
        building.rise = std::tan(values.si("pitch")) * (mono ? building.width : values.si("span") / 2);
    }
    return building;
}

} // namespace tesoura::generate
