// Each term of the series couples with few others, so nodes and terms together make one sparse block matrix.
#include "core/strip/ends.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/strip/part.h"

#include <algorithm>
#include <complex>

namespace tesoura::strip {
namespace {

using Complex = std::complex<double>;

constexpr int mostTerms = 400;

/// amplitude · exp(rate · (ξ − 1)), for ξ = z / L. Taken from the far end, a steep one does not overflow.
struct Wave {
    Complex amplitude;
    Complex rate;
};

using Term = std::vector<Wave>;

/// Adds the real part of amplitude · exp(iπ · halfWaves · ξ): a cosine for 1, and a sine for −i.
void addHarmonic(Term& term, Complex amplitude, double halfWaves)
{
    const Complex rate{0, pi * halfWaves};
    const Complex atEnd = amplitude * std::exp(rate) / 2.0;
    term.push_back({atEnd, rate});
    term.push_back({std::conj(atEnd), std::conj(rate)});
}

Term termOf(Ends ends, int m)
{
    constexpr Complex sine{0, -1};
    Term term;
    switch (ends) {
    case Ends::Simple:
        addHarmonic(term, sine, m);
        break;
    case Ends::SimpleClamped:
        addHarmonic(term, sine, m + 1);
        addHarmonic(term, sine * ((m + 1.0) / m), m);
        break;
    case Ends::Clamped:
    case Ends::ClampedGuided:
        addHarmonic(term, 1, m - 1);
        addHarmonic(term, -1, ends == Ends::Clamped ? m + 1 : m);
        break;
    case Ends::ClampedFree: // The differences of the usual 1 − cos((m − ½)πξ), which would all couple.
        addHarmonic(term, 1, std::max(0.0, m - 1.5));
        addHarmonic(term, -1, m - 0.5);
        break;
    }
    return term;
}

std::vector<Term> seriesOf(Ends ends, int count)
{
    std::vector<Term> series;
    for (int m = 1; m <= count; ++m) {
        series.push_back(termOf(ends, m));
    }
    if (ends == Ends::ClampedFree && count > 8) {
        // No cosine curves at the free end, where a plate does: this stands for all the terms that are left out.
        series.push_back({{1, pi * count}});
    }
    return series;
}

/// The mean along the member of the product of two terms' derivatives with respect to ξ.
double meanProduct(const Term& first, int firstOrder, const Term& second, int secondOrder)
{
    const auto derived = [](const Wave& wave, int order) {
        return order == 0 ? wave.amplitude : wave.amplitude * wave.rate * (order == 1 ? 1.0 : wave.rate);
    };
    Complex sum;
    double gross = 0;
    for (const Wave& a : first) {
        for (const Wave& b : second) {
            const Complex rate = a.rate + b.rate;
            const Complex product = derived(a, firstOrder) * derived(b, secondOrder);
            sum += std::abs(rate) < 1e-9 ? product : product * (1.0 - std::exp(-rate)) / rate;
            gross += std::abs(product);
        }
    }
    return std::abs(sum.real()) < 1e-11 * gross ? 0 : sum.real();
}

/// The integrals that StripBlocks names, between terms m and n.
struct Coupling {
    std::size_t m, n;
    double plain, slopes, curvatureRight, curvatureLeft, curvatures;
};

std::vector<Coupling> couplingsOf(const std::vector<Term>& series, double length)
{
    std::vector<Coupling> couplings;
    for (std::size_t m = 0; m < series.size(); ++m) {
        for (std::size_t n = 0; n < series.size(); ++n) {
            const auto mean = [&](int first, int second) {
                return meanProduct(series[m], first, series[n], second) / std::pow(length, first + second);
            };
            const double plain = mean(0, 0);
            const double curvatures = mean(2, 2);
            if (plain != 0 || curvatures != 0) {
                couplings.push_back({m, n, plain, mean(1, 1), mean(0, 2), mean(2, 0), curvatures});
            }
        }
    }
    return couplings;
}

/// K is in k0 and Kg in g2, to be solved with a wave number of 1.
Pencil seriesPencil(const Mesh& mesh, const Elastic& elastic, const std::vector<Coupling>& couplings)
{
    const std::size_t terms = couplings.back().m + 1;
    std::vector<Link> links;
    for (const Wall& wall : mesh.line.walls) {
        for (const Coupling& c : couplings) {
            for (const auto& [row, column] : {Link{wall.from, wall.from}, {wall.to, wall.from}, {wall.to, wall.to}}) {
                links.emplace_back(row * terms + c.m, column * terms + c.n);
            }
        }
    }
    Pencil pencil({mesh.line.points.size() * terms, links}, freedoms, elastic.e);
    const auto add = [&](std::size_t row, std::size_t column, const StripBlocks& b) {
        for (const Coupling& c : couplings) {
            if (row == column && c.m < c.n) {
                continue;
            }
            NodeBlock stiffness;
            NodeBlock load;
            for (std::size_t i = 0; i < load.size(); ++i) {
                stiffness[i] = c.plain * b.plain[i] + c.slopes * b.slopes[i] + c.curvatureRight * b.curvatureRight[i] +
                               c.curvatureLeft * b.curvatureLeft[i] + c.curvatures * b.curvatures[i];
                load[i] = c.slopes * b.loadOnSlopes[i] + c.curvatures * b.loadOnCurvatures[i];
            }
            pencil.add(pencil.k0, row * terms + c.m, column * terms + c.n, stiffness);
            pencil.add(pencil.g2, row * terms + c.m, column * terms + c.n, load);
        }
    };
    for (std::size_t strip = 0; strip < mesh.line.walls.size(); ++strip) {
        const std::array nodes{mesh.line.walls[strip].from, mesh.line.walls[strip].to};
        for (const auto& [row, column] : {Link{0, 0}, Link{1, 0}, Link{1, 1}}) {
            add(nodes[row], nodes[column], stripBlocks(mesh, strip, row, column, elastic, Contraction::AtMidWidth));
        }
    }
    for (const LineSpring& spring : mesh.springs) {
        add(spring.point, spring.point, {.plain = springBlock(spring)});
    }
    return pencil;
}

/// A first guess: the signature curve at the effective length, or a minimum before it.
double likelyStress(Part& part, const std::vector<Sample>& minima, Ends ends, double length)
{
    constexpr double effective[] = {1, 0.5, 0.7, 2, 1};
    const double halfWave = effective[static_cast<std::size_t>(ends)] * length;
    double stress =
        part.real().lowest.at(halfWave).value_or(Sample{.stress = 1e-3 * part.real().pencil.modulus}).stress;
    for (const Sample& minimum : minima) {
        stress = minimum.length < halfWave ? std::min(stress, minimum.stress) : stress;
    }
    return stress;
}

int termsFor(const Part& part, const std::vector<Sample>& minima, double length)
{
    const double buckle = minima.empty() ? 20 * part.range().shortest : minima.front().length;
    const double wanted = 1.5 * length / buckle + 24;
    if (wanted > mostTerms) {
        throw Error(
            msg("a length of {0} mm holds more buckles than the series can: the limit for this section is {1} mm",
                length / si::mm, std::floor((mostTerms - 24) / 1.5 * buckle / si::mm)));
    }
    return static_cast<int>(wanted);
}

} // namespace

Names<Ends> namesOf(Ends)
{
    static constexpr Named<Ends> names[] = {{Ends::Simple, "simple"},
                                            {Ends::Clamped, "clamped"},
                                            {Ends::SimpleClamped, "simple-clamped"},
                                            {Ends::ClampedFree, "clamped-free"},
                                            {Ends::ClampedFree, "free"},
                                            {Ends::ClampedGuided, "clamped-guided"}};
    return names;
}

Text titleOf(Ends ends)
{
    const std::array titles{msg("Both ends simply supported"), msg("Both ends clamped"),
                            msg("Simply supported and clamped"), msg("Clamped and free"), msg("Clamped and guided")};
    return titles[static_cast<std::size_t>(ends)];
}

MemberBuckling memberBuckling(const Profile& profile, const Elastic& elastic, const Loading& loading, Ends ends,
                              double length, SeriesOptions options)
{
    const auto parts = Part::checked(profile, elastic, loading, {{.strips = options.strips}});
    weakestAt(parts, length); // Refuses a length that cannot be solved.
    MemberBuckling lowest;
    for (const std::unique_ptr<Part>& part : parts) {
        const std::vector<Sample> minima = part->conventional().minima;
        const int terms = options.terms > 0 ? std::min(options.terms, mostTerms) : termsFor(*part, minima, length);
        const Pencil pencil = seriesPencil(part->real().mesh, elastic, couplingsOf(seriesOf(ends, terms), length));
        LowestMode mode(pencil);
        const std::optional<Sample> found = mode.at(pi, likelyStress(*part, minima, ends, length));
        if (mode.lostToRounding()) {
            throw lostToRoundingAt(length);
        }
        if (found && (lowest.terms == 0 || found->stress < lowest.stress)) {
            lowest = {found->stress, found->stress / part->referenceStress(), terms};
        }
    }
    if (lowest.terms == 0) {
        throw Error(msg("nothing buckles at a length of {0} mm", length / si::mm));
    }
    return lowest;
}

} // namespace tesoura::strip
