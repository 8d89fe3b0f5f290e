#include "core/model/names.h"

namespace tesoura {
namespace {

/// The titles are in the order of the enumeration.
template <typename Enum>
Text titleAmong(Enum value, std::initializer_list<Text> titles)
{
    return titles.begin()[static_cast<std::size_t>(value)];
}

} // namespace

Names<Freedom> namesOf(Freedom)
{
    static constexpr Named<Freedom> names[] = {{Ux, "ux"}, {Uy, "uy"}, {Uz, "uz"}, {Rx, "rx"}, {Ry, "ry"}, {Rz, "rz"}};
    return names;
}

Names<Space> namesOf(Space)
{
    using enum Space;
    static constexpr Named<Space> names[] = {{Plane, "plane"}, {Three, "space"}};
    return names;
}

Text titleOf(Space value)
{
    return titleAmong(value, {msg("Plane frame"), msg("Space frame")});
}

Names<Bracing> namesOf(Bracing)
{
    using enum Bracing;
    static constexpr Named<Bracing> names[] = {{None, "none"}, {Lateral, "lateral"}, {Full, "full"}};
    return names;
}

Text titleOf(Bracing value)
{
    return titleAmong(value, {msg("Not braced"), msg("Braced sideways"), msg("Braced sideways and against twist")});
}

Names<MemberType> namesOf(MemberType)
{
    using enum MemberType;
    static constexpr Named<MemberType> names[] = {{Frame, "frame"}, {Truss, "truss"}};
    return names;
}

Text titleOf(MemberType value)
{
    return titleAmong(value, {msg("Frame"), msg("Truss")});
}

Names<Sheeting> namesOf(Sheeting)
{
    using enum Sheeting;
    static constexpr Named<Sheeting> names[] = {
        {None, "none"}, {SimpleSpan, "simple-span"}, {Continuous, "continuous"}};
    return names;
}

Text titleOf(Sheeting value)
{
    return titleAmong(value, {msg("No sheeting"), msg("Sheeted, simple span"), msg("Sheeted, continuous")});
}

Names<LoadDirection> namesOf(LoadDirection)
{
    using enum LoadDirection;
    static constexpr Named<LoadDirection> names[] = {
        {GlobalX, "global_x"},       {GlobalY, "global_y"},       {GlobalZ, "global_z"},
        {LocalX, "local_x"},         {LocalY, "local_y"},         {LocalZ, "local_z"},
        {ProjectedX, "projected_x"}, {ProjectedY, "projected_y"}, {ProjectedZ, "projected_z"}};
    return names;
}

Text titleOf(LoadDirection value)
{
    return titleAmong(value, {msg("Global X"), msg("Global Y"), msg("Global Z"), msg("Local x"), msg("Local y"),
                              msg("Local z"), msg("Projected X"), msg("Projected Y"), msg("Projected Z")});
}

Names<LoadKind> namesOf(LoadKind)
{
    using enum LoadKind;
    static constexpr Named<LoadKind> names[] = {{Unspecified, "unspecified"},
                                                {SteelWeight, "steel-weight"},
                                                {Permanent, "permanent"},
                                                {PermanentGeneral, "permanent-general"},
                                                {Settlement, "settlement"},
                                                {RoofLive, "roof-live"},
                                                {LiveDwelling, "live-dwelling"},
                                                {LiveOffice, "live-office"},
                                                {LiveStorage, "live-storage"},
                                                {Wind, "wind"},
                                                {InternalPressure, "internal-pressure"},
                                                {Temperature, "temperature"}};
    return names;
}

Text titleOf(LoadKind value)
{
    return titleAmong(value, {msg("Not specified"), msg("Weight of the steel"), msg("Permanent: cladding or concrete"),
                              msg("Permanent: finishes or equipment"), msg("Settlement"), msg("Roof live load"),
                              msg("Live load: dwellings"), msg("Live load: offices and shops"),
                              msg("Live load: stores and workshops"), msg("Wind"), msg("Internal pressure"),
                              msg("Temperature")});
}

Names<LimitState> namesOf(LimitState)
{
    using enum LimitState;
    static constexpr Named<LimitState> names[] = {{Ultimate, "ultimate"}, {Service, "service"}};
    return names;
}

Text titleOf(LimitState value)
{
    return titleAmong(value, {msg("Ultimate"), msg("Service")});
}

Names<Method> namesOf(Method)
{
    using enum Method;
    static constexpr Named<Method> names[] = {
        {Linear, "linear"}, {SecondOrder, "second-order"}, {TwoCycle, "two-cycle"}, {PDelta, "p-delta"},
        {B1B2, "b1-b2"},    {GammaZ, "gamma-z"},           {Nonlinear, "nonlinear"}};
    return names;
}

Text titleOf(Method value)
{
    return titleAmong(value, {msg("First order"), msg("Second order"), msg("Second order, two cycles"),
                              msg("P-Δ by fictitious forces"), msg("B1 and B2 amplification"), msg("γz amplification"),
                              msg("Geometrically nonlinear")});
}

Names<SteelCode> namesOf(SteelCode)
{
    using enum SteelCode;
    static constexpr Named<SteelCode> names[] = {{Aisi1996, "aisi-1996"},
                                                 {Nbr8800_1986, "nbr8800-1986"},
                                                 {Nbr8800_2008, "nbr8800-2008"},
                                                 {Nbr8800_2024, "nbr8800-2024"},
                                                 {Nbr14762_2010, "nbr14762-2010"}};
    return names;
}

Text titleOf(SteelCode value)
{
    return titleAmong(value, {toText("AISI 1996"), toText("NBR 8800:1986"), toText("NBR 8800:2008"),
                              toText("NBR 8800:2024"), toText("NBR 14762:2010")});
}

Names<ColdFormedMethod> namesOf(ColdFormedMethod)
{
    using enum ColdFormedMethod;
    static constexpr Named<ColdFormedMethod> names[] = {
        {EffectiveWidth, "ewm"}, {EffectiveSection, "esm"}, {DirectStrength, "dsm"}};
    return names;
}

Text titleOf(ColdFormedMethod value)
{
    return titleAmong(value,
                      {msg("Effective width method"), msg("Effective section method"), msg("Direct strength method")});
}

Names<ConcreteCode> namesOf(ConcreteCode)
{
    using enum ConcreteCode;
    static constexpr Named<ConcreteCode> names[] = {{Nbr6118_2003, "nbr6118-2003"}, {Nbr6118_2023, "nbr6118-2023"}};
    return names;
}

Text titleOf(ConcreteCode value)
{
    return titleAmong(value, {toText("NBR 6118:2003"), toText("NBR 6118:2023")});
}

Names<LocalSecondOrder> namesOf(LocalSecondOrder)
{
    using enum LocalSecondOrder;
    static constexpr Named<LocalSecondOrder> names[] = {{Curvature, "curvature"}, {Stiffness, "stiffness"}};
    return names;
}

Text titleOf(LocalSecondOrder value)
{
    return titleAmong(value, {msg("Approximate curvature"), msg("Approximate stiffness")});
}

} // namespace tesoura
