// The exact forces and displacements along one bar, as polynomials piece by piece.
#pragma once

#include "core/frame/element/series.h"
#include "core/frame/results.h"

namespace tesoura::frame {

/// How a bar stands in a solution.
struct BarState {
    EndValues moved{};
    Axial bending;    ///< What bent it, which differs from what it carries in the approximate methods.
    double axial = 0; ///< The mean that it carries.
};

/// Changes to a first-order solution by the B1-B2 method, by plane and end.
struct Amplification {
    std::array<double, 2> moments{1, 1};
    std::array<std::array<double, 2>, 2> addedMoments{};
    double addedAxial = 0;
    std::array<Vec3, 2> addedTranslations; ///< In the bar's axes.
};

/// From shears and moments given by plane.
constexpr Forces inSectionAxes(const Bar& bar, double axial, double torque, Vec2 shear, Vec2 moment)
{
    const Vec2 y = bar.sectionY;
    return {axial, dot(shear, y), cross(shear, y), torque, dot(moment, y), cross(moment, y)};
}

/// One object serves bar after bar, and keeps its memory. The bar and its cells must outlive their use here.
class BarShape {
public:
    void solve(const Bar& bar, const BarLoads& loads, const BarState& state);
    void amplify(const Amplification& amplification);
    /// Multiplies every force and displacement.
    void scale(double factor) { scale_ = factor; }

    /// Just past `at`, or just before it at the bar's end.
    [[nodiscard]] Station at(double at) const;
    void stations(int divisions, std::vector<Station>& into) const;
    [[nodiscard]] MemberResult summary() const;
    /// How much longer the bent axis is than its projection: ½ ∫ (v'² + w'²).
    [[nodiscard]] double bowing() const;

private:
    struct Term {
        double v, moment, shear;
    };
    struct Segment {
        double start = 0;
        double length = 0;
        bool jumps = false;            ///< At its start.
        std::array<double, 3> axial{}; ///< Departure from the mean.
        double torque = 0;
        double stretched = 0; ///< ∫ departure / EA, up to its start.
        double flexibility = 0;
        std::array<std::size_t, 2> first{}; ///< Of its terms, by plane.
        std::array<std::size_t, 2> count{};
    };
    struct Moments {
        std::array<double, 2> value{};
        std::array<double, 2> gradient{}; ///< By ξ.
    };

    void solveStraight();
    void addSegment(const Piece& piece);
    [[nodiscard]] Station stationIn(const Segment& segment, double xi) const;
    [[nodiscard]] Moments momentsIn(const Segment& segment, double xi) const;
    void addPeaks(const Segment& segment, std::vector<double>& places, bool resultantOnly) const;

    const Bar* bar_ = nullptr;
    BarState state_;
    double torque_ = 0;
    double scale_ = 1;
    std::vector<Segment> segments_;
    std::vector<Term> terms_;
    std::vector<Piece> pieces_;
    std::vector<SectionState<double>> starts_;
    mutable std::vector<double> places_;
};

} // namespace tesoura::frame
