// The strength curves of the direct strength method.
#include "core/steel/dsm/direct_strength.h"

#include "core/base/geometry.h"

#include <algorithm>

namespace tesoura::steel::dsm {
namespace {

constexpr std::string_view columnClause = "C.3";
constexpr std::string_view beamClause = "C.4";

/// One curve: full strength up to `plateau`, then (1 − factor / λ^power) / λ^power of it.
struct WinterCurve {
    std::string_view clause;
    Quantity quantity;
    std::string_view slenderness, critical, result;
    double plateau, factor, power;
    std::string_view slendernessFormula, fullFormula, reducedFormula;
};

// clang-format off
constexpr WinterCurve columnLocal{
    columnClause, Quantity::Force, "lambda_l", "N_l", "N_c,Rl", 0.776, 0.15, 0.8,
    "sqrt(N_c,Re / N_l)", "N_c,Re", "(1 - 0.15 / lambda_l^0.8) * N_c,Re / lambda_l^0.8"};
constexpr WinterCurve columnDistortional{
    columnClause, Quantity::Force, "lambda_dist", "N_dist", "N_c,Rdist", 0.561, 0.25, 1.2,
    "sqrt(N_y / N_dist)", "N_y", "(1 - 0.25 / lambda_dist^1.2) * N_y / lambda_dist^1.2"};
constexpr WinterCurve beamLocal{
    beamClause, Quantity::Moment, "lambda_l", "M_l", "M_Rl", 0.776, 0.15, 0.8,
    "sqrt(M_Re / M_l)", "M_Re", "(1 - 0.15 / lambda_l^0.8) * M_Re / lambda_l^0.8"};
constexpr WinterCurve beamDistortional{
    beamClause, Quantity::Moment, "lambda_dist", "M_dist", "M_Rdist", 0.673, 0.22, 1,
    "sqrt(M_y / M_dist)", "M_y", "(1 - 0.22 / lambda_dist) * M_y / lambda_dist"};
// clang-format on

bool occurs(const std::optional<double>& critical)
{
    return critical && !std::isinf(*critical);
}

Term reduced(const WinterCurve& curve, const Text& title, const Term& full, const std::optional<double>& critical,
             Working& working)
{
    Term result{curve.result, full.value, curve.quantity};
    if (occurs(critical)) {
        const Term slenderness{curve.slenderness, std::sqrt(full.value / *critical)};
        working.step(curve.clause, msg("Reduced slenderness of this mode"), slenderness, curve.slendernessFormula,
                     {full, {curve.critical, *critical, curve.quantity}});
        if (slenderness.value > curve.plateau) {
            const double ratio = std::pow(slenderness.value, -curve.power);
            result.value = (1 - curve.factor * ratio) * ratio * full.value;
            working.step(curve.clause, title, result, curve.reducedFormula, {slenderness, full});
            return result;
        }
    }
    working.step(curve.clause, title, result, curve.fullFormula, {full});
    return result;
}

double curveOf2001(ColumnCurve curve, const Term& slenderness, Working& working)
{
    const Term alpha{"alpha", curve == ColumnCurve::Nbr2001A ? 0.21 : curve == ColumnCurve::Nbr2001B ? 0.34 : 0.49};
    const double lambda = slenderness.value;
    const Term beta{"beta", 0.5 * (1 + alpha.value * (lambda - 0.2) + square(lambda))};
    working.step({}, msg("Column curve of NBR 14762:2001"), beta, "0.5 * (1 + alpha * (lambda_0 - 0.2) + lambda_0^2)",
                 {alpha, slenderness});
    return working.step({}, msg("Reduction for global buckling"),
                        {"chi", std::min(1.0, 1 / (beta.value + std::sqrt(square(beta.value) - square(lambda))))},
                        "min(1; 1 / (beta + sqrt(beta^2 - lambda_0^2)))", {beta, slenderness});
}

Term columnGlobal(const Column& column, const Term& yield, Working& working)
{
    const Text title = msg("Strength in global buckling");
    Term result{"N_c,Re", yield.value, Quantity::Force};
    if (!occurs(column.critical.global)) {
        working.step(columnClause, title, result, "N_y", {yield});
        return result;
    }
    const Term slenderness{"lambda_0", std::sqrt(yield.value / *column.critical.global)};
    working.step(columnClause, msg("Reduced slenderness of the member"), slenderness, "sqrt(N_y / N_e)",
                 {yield, {"N_e", *column.critical.global, Quantity::Force}});
    const double squared = square(slenderness.value);
    if (column.curve != ColumnCurve::Nbr2010) {
        const Term chi{"chi", curveOf2001(column.curve, slenderness, working)};
        result.value *= chi.value;
        working.step(columnClause, title, result, "chi * N_y", {chi, yield});
    } else if (slenderness.value <= 1.5) {
        result.value *= std::pow(0.658, squared);
        working.step(columnClause, title, result, "0.658^(lambda_0^2) * N_y", {slenderness, yield});
    } else {
        result.value *= 0.877 / squared;
        working.step(columnClause, title, result, "0.877 / lambda_0^2 * N_y", {slenderness, yield});
    }
    return result;
}

Term beamGlobal(const Beam& beam, const Term& yield, Working& working)
{
    const Text title = msg("Strength in lateral-torsional buckling");
    Term result{"M_Re", yield.value, Quantity::Moment};
    Term slenderness{"lambda_0", 0};
    if (occurs(beam.critical.global)) {
        slenderness.value = std::sqrt(yield.value / *beam.critical.global);
        working.step(beamClause, msg("Reduced slenderness of the member"), slenderness, "sqrt(M_y / M_e)",
                     {yield, {"M_e", *beam.critical.global, Quantity::Moment}});
    }
    if (slenderness.value <= 0.6) {
        working.step(beamClause, title, result, "M_y", {yield});
    } else if (slenderness.value < 1.336) {
        result.value *= 1.11 * (1 - 0.278 * square(slenderness.value));
        working.step(beamClause, title, result, "1.11 * (1 - 0.278 * lambda_0^2) * M_y", {slenderness, yield});
    } else {
        result.value /= square(slenderness.value);
        working.step(beamClause, title, result, "M_y / lambda_0^2", {slenderness, yield});
    }
    return result;
}

Strength weakest(double yield, double global, double local, double distortional, double gamma)
{
    const double least = std::min({global, local, distortional});
    const Limit governing = least == yield    ? Limit::Yield
                            : least == global ? Limit::Global
                            : least == local  ? Limit::Local
                                              : Limit::Distortional;
    return {global, local, distortional, least / gamma, governing};
}

} // namespace

Strength columnStrength(const Column& column, Working& working)
{
    const Term yield{"N_y", column.area * column.fy, Quantity::Force};
    working.step(columnClause, msg("Force that yields the gross section"), yield, "A * f_y",
                 {{"A", column.area, Quantity::Area}, {"f_y", column.fy, Quantity::Stress}});
    const Term global = columnGlobal(column, yield, working);
    const Term local = reduced(columnLocal, msg("Strength in local buckling"), global, column.critical.local, working);
    const Term distortional = reduced(columnDistortional, msg("Strength in distortional buckling"), yield,
                                      column.critical.distortional, working);
    const Strength strength = weakest(yield.value, global.value, local.value, distortional.value, column.gamma);
    working.step(columnClause, msg("Design compression resistance, by direct strength"),
                 {"N_c,Rd", strength.design, Quantity::Force}, "min(N_c,Re; N_c,Rl; N_c,Rdist) / gamma",
                 {global, local, distortional, {"gamma", column.gamma}});
    return strength;
}

Strength beamStrength(const Beam& beam, Working& working)
{
    const Term yield{"M_y", beam.modulus * beam.fy, Quantity::Moment};
    working.step(beamClause, msg("Moment at first yield of the gross section"), yield, "W * f_y",
                 {{"W", beam.modulus, Quantity::Modulus}, {"f_y", beam.fy, Quantity::Stress}});
    const Term global = beamGlobal(beam, yield, working);
    const Term local = reduced(beamLocal, msg("Strength in local buckling"), global, beam.critical.local, working);
    const Term distortional =
        reduced(beamDistortional, msg("Strength in distortional buckling"), yield, beam.critical.distortional, working);
    const Strength strength = weakest(yield.value, global.value, local.value, distortional.value, beam.gamma);
    working.step(beamClause, msg("Design bending resistance, by direct strength"),
                 {"M_Rd", strength.design, Quantity::Moment}, "min(M_Re; M_Rl; M_Rdist) / gamma",
                 {global, local, distortional, {"gamma", beam.gamma}});
    return strength;
}

} // namespace tesoura::steel::dsm
