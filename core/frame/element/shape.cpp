#include "core/frame/element/shape.h"

#include "core/frame/element/chain.h"

namespace tesoura::frame {
namespace {

constexpr int scanSteps = 6; // A segment is shorter than half a wave, and its load is linear.

/// The root between two points at which `function` has opposite signs, by the Illinois method.
template <typename Function>
double rootBetween(Function function, double a, double atA, double b, double atB)
{
    for (int step = 0; step < 40; ++step) {
        const double x = b - atB * (b - a) / (atB - atA);
        if (std::abs(x - b) < 1e-9) {
            return x;
        }
        const double value = function(x);
        if ((value < 0) != (atB < 0)) {
            a = b;
            atA = atB;
        } else {
            atA /= 2;
        }
        b = x;
        atB = value;
    }
    return b;
}

} // namespace

void BarShape::addSegment(const Piece& piece)
{
    double stretched = 0;
    if (!segments_.empty()) {
        const Segment& last = segments_.back();
        stretched = last.stretched + last.flexibility * (last.axial[0] + last.axial[1] / 2 + last.axial[2] / 3);
    }
    segments_.push_back({.start = piece.cell->start + piece.offset,
                         .length = piece.length,
                         .jumps = piece.opensCell && piece.cell->jumps(),
                         .axial = axialAlong(piece, {0, 1}),
                         .torque = piece.cell->torque,
                         .stretched = stretched,
                         .flexibility = piece.cell->zone == Zone::Flexible ? piece.length / bar_->ea : 0});
}

void BarShape::solveStraight()
{
    segments_.push_back({.length = bar_->length, .first = {0, 2}, .count = {2, 2}});
    for (std::size_t plane = 0; plane < 2; ++plane) {
        const double* const d = &state_.moved[planeStart(plane)];
        terms_.push_back({d[0], 0, 0});
        terms_.push_back({d[2] - d[0], 0, 0});
    }
}

void BarShape::solve(const Bar& bar, const BarLoads& loads, const BarState& state)
{
    bar_ = &bar;
    state_ = state;
    scale_ = 1;
    torque_ = bar.gj / bar.flexibleLength() * (state.moved[3] - state.moved[2]);
    segments_.clear();
    terms_.clear();
    if (bar.planes == 0) {
        solveStraight();
        return;
    }
    std::array<Panelling, 2> panellings;
    for (std::size_t plane = 0; plane < bar.planes; ++plane) {
        panellings[plane] = panelling(bar, plane, loads.actions, state.bending);
    }
    const int panels = std::max(panellings[0].count, panellings[1].count);
    for (std::size_t plane = 0; plane < bar.planes; ++plane) {
        const BeamColumn beam{bar, plane, loads, state.bending, panellings[plane].ei};
        const double* const d = &state.moved[planeStart(plane)];
        const PlaneValues forces = panelStarts(beam, panels, {d[0], d[1], d[2], d[3]}, starts_);
        SectionState<double> section{d[0], d[1], -forces[1], forces[0]};
        std::size_t next = 0;
        const auto follow = [&](const Piece& piece) {
            const std::size_t first = terms_.size();
            integrate(beam, piece, 1.0, section,
                      [&](double v, double moment, double shear) { terms_.push_back({v, moment, shear}); });
            if (piece.length <= 0) {
                return;
            }
            if (plane == 0) {
                addSegment(piece);
            }
            segments_[next].first[plane] = first;
            segments_[next].count[plane] = terms_.size() - first;
            ++next;
        };
        const auto followArm = [&](Zone zone) {
            for (const Cell& cell : loads.cells) {
                if (cell.zone == zone) {
                    follow({&cell, 0, cell.length, true});
                }
            }
        };
        followArm(Zone::ArmI);
        for (int panel = 0; panel < panels; ++panel) {
            section = starts_[panel];
            forEachPiece(bar, loads.cells, panel, panels, follow);
        }
        section.rotation = d[3];
        followArm(Zone::ArmJ);
    }
    // A load on the far face stands in a cell of no length, which has no segment of its own.
    for (Segment& segment : segments_) {
        segment.jumps = segment.jumps || (bar.arms[1] > 0 && std::ranges::any_of(loads.cells, [&](const Cell& cell) {
                                              return cell.length == 0 && cell.start == segment.start;
                                          }));
    }
}

void BarShape::amplify(const Amplification& amplification)
{
    const auto& [atI, atJ] = amplification.addedTranslations;
    state_.axial += amplification.addedAxial;
    state_.moved[0] += atI.x;
    state_.moved[1] += atJ.x;
    for (const Segment& segment : segments_) {
        const auto addLine = [&](std::size_t plane, double Term::* value, double first, double last) {
            const double slope = (last - first) / bar_->length;
            terms_[segment.first[plane]].*value += first + slope * segment.start;
            terms_[segment.first[plane] + 1].*value += slope * segment.length;
        };
        for (std::size_t plane = 0; plane < 2 && segment.count[plane] > 0; ++plane) {
            for (std::size_t k = 0; k < segment.count[plane]; ++k) {
                terms_[segment.first[plane] + k].moment *= amplification.moments[plane];
            }
            addLine(plane, &Term::moment, amplification.addedMoments[plane][0], amplification.addedMoments[plane][1]);
            addLine(plane, &Term::v, across(atI, plane), across(atJ, plane));
        }
    }
}

BarShape::Moments BarShape::momentsIn(const Segment& segment, double xi) const
{
    Moments moments;
    for (std::size_t plane = 0; plane < 2; ++plane) {
        double value = 0;
        double gradient = 0;
        for (std::size_t k = segment.count[plane]; k-- > 0;) {
            gradient = gradient * xi + value;
            value = value * xi + terms_[segment.first[plane] + k].moment;
        }
        moments.value[plane] = value;
        moments.gradient[plane] = gradient;
    }
    return moments;
}

Station BarShape::stationIn(const Segment& segment, double xi) const
{
    std::array<Term, 2> sums{};
    for (std::size_t plane = 0; plane < 2; ++plane) {
        Term sum{};
        for (std::size_t k = segment.count[plane]; k-- > 0;) {
            const Term& term = terms_[segment.first[plane] + k];
            sum = {sum.v * xi + term.v, sum.moment * xi + term.moment, sum.shear * xi + term.shear};
        }
        sums[plane] = sum;
    }
    const auto& [a, b] = sums;
    const auto& n = segment.axial;
    const double at = std::min(segment.start + xi * segment.length, bar_->length);
    const double share = std::clamp((at - bar_->arms[0]) / bar_->flexibleLength(), 0.0, 1.0);
    const double along = state_.moved[0] + share * (state_.moved[1] - state_.moved[0]) + segment.stretched +
                         segment.flexibility * xi * (n[0] + xi * (n[1] / 2 + xi * n[2] / 3));
    return {.at = at,
            .forces = inSectionAxes(*bar_, scale_ * (state_.axial + n[0] + xi * (n[1] + xi * n[2])),
                                    scale_ * (torque_ + segment.torque), scale_ * Vec2{a.shear, b.shear},
                                    scale_ * Vec2{a.moment, b.moment}),
            .displacement = scale_ * bar_->axes.toGlobal({along, a.v, b.v})};
}

Station BarShape::at(double at) const
{
    // Rounding must not put a point that was meant to be on a load before it.
    const double past = at + 1e-12 * bar_->length;
    const auto after = std::upper_bound(segments_.begin() + 1, segments_.end(), past,
                                        [](double x, const Segment& segment) { return x < segment.start; });
    const Segment& segment = after[-1];
    return stationIn(segment, std::clamp((at - segment.start) / segment.length, 0.0, 1.0));
}

/// Where mx, my or their resultant is stationary.
void BarShape::addPeaks(const Segment& segment, std::vector<double>& places, bool resultantOnly) const
{
    bool curved = false;
    for (std::size_t plane = 0; plane < 2; ++plane) {
        for (std::size_t k = 2; k < std::min<std::size_t>(segment.count[plane], 5); ++k) {
            curved = curved || terms_[segment.first[plane] + k].moment != 0;
        }
    }
    if (!curved) {
        return;
    }
    const Vec2 y = bar_->sectionY;
    const auto gradients = [&](double xi) {
        const auto [m, g] = momentsIn(segment, xi);
        return std::array{g[0] * y.x + g[1] * y.y, g[0] * y.y - g[1] * y.x,
                          bar_->planes == 1 ? g[0] : m[0] * g[0] + m[1] * g[1]};
    };
    std::array<double, 3> before = gradients(0);
    for (int step = 1; step <= scanSteps; ++step) {
        const double xi = static_cast<double>(step) / scanSteps;
        const std::array<double, 3> now = gradients(xi);
        for (std::size_t which = resultantOnly || bar_->planes == 1 ? 2 : 0; which < 3; ++which) {
            const bool valley = which == 2 && bar_->planes == 2 && before[which] < 0;
            if ((before[which] < 0) != (now[which] < 0) && !valley) {
                places.push_back(rootBetween([&](double x) { return gradients(x)[which]; }, xi - 1.0 / scanSteps,
                                             before[which], xi, now[which]));
            }
        }
        before = now;
    }
}

void BarShape::stations(int divisions, std::vector<Station>& into) const
{
    constexpr double apart = 1e-7;
    into.clear();
    const double step = bar_->length / std::max(divisions, 1);
    for (const Segment& segment : segments_) {
        if (into.empty() || segment.jumps) {
            into.push_back(stationIn(segment, 0));
        }
        places_.clear();
        addPeaks(segment, places_, false);
        for (double k = std::floor(segment.start / step) + 1; k * step < segment.start + segment.length; ++k) {
            places_.push_back((k * step - segment.start) / segment.length);
        }
        std::ranges::sort(places_);
        double last = 0;
        for (const double xi : places_) {
            if (xi > last + apart && xi < 1 - apart) {
                into.push_back(stationIn(segment, xi));
                last = xi;
            }
        }
        into.push_back(stationIn(segment, 1));
        // Both sides of a jump have the very same place.
        into.back().at = &segment == &segments_.back() ? bar_->length : (&segment)[1].start;
    }
}

MemberResult BarShape::summary() const
{
    MemberResult result{.ends = {stationIn(segments_.front(), 0).forces, stationIn(segments_.back(), 1).forces}};
    double largest = 0;
    for (const Segment& segment : segments_) {
        places_.assign({0.0, 1.0});
        addPeaks(segment, places_, true);
        for (const double xi : places_) {
            const Moments moments = momentsIn(segment, xi);
            largest = std::max(largest, square(moments.value[0]) + square(moments.value[1]));
        }
    }
    result.maxAbsMoment = scale_ * std::sqrt(largest);
    return result;
}

double BarShape::bowing() const
{
    double sum = 0;
    for (const Segment& segment : segments_) {
        for (std::size_t plane = 0; plane < 2; ++plane) {
            const Term* const terms = terms_.data() + segment.first[plane];
            for (std::size_t a = 1; a < segment.count[plane]; ++a) {
                for (std::size_t b = 1; b < segment.count[plane] && a + b < mostTerms; ++b) {
                    sum +=
                        static_cast<double>(a * b) * terms[a].v * terms[b].v * reciprocals[a + b - 2] / segment.length;
                }
            }
        }
    }
    return sum / 2;
}

} // namespace tesoura::frame
