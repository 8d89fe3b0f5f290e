// A signature curve as a figure on paper, for the memorial and for SVG files.
#pragma once

#include "core/base/language.h"
#include "core/drawing/drawing.h"
#include "core/strip/signature.h"

namespace tesoura::drawing {

struct CurveFigureOptions {
    Vec2 size{120, 75}; ///< In mm, from the origin.
    double textHeight = 2;
    double yieldStress = 0; ///< Drawn as a line, if it is above 0.
    Language language = currentLanguage();
    strip::Curve compared; ///< That of another section.
    std::string comparedName;
};

/// Stress against half-wavelength, on a logarithmic scale, with the pure modes and the critical stresses.
Drawing curveFigure(const strip::Signature& signature, const CurveFigureOptions& options = {});

/// A top for the stress axis that shows the minima well, and the yield stress if it is not far above them.
double stressCeiling(const strip::Signature& signature, double yieldStress = 0);

/// One colour for each kind of mode, wherever it is shown.
Colour colourOf(strip::ModeKind kind);

struct CurveMark {
    strip::CurvePoint at;
    strip::ModeKind kind;
    Text text;
};

/// The critical stresses, then any other minima.
std::vector<CurveMark> curveMarks(const strip::Signature& signature);

} // namespace tesoura::drawing
