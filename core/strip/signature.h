// The signature curve of a thin-walled profile: its critical stress at each half-wavelength, between simple supports.
// Finite strips after Cheung (1976) and Schafer (1997); pure modes after Ádány and Schafer (2006).
#pragma once

#include "core/base/progress.h"
#include "core/strip/critical.h"

#include <vector>

namespace tesoura::strip {

enum class ModeKind { Global, Distortional, Local, Other };

Text titleOf(ModeKind kind);

/// Fractions that add up to 1.
struct Participation {
    double global = 0;
    double distortional = 0;
    double local = 0;
    double other = 0;
};

struct CurvePoint {
    double length = 0; ///< The half-wavelength.
    double stress = 0; ///< The largest compressive stress on the centre line.
};

/// Lengths at which nothing buckles are left out.
using Curve = std::vector<CurvePoint>;

struct Minimum {
    double length = 0;
    double stress = 0;
    ModeKind kind = ModeKind::Local;
};

/// The lowest minimum of a pure mode's curve, on the sharp-cornered shape.
struct PureMinimum {
    double length = 0;
    double pure = 0;
    double conventional = 0; ///< The signature curve of the real shape, at the same length.
};

struct SignatureOptions {
    std::vector<double> lengths; ///< If empty, 100 that span the section's modes.
    int strips = 0;              ///< About this many; with 0, as many as give 0.5 %.
    bool curveOnly = false;      ///< Without minima, pure modes and critical stresses.
};

struct Signature {
    Curve curve;
    std::vector<Minimum> minima;
    CriticalStresses critical;
    /// On the sharp-cornered shape. A round tube has no folds, and so no pure modes.
    Curve pureGlobal;
    Curve pureDistortional;
    Curve pureLocal;
    std::optional<PureMinimum> pureLocalMinimum;
    std::optional<PureMinimum> pureDistortionalMinimum;
    double referenceStress = 0; ///< That of the loading itself: a stress over it is a factor on the loading.
    int strips = 0;
    int factorisations = 0; ///< That the curve took.
};

/// Throws an Error if the profile is not valid or has no walls, or if the loading compresses nothing. For a pair it
/// is the curve of the weaker part.
Signature signature(const Profile& profile, const Elastic& elastic, const Loading& loading,
                    const SignatureOptions& options = {}, const Progress& progress = {});

/// Of the lowest mode at each half-wavelength, on the sharp-cornered shape, in the axial modal basis with vector
/// norms. Empty for closed and curved shapes.
std::vector<Participation> participations(const Profile& profile, const Elastic& elastic, const Loading& loading,
                                          const std::vector<double>& lengths, const Progress& progress = {});

std::vector<double> lengthsOf(const Curve& curve);

/// `count` lengths, evenly spaced on a logarithmic scale.
std::vector<double> logSpaced(double shortest, double longest, int count);

} // namespace tesoura::strip
