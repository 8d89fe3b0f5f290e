#include "core/design/service.h"

#include "core/base/parallel.h"
#include "core/design/spans.h"

#include <algorithm>
#include <map>
#include <span>

namespace tesoura::design {
namespace {

enum class Limited { Deflection, Drift, StoreyDrift };

struct Finding {
    Limited kind = Limited::Deflection;
    std::vector<Piece> pieces;
    double divisor = 0; ///< n of length / n.
    double length = 0;
    std::vector<Piece> heads; ///< Of a drift: the pieces at whose upper ends it is read.
    ServiceCheck check;
};

Gauge gaugeAt(const Layout& layout, Piece piece, std::size_t end, Vec3 weight)
{
    return {piece.member, end == 0 ? 0 : layout.members[piece.member].length, weight};
}

Vec3 translationOf(const frame::CombinationResult& result, std::size_t node)
{
    return {result.displacements[node][Ux], result.displacements[node][Uy], result.displacements[node][Uz]};
}

/// The strictest of the limits of the span's members; 0 if none has one.
double divisorOf(const Model& model, const Span& span)
{
    double divisor = 0;
    for (const Piece piece : span.pieces) {
        const std::optional<double> own = ownDeflectionLimit(model, model.members[piece.member]);
        divisor = std::max(divisor, own.value_or(model.steel.deflectionLimit));
    }
    return divisor;
}

/// Keeps the largest deflection so far, from the line through the span's ends or from a cantilever's root.
void measureSpan(const Layout& layout, const Span& span, const frame::Results& results, std::size_t combination,
                 ServiceCheck& check)
{
    const frame::CombinationResult& result = results.combinations[combination];
    const Piece first = span.pieces.front();
    const Piece last = span.pieces.back();
    const Vec3 origin = layout.position(layout.from(first));
    Vec3 along = layout.position(layout.to(last)) - origin;
    along -= dot(along, span.direction) * span.direction;
    const double atStart = dot(translationOf(result, layout.from(first)), span.direction);
    const double atEnd = dot(translationOf(result, layout.to(last)), span.direction);
    const auto read = [&](std::size_t member, double at) {
        const PlacedMember& placed = layout.members[member];
        const Vec3 point = layout.position(placed.nodes[0]) + at * placed.axes.x;
        const double share = span.cantilever ? 0 : dot(point - origin, along) / dot(along, along);
        const double value =
            dot(result.spans->at(member, at).displacement, span.direction) - std::lerp(atStart, atEnd, share);
        if (std::abs(value) > check.value) {
            const Vec3 weight = std::copysign(1.0, value) * span.direction;
            check.value = std::abs(value);
            check.combination = combination;
            check.gauges = {{member, at, weight},
                            gaugeAt(layout, first, first.entry(), (share - 1) * weight),
                            gaugeAt(layout, last, last.exit(), -share * weight)};
        }
        return std::abs(value);
    };
    constexpr std::size_t divisions = 8;
    for (const Piece piece : span.pieces) {
        const double step = layout.members[piece.member].length / divisions;
        const std::size_t stride = layout.model->members[piece.member].type == MemberType::Frame ? 1 : divisions;
        std::array<double, divisions + 1> values{};
        for (std::size_t place = 0; place <= divisions; place += stride) {
            values[place] = read(piece.member, static_cast<double>(place) * step);
        }
        // The peak lies between readings: a parabola through the three about it finds where.
        const auto top = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
        const std::size_t middle = std::clamp<std::size_t>(top, 1, divisions - 1);
        const double bend = 2 * values[middle] - values[middle - 1] - values[middle + 1];
        if (stride == 1 && bend > 0) {
            const double shift = std::clamp((values[middle + 1] - values[middle - 1]) / (2 * bend), -1.0, 1.0);
            read(piece.member, (static_cast<double>(middle) + shift) * step);
        }
    }
}

/// Keeps the largest sway so far of a head from the foot.
void measureDrift(const Layout& layout, const frame::Results& results, std::size_t combination, Finding& finding)
{
    const frame::CombinationResult& result = results.combinations[combination];
    const Vec3 up = upward(layout.model->space);
    const Piece foot = finding.pieces.front();
    ServiceCheck& check = finding.check;
    for (const Piece piece : finding.heads) {
        Vec3 sway = translationOf(result, layout.to(piece)) - translationOf(result, layout.from(foot));
        sway -= dot(sway, up) * up;
        if (norm(sway) > check.value) {
            check.value = norm(sway);
            check.combination = combination;
            check.gauges = {gaugeAt(layout, piece, piece.exit(), unit(sway)),
                            gaugeAt(layout, foot, foot.entry(), -unit(sway))};
        }
    }
}

std::vector<Finding> driftsOf(const Basis& basis)
{
    const Layout& layout = basis.layout;
    std::vector<Finding> findings;
    const auto add = [&](Limited kind, std::span<const Piece> pieces, double divisor, const std::vector<Piece>& heads) {
        const Vec3 rise = layout.position(layout.to(pieces.back())) - layout.position(layout.from(pieces.front()));
        findings.push_back(
            {kind, {pieces.begin(), pieces.end()}, divisor, dot(rise, upward(layout.model->space)), heads});
    };
    for (const Column& column : columnsOf(basis)) {
        // The usual limit is a shed's; table C.1 is stricter for two storeys or more.
        constexpr double multiStorey = 400;
        const double given = basis.model().steel.driftLimit;
        const bool stricter = !column.floors.empty() && given == SteelSettings{}.driftLimit;
        add(Limited::Drift, column.pieces, stricter ? multiStorey : given, column.heads);
        std::size_t below = 0;
        for (const std::size_t floor : column.floors) {
            add(Limited::StoreyDrift, std::span(column.pieces).subspan(below, floor - below),
                basis.model().steel.storeyDriftLimit, {column.pieces[floor - 1]});
            below = floor;
        }
    }
    return findings;
}

Text titleOfFinding(const Layout& layout, const Finding& finding, const std::string& group)
{
    const NodeId from = layout.model->nodes[layout.from(finding.pieces.front())].id;
    const NodeId to = layout.model->nodes[layout.to(finding.pieces.back())].id;
    Text what = msg("Deflection between nodes {0} and {1}, L/{2}", from, to, finding.divisor);
    if (finding.kind == Limited::Drift) {
        what = msg("Drift between nodes {0} and {1}, H/{2}", from, to, finding.divisor);
    } else if (finding.kind == Limited::StoreyDrift) {
        what = msg("Storey drift between nodes {0} and {1}, h/{2}", from, to, finding.divisor);
    }
    return group.empty() ? what : Text::joined({toText(group), what}, ": ");
}

std::vector<ServiceCheck> worstOfEachGroup(const Layout& layout, std::vector<Finding>& findings)
{
    const std::vector<Member>& members = layout.model->members;
    std::map<std::tuple<Limited, std::string, std::size_t>, Finding*> worst;
    for (Finding& finding : findings) {
        if (finding.divisor <= 0 || finding.check.gauges.empty()) {
            continue;
        }
        finding.check.limit = finding.length / finding.divisor;
        const std::size_t member = std::ranges::min(finding.pieces, {}, &Piece::member).member;
        const auto lengthOf = [&](Piece piece) { return layout.members[piece.member].length; };
        const std::string& group = members[std::ranges::max(finding.pieces, {}, lengthOf).member].group;
        Finding*& kept = worst[{finding.kind, group, group.empty() ? member : 0}];
        kept = kept == nullptr || finding.check.utilisation() > kept->check.utilisation() ? &finding : kept;
    }
    std::vector<ServiceCheck> checks;
    for (const auto& [key, finding] : worst) {
        finding->check.what = titleOfFinding(layout, *finding, std::get<std::string>(key));
        for (const Piece piece : finding->pieces) {
            finding->check.members.push_back(members[piece.member].id);
        }
        checks.push_back(std::move(finding->check));
    }
    return checks;
}

} // namespace

std::vector<ServiceCheck> checkService(const Basis& basis, const frame::Results& results)
{
    std::vector<std::size_t> combinations;
    for (std::size_t index = 0; index < results.combinations.size(); ++index) {
        const frame::CombinationResult& result = results.combinations[index];
        if (!result.refusal && result.combination.state == LimitState::Service) {
            combinations.push_back(index);
        }
    }
    if (combinations.empty()) {
        return {};
    }
    const std::vector<Span> spans = spansOf(basis);
    std::vector<Finding> findings;
    findings.reserve(spans.size());
    for (const Span& span : spans) {
        findings.push_back({Limited::Deflection, span.pieces, divisorOf(basis.model(), span),
                            (span.cantilever ? 2 : 1) * span.length});
    }
    std::ranges::move(driftsOf(basis), std::back_inserter(findings));
    parallelFor(findings.size(), [&](std::size_t index) {
        Finding& finding = findings[index];
        for (const std::size_t combination : combinations) {
            if (finding.kind == Limited::Deflection) {
                measureSpan(basis.layout, spans[index], results, combination, finding.check);
            } else {
                measureDrift(basis.layout, results, combination, finding);
            }
        }
    });
    return worstOfEachGroup(basis.layout, findings);
}

} // namespace tesoura::design
