// Elastic critical forces and moments of a whole bar, and the curves that several standards draw from them.
#pragma once

#include "core/steel/common/rules.h"

namespace tesoura::steel {

/// Infinite where the bar is fully braced.
struct Buckling {
    double force = unlimited;
    Mode mode = Mode::Yield;
};

struct ElasticBuckling {
    Buckling aboutX; ///< Flexure about x that involves no twist.
    Buckling others; ///< The lowest of the other modes.

    [[nodiscard]] Buckling lowest() const { return aboutX.force < others.force ? aboutX : others; }
};

/// Flexural, torsional and flexural-torsional. Unless all are infinite, it ends in the step N_e.
ElasticBuckling elasticBuckling(const Subject& subject, Sheet& sheet);

/// The inertia about a principal axis over this length: less than the section's where battens must carry shear.
/// It gives the sheet that value as I_x or I_y.
double bucklingInertia(const Subject& subject, Axis axis, double length, Sheet& sheet);

/// The step chi, from the step lambda_0.
double columnCurve(double slenderness, std::string_view clause, Sheet& sheet);

/// The length over which bending about this axis can make the bar buckle sideways.
double unbracedLength(const Subject& subject, Axis axis);

/// The step M_e, for any section. Infinite, and with no step, where it cannot buckle.
double criticalMoment(const Subject& subject, const Flexure& flexure, std::string_view clause, Sheet& sheet);

/// The step chi_FLT, from the symbols W_c and M_e. AISI 1996 and NBR 14762 share the curve.
double beamCurve(double yieldMoment, double critical, std::string_view clause, Sheet& sheet);

} // namespace tesoura::steel
