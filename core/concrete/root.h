// A root inside a bracket, by Chandrupatla's (1997) mix of bisection and inverse quadratic interpolation.
#pragma once

#include <algorithm>
#include <cmath>

namespace tesoura::concrete {

/// If the sign is the same at both ends, returns the end that is nearer to being a root.
template <typename Function>
double rootBetween(double a, double b, double tolerance, Function function)
{
    double fa = function(a);
    double fb = function(b);
    double share = 0.5;
    for (int iteration = 0; iteration < 200 && fa * fb < 0 && std::abs(b - a) > 2 * tolerance; ++iteration) {
        const double edge = tolerance / std::abs(b - a);
        const double x = a + std::clamp(share, edge, 1 - edge) * (b - a);
        const double fx = function(x);
        double c = a;
        double fc = fa;
        if ((fx < 0) != (fa < 0)) {
            std::swap(b, c);
            std::swap(fb, fc);
        }
        a = x;
        fa = fx;
        const double xi = (a - b) / (c - b);
        const double phi = (fa - fb) / (fc - fb);
        const bool smooth = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
        share = smooth ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb) : 0.5;
    }
    return std::abs(fa) < std::abs(fb) ? a : b;
}

} // namespace tesoura::concrete
