#include "core/concrete/column_moments.h"

#include "core/base/units.h"

#include <algorithm>

namespace tesoura::concrete {
namespace {

/// By direction.
using Pair = std::array<double, 2>;

/// The moments about one principal axis.
struct Bending {
    double n = 0;        ///< The largest compression, or 0.
    double larger = 0;   ///< MA, with its sign.
    double smaller = 0;  ///< MB, positive if it stretches the same face.
    bool loaded = false; ///< Along its length.
};

/// The design moments in one direction. The imperfection and the minimum act in one direction at a time: it leads,
/// and the other goes along with it.
struct DirectionMoments {
    double minimumEccentricity = 0;
    double endEccentricity = 0;
    double middle = 0; ///< These three are positive.
    double leadingMiddle = 0;
    double minimumTotal = 0;
};

/// One direction of a column as the standard's model column, with a sinusoidal deflection.
class ModelColumn {
public:
    ModelColumn(const Column& column, std::size_t direction, const Bending& bending, Working& working)
        : column_(column),
          restraint_(column.restraints[direction]),
          bending_(bending),
          working_(working),
          n_{"N_d", bending.n, Quantity::Force},
          h_{"h", column.section.outline.extent(column.section.axes[direction]), Quantity::Length},
          le_{"l_e", equivalentLength(column, direction), Quantity::Length},
          lambda_{"lambda", slenderness(column, direction)},
          ma_{"M_A", std::abs(bending.larger), Quantity::Moment}
    {
        if (working.recording()) {
            explainSlenderness(column.section.radii[direction]);
        }
    }

    DirectionMoments moments()
    {
        using enum Quantity;
        DirectionMoments result{.minimumEccentricity = 0.015 + 0.03 * h_.value};
        const Term least{"M_1d,min", n_.value * result.minimumEccentricity, Moment};
        working_.step("11.3.3.4.3", msg("Minimum first-order moment"), least, "N_d * (15 * mm + 0.03 * h)",
                      {n_, {"mm", si::mm, Length}, h_});
        const Term alpha{"alpha_b", shapeFactor(least.value)};
        const double counts = onset(lambda_.value, limitSlenderness(alpha), column_.blend);

        result.endEccentricity = endImperfection();
        working_.step(
            "11.3.3.4.2", msg("Moment at the more bent end; imperfection and minimum act in one direction at a time"),
            {"M_end", std::max(ma_.value + n_.value * result.endEccentricity, least.value), Moment},
            "max(M_A + N_d * e_a,end; M_1d,min)", {ma_, n_, {"e_a,end", result.endEccentricity, Length}, least});
        const Term ea{"e_a", restraint_.cantilever ? result.endEccentricity : result.endEccentricity / 2, Length};
        const Term first{"M_1d", std::max(alpha.value * ma_.value + n_.value * ea.value, least.value), Moment};
        working_.step("11.3.3.4.2", msg("First-order moment at the critical section, with the lack of straightness"),
                      first, "max(alpha_b * M_A + N_d * e_a; M_1d,min)", {alpha, ma_, n_, ea, least});

        Working off(Working::Recording::Off);
        const auto withSecondOrder = [&](double moment, double floor, double share, Working& steps) {
            return share > 0 ? std::lerp(moment, total(moment, floor, steps), share) : moment;
        };
        working_.remark("15.8.2", counts > 0 ? msg("λ exceeds λ1: local second-order effects count")
                                             : msg("λ does not exceed λ1: local second-order effects are neglected"));
        result.leadingMiddle = withSecondOrder(first.value, ma_.value, counts, working_);
        result.middle = withSecondOrder(alpha.value * ma_.value, ma_.value, counts, off);
        const double minimumCounts = onset(lambda_.value, 35, column_.blend);
        const bool envelope = column_.code == ConcreteCode::Nbr6118_2023;
        if (envelope && minimumCounts > 0) {
            working_.remark("15.3.2", msg("The minimum envelope takes the second-order effects of the minimum moment"));
        }
        result.minimumTotal = withSecondOrder(least.value, 0, minimumCounts, envelope ? working_ : off);
        return result;
    }

private:
    void explainSlenderness(double radius)
    {
        using enum Quantity;
        const Term l{"l", restraint_.length, Length};
        if (restraint_.given) {
            working_.step("", msg("Equivalent length, as given"), le_);
        } else if (restraint_.cantilever) {
            working_.step("15.8.2", msg("Equivalent length of a cantilever"), le_, "2 * l", {l});
        } else {
            working_.step("15.6", msg("Equivalent length of the column"), le_, "min(l_0 + h; l)",
                          {{"l_0", restraint_.clearLength, Length}, h_, l});
        }
        working_.step("15.8.2", msg("Slenderness of the column"), lambda_, "l_e / i", {le_, {"i", radius, Length}});
    }

    double shapeFactor(double least)
    {
        const Text title = msg("Factor for the shape of the moment diagram");
        const double small = onset(least * (1 + 1e-12), ma_.value, column_.blend);
        if (small >= 1 || bending_.loaded || !restraint_.wholeLength) {
            return working_.step("15.8.2", title, {"alpha_b", 1});
        }
        const Term mb{"M_B", bending_.smaller, Quantity::Moment};
        const Term mc{"M_C", (ma_.value + mb.value) / 2, Quantity::Moment};
        const double shape =
            restraint_.cantilever
                ? working_.step("15.8.2", title, {"alpha_b", std::max(0.8 + 0.2 * mc.value / ma_.value, 0.85)},
                                "max(0.8 + 0.2 * M_C / M_A; 0.85)", {mc, ma_})
                : working_.step("15.8.2", title, {"alpha_b", std::max(0.6 + 0.4 * mb.value / ma_.value, 0.4)},
                                "max(0.6 + 0.4 * M_B / M_A; 0.4)", {mb, ma_});
        return std::lerp(shape, 1.0, small);
    }

    double limitSlenderness(const Term& alpha)
    {
        // The standard does not say which end e1 is of; the smaller is on the safe side.
        const Term e1{"e_1", std::abs(bending_.smaller) / n_.value, Quantity::Length};
        return working_.step("15.8.2", msg("Limit of slenderness for local second order"),
                             {"lambda_1", std::clamp((25 + 12.5 * e1.value / h_.value) / alpha.value, 35.0, 90.0)},
                             "min(max((25 + 12.5 * e_1 / h) / alpha_b; 35); 90)", {e1, h_, alpha});
    }

    double endImperfection()
    {
        const Term l{"l", restraint_.length, Quantity::Distance};
        const Term theta{"theta_1", restraint_.cantilever
                                        ? 1.0 / 200
                                        : std::clamp(1 / (100 * std::sqrt(l.value)), 1.0 / 300, 1.0 / 200)};
        working_.step("11.3.3.4.2", msg("Local out-of-plumb"), theta,
                      restraint_.cantilever ? "1 / 200" : "min(max(1 / (100 * sqrt(l / m)); 1 / 300); 1 / 200)",
                      {l, {"m", 1, Quantity::Distance}});
        return working_.step("11.3.3.4.2", msg("Accidental eccentricity at the ends"),
                             {"e_a,end", theta.value * l.value, Quantity::Length}, "theta_1 * l", {theta, l});
    }

    /// Md,tot from the moment at the critical section, and never under `floor`.
    double total(double moment, double floor, Working& steps) const
    {
        using enum Quantity;
        const Term first{"M_1d", moment, Moment};
        const Term least{"M_A", floor, Moment};
        if (column_.method == LocalSecondOrder::Stiffness && column_.section.shape == Shape::ConcreteRectangle) {
            // The iteration on κ is a quadratic in Md,tot (Bastos and Oliveira Neto, 2004).
            const double nh = n_.value * h_.value;
            const Term b{"B", nh * (3840 - square(lambda_.value)) / 38400 - moment / 2, Moment};
            steps.step("15.8.3.3.3", msg("Term of the equation for the approximate stiffness"), b,
                       "N_d * h * (3840 - lambda^2) / 38400 - M_1d / 2", {n_, h_, lambda_, first});
            const double root = std::sqrt(square(b.value) + nh * moment / 5) - b.value;
            return steps.step("15.8.3.3.3", msg("Total moment, by the approximate stiffness"),
                              {"M_d,tot", std::max(root, floor), Moment},
                              "max(sqrt(B^2 + N_d * h * M_1d / 5) - B; M_A)", {b, n_, h_, first, least});
        }
        const Term nu{"nu", n_.value / (column_.section.area * column_.laws.fcd())};
        steps.step("15.8.3.3.2", msg("Relative axial force"), nu, "N_d / (A_c * f_cd)",
                   {n_, {"A_c", column_.section.area, Area}, {"f_cd", column_.laws.fcd(), Stress}});
        const Term chi{"chi", 0.005 / (h_.value * std::max(nu.value + 0.5, 1.0)), Curvature};
        steps.step("15.8.3.3.2", msg("Curvature 1/r at the critical section"), chi, "0.005 / (h * max(nu + 0.5; 1))",
                   {h_, nu});
        return steps.step("15.8.3.3.2", msg("Total moment, by the approximate curvature"),
                          {"M_d,tot", std::max(moment + n_.value * square(le_.value) / 10 * chi.value, floor), Moment},
                          "max(M_1d + N_d * l_e^2 / 10 * chi; M_A)", {first, n_, le_, chi, least});
    }

    const Column& column_;
    const Restraint& restraint_;
    const Bending& bending_;
    Working& working_;
    Term n_, h_, le_, lambda_, ma_;
};

Bending bendingAlong(const ColumnForces& forces, Vec2 axis, double factor)
{
    Bending bending{std::max({forces.ends[0].n, forces.ends[1].n, 0.0}), dot(forces.ends[0].moment(), axis),
                    dot(forces.ends[1].moment(), axis), !forces.between.empty()};
    if (std::abs(bending.smaller) > std::abs(bending.larger)) {
        std::swap(bending.smaller, bending.larger);
    }
    bending.smaller *= std::copysign(1.0, bending.larger);
    for (const Load& load : forces.between) {
        bending.n = std::max(bending.n, load.n);
        if (std::abs(dot(load.moment(), axis)) > std::abs(bending.larger)) {
            bending.larger = dot(load.moment(), axis);
        }
    }
    return {factor * bending.n, factor * bending.larger, factor * bending.smaller, bending.loaded};
}

/// A circle has no axes of its own, and its imperfection is worst along its largest moment.
std::array<Vec2, 2> designAxes(const CrossSection& section, const ColumnForces& forces)
{
    Vec2 largest = std::ranges::max({forces.ends[0].moment(), forces.ends[1].moment()}, {},
                                    [](Vec2 moment) { return dot(moment, moment); });
    for (const Load& load : forces.between) {
        largest = norm(load.moment()) > norm(largest) ? load.moment() : largest;
    }
    if (!section.outline.round() || norm(largest) == 0) {
        return section.axes;
    }
    return {unit(largest), perpendicular(unit(largest))};
}

/// Puts the moments of the two directions together into loads.
struct DemandList {
    const Column& column;
    std::array<Vec2, 2> axes;
    std::size_t combination;
    std::vector<Demand>& into;

    void add(Place place, double n, Pair moments) const
    {
        into.push_back({loadOf(n, moments[0] * axes[0] + moments[1] * axes[1]), place, combination});
    }

    /// Each direction leads in turn. A first-order moment under the minimum has no sign to be trusted, which matters
    /// without symmetry: it is then taken both ways.
    void addLeading(Place place, double n, Pair firstOrder, Pair along, Pair leading, Pair minimum) const
    {
        Pair reversal{};
        for (std::size_t direction = 0; direction < 2 && !column.section.doublySymmetric(); ++direction) {
            reversal[direction] = onset(minimum[direction], std::abs(firstOrder[direction]), column.blend);
        }
        for (const Pair& size : {Pair{leading[0], along[1]}, Pair{along[0], leading[1]}}) {
            for (const int x : {0, 1}) {
                for (const int y : {0, 1}) {
                    if ((x == 0 || reversal[0] > 0) && (y == 0 || reversal[1] > 0)) {
                        add(place, n,
                            {std::copysign(size[0], firstOrder[0]) * (1 - 2 * x * reversal[0]),
                             std::copysign(size[1], firstOrder[1]) * (1 - 2 * y * reversal[1])});
                    }
                }
            }
        }
    }

    void addSection(Place place, const Load& load, double factor, const std::array<DirectionMoments, 2>& design) const
    {
        const double n = factor * load.n;
        const std::array moments{factor * dot(load.moment(), axes[0]), factor * dot(load.moment(), axes[1])};
        if (n <= 0) {
            add(place, n, moments);
            return;
        }
        const std::array minimum{n * design[0].minimumEccentricity, n * design[1].minimumEccentricity};
        addLeading(place, n, moments, moments,
                   {std::max(std::abs(moments[0]) + n * design[0].endEccentricity, minimum[0]),
                    std::max(std::abs(moments[1]) + n * design[1].endEccentricity, minimum[1])},
                   minimum);
    }

    /// The corners of a polygon drawn round the ellipse: if a convex envelope holds them, it holds the ellipse.
    void addEllipse(double n, Pair halfAxes) const
    {
        constexpr int corners = 24;
        const double outward = 1 / std::cos(pi / corners);
        for (int corner = 0; corner < (column.section.doublySymmetric() ? corners / 4 : corners); ++corner) {
            const double angle = (2 * corner + 1) * pi / corners;
            add(Place::MinimumEnvelope, n,
                {outward * halfAxes[0] * std::cos(angle), outward * halfAxes[1] * std::sin(angle)});
        }
    }
};

} // namespace

Text titleOf(Place value)
{
    switch (value) {
    case Place::FirstEnd:
        return msg("at end i");
    case Place::SecondEnd:
        return msg("at end j");
    case Place::Middle:
        return msg("at the critical section");
    case Place::Between:
        return msg("between the ends");
    case Place::MinimumEnvelope:
        break;
    }
    return msg("on the minimum envelope");
}

double onset(double value, double limit, double blend)
{
    if (value > limit || blend == 0 || limit == 0) {
        return value > limit ? 1 : 0;
    }
    const double share = std::max(1 - (1 - value / limit) / blend, 0.0);
    return share * share * (3 - 2 * share);
}

double equivalentLength(const Column& column, std::size_t direction)
{
    const Restraint& restraint = column.restraints[direction];
    const double depth = column.section.outline.extent(column.section.axes[direction]);
    return restraint.given.value_or(restraint.cantilever ? 2 * restraint.length
                                                         : std::min(restraint.clearLength + depth, restraint.length));
}

double slenderness(const Column& column, std::size_t direction)
{
    return equivalentLength(column, direction) / column.section.radii[direction];
}

double thinnessFactor(const CrossSection& section)
{
    const double factor = 1.95 - 0.05 * section.leastSide / si::cm;
    return factor > 1 + 1e-9 ? factor : 1;
}

void addDemands(const Column& column, const ColumnForces& forces, std::size_t combination, std::vector<Demand>& into,
                std::array<Working, 2>* working)
{
    const double factor = thinnessFactor(column.section);
    const DemandList list{column, designAxes(column.section, forces), combination, into};
    const std::array bending{bendingAlong(forces, list.axes[0], factor), bendingAlong(forces, list.axes[1], factor)};
    const double n = bending[0].n;

    Working off(Working::Recording::Off);
    std::array<DirectionMoments, 2> design;
    for (std::size_t direction = 0; direction < 2 && n > 0; ++direction) {
        design[direction] =
            ModelColumn(column, direction, bending[direction], working ? (*working)[direction] : off).moments();
    }
    list.addSection(Place::FirstEnd, forces.ends[0], factor, design);
    list.addSection(Place::SecondEnd, forces.ends[1], factor, design);
    for (const Load& load : forces.between) {
        list.addSection(Place::Between, load, factor, design);
    }
    if (n <= 0) {
        return;
    }
    const Pair minimum{n * design[0].minimumEccentricity, n * design[1].minimumEccentricity};
    const Pair larger{bending[0].larger, bending[1].larger};
    const Pair middle{design[0].middle, design[1].middle};
    const std::array leading{design[0].leadingMiddle, design[1].leadingMiddle};
    list.addLeading(Place::Middle, n, larger, middle, leading, minimum);
    // Below the balance point it is the least compression that goes worst with a moment.
    if (const double least = factor * std::min(forces.ends[0].n, forces.ends[1].n); bending[0].loaded && least > 0) {
        list.addLeading(Place::Middle, least, larger, middle, leading, minimum);
    }
    if (column.code == ConcreteCode::Nbr6118_2023) {
        list.addEllipse(n, {design[0].minimumTotal, design[1].minimumTotal});
    }
}

} // namespace tesoura::concrete
