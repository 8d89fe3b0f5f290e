// What the bending rules of the several shapes share.
#pragma once

#include "core/steel/nbr8800/elements.h"
#include "core/steel/nbr8800/nbr8800.h"

namespace tesoura::steel::nbr8800 {

/// The yield stress less a residual stress of 30 %, over the yield stress.
inline constexpr double afterResidual = 0.7;

/// A section under one Flexure. Making it gives the sheet W, W_c, W_t, C_b and Z.
struct Beam {
    Beam(const Subject& of, const Flexure& under, Sheet& sheet);

    const Subject& subject;
    Flexure flexure;
    BentSection bent;
    double plastic; ///< Mpl
    std::string_view table;

    /// Of an I, a channel or a T bent about x: the compressed flange.
    [[nodiscard]] double flangeWidth() const;
    [[nodiscard]] double flangeThickness() const;
    [[nodiscard]] bool isMonosymmetric() const;
    /// hc: twice the distance from the centroid to the inner face of the compressed flange.
    [[nodiscard]] double compressedDepth() const;
    [[nodiscard]] bool hasSlenderWeb() const;
};

/// A nominal moment, as the step M_n, with the limit state that gives it.
using Nominal = Strength;

/// Where a slenderness lies against the steps lambda_p and lambda_r.
struct Range {
    double slenderness = 0;
    double plastic = 0;
    double elastic = 0;

    [[nodiscard]] bool isCompact() const { return slenderness <= std::min(plastic, elastic); }
    [[nodiscard]] bool isSlender() const { return slenderness > elastic; }
    [[nodiscard]] double fraction() const { return (slenderness - plastic) / (elastic - plastic); }
};

/// The steps lambda, lambda_p and lambda_r.
Range recordRange(const Range& range, const Text& title, const std::array<std::string_view, 3>& formulas,
                  std::string_view clause, Sheet& sheet);

/// The step M_n on the straight line from M_pl to M_r, times `cb`.
double straightLine(const Range& range, double plastic, double yield, double cb, std::string_view clause, Sheet& sheet);

Nominal flangeBuckling(const Beam& beam, double width, double thickness, Sheet& sheet);

Nominal flangedSection(const Beam& beam, Sheet& sheet);
Nominal flangedLateral(const Beam& beam, Sheet& sheet);
Nominal slenderWebSection(const Beam& beam, Sheet& sheet);
Nominal slenderWebLateral(const Beam& beam, Sheet& sheet);
Nominal teeSection(const Beam& beam, Sheet& sheet);
Nominal teeLateral(const Beam& beam, Sheet& sheet);
Nominal roundTubeSection(const Beam& beam, Sheet& sheet);
Nominal rectangularTubeSection(const Beam& beam, Sheet& sheet);
Nominal rectangularTubeLateral(const Beam& beam, Sheet& sheet);

/// The step W_ef: the smaller modulus once a compressed wall is cut to `effective`.
double modulusWithout(const Beam& beam, const Element& wall, double effective, Sheet& sheet);

/// A stiffened wall in uniform compression: the flange of a tube in 2008, or the web of a channel bent about y.
Nominal compressedWall(const Beam& beam, const Element& wall, Mode mode, Sheet& sheet);

} // namespace tesoura::steel::nbr8800
