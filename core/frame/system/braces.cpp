#include "core/frame/system/braces.h"

#include "core/base/error.h"

#include <algorithm>
#include <map>

namespace tesoura::frame {
namespace {

bool inLine(const Bar& a, const Bar& b)
{
    return std::abs(dot(a.axes.x, b.axes.x)) > 0.999;
}

/// Whether two bars pass each other away from their ends.
bool crossing(const Bar& a, const Bar& b, const std::vector<Node>& nodes)
{
    const Vec3 normal = cross(a.axes.x, b.axes.x);
    const Vec3 between = nodes[b.nodes[0]].position - nodes[a.nodes[0]].position;
    const double alongA = dot(cross(between, b.axes.x), normal) / dot(normal, normal) / a.length;
    const double alongB = dot(cross(between, a.axes.x), normal) / dot(normal, normal) / b.length;
    return std::abs(alongA - 0.5) < 0.4 && std::abs(alongB - 0.5) < 0.4 &&
           std::abs(dot(between, unit(normal))) < 0.1 * std::min(a.length, b.length);
}

void pairCrossing(const std::vector<Bar>& bars, const std::vector<Node>& nodes, std::vector<Brace>& braces)
{
    // Swept along a skew line, so that a long wall or a tall tower compares only neighbours.
    const Vec3 skew = unit(Vec3{0.8, 0.5, 0.33});
    std::vector<std::pair<double, std::size_t>> middles;
    for (std::size_t k = 0; k < braces.size(); ++k) {
        const Bar& bar = bars[braces[k].bar];
        middles.emplace_back(dot(nodes[bar.nodes[0]].position + bar.axes.x * (bar.length / 2), skew), k);
    }
    std::ranges::sort(middles);
    for (auto first = middles.begin(); first != middles.end(); ++first) {
        Brace& a = braces[first->second];
        for (auto second = first + 1; second != middles.end() && second->first - first->first < bars[a.bar].length;
             ++second) {
            Brace& b = braces[second->second];
            if (!inLine(bars[a.bar], bars[b.bar]) && crossing(bars[a.bar], bars[b.bar], nodes)) {
                a.partners.push_back(b.bar);
                b.partners.push_back(a.bar);
            }
        }
    }
}

} // namespace

std::vector<Brace> findBraces(const std::vector<Bar>& bars, const std::vector<Node>& nodes)
{
    std::vector<Brace> braces;
    for (std::size_t bar = 0; bar < bars.size(); ++bar) {
        if (bars[bar].tensionOnly) {
            braces.push_back({bar});
        }
    }
    pairCrossing(bars, nodes, braces);
    std::map<std::size_t, std::vector<Brace*>> singleAt;
    for (Brace& brace : braces) {
        for (std::size_t end = 0; end < 2 && brace.partners.empty(); ++end) {
            singleAt[bars[brace.bar].nodes[end]].push_back(&brace);
        }
    }
    for (const auto& [node, meeting] : singleAt) {
        for (Brace* const brace : meeting) {
            for (const Brace* const other : meeting) {
                if (!inLine(bars[brace->bar], bars[other->bar])) {
                    brace->partners.push_back(other->bar);
                }
            }
        }
    }
    return braces;
}

bool isIdle(const Brace& brace, const std::vector<bool>& slack)
{
    return slack[brace.bar] && !brace.partners.empty() &&
           std::ranges::all_of(brace.partners, [&](std::size_t bar) { return slack[bar]; });
}

bool SlackSearch::update(const std::vector<Brace>& braces, const std::vector<double>& pulls, double negligible,
                         bool leaning, std::vector<bool>& slack)
{
    constexpr int patience = 6;
    constexpr int hopeless = 300;
    std::vector<std::pair<std::size_t, bool>> changes;
    for (const Brace& brace : braces) {
        const bool wasSlack = slack[brace.bar];
        if ((wasSlack ? pulls[brace.bar] : -pulls[brace.bar]) > negligible) {
            changes.emplace_back(leaning && isIdle(brace, slack) ? brace.partners.front() : brace.bar, !wasSlack);
        }
    }
    if (changes.empty()) {
        return false;
    }
    sinceFewest_ = changes.size() < fewest_ ? 0 : sinceFewest_ + 1;
    fewest_ = std::min(fewest_, changes.size());
    if (sinceFewest_ > hopeless) {
        throw Error(msg("no state of its tension-only members is in equilibrium"), ErrorKind::Unsolvable);
    }
    changes.resize(sinceFewest_ > patience ? 1 : changes.size());
    for (const auto& [bar, state] : changes) {
        slack[bar] = state;
    }
    return true;
}

} // namespace tesoura::frame
