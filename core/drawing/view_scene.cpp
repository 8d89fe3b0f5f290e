#include "core/drawing/view_scene.h"

#include "core/base/parallel.h"
#include "core/design/design.h"
#include "core/frame/envelope.h"

#include <algorithm>

namespace tesoura::drawing {
namespace {

/// Which mix of a section's forces a diagram shows, and on which side.
struct Reading {
    frame::Forces weights;
    Vec3 side;

    [[nodiscard]] double of(const frame::Forces& forces) const
    {
        return weights.n * forces.n + weights.vy * forces.vy + weights.vx * forces.vx + weights.t * forces.t +
               weights.mx * forces.mx + weights.my * forces.my;
    }

    /// Whether it is one force alone, whose envelope is then its own.
    [[nodiscard]] bool single() const { return weights.vy * weights.vx == 0 && weights.mx * weights.my == 0; }
};

Reading readingOf(Display display, Space space, const Axes& axes)
{
    // A plane model shows what acts in its plane, however the section is rolled.
    const Vec3 normal = space == Space::Plane ? Vec3{-axes.x.y, axes.x.x, 0} : axes.y;
    const double ofY = space == Space::Plane ? dot(axes.y, normal) : 1;
    const double ofX = space == Space::Plane ? -dot(axes.z, normal) : 0;
    switch (display) {
    case Display::Shear:
        return {{.vy = ofY, .vx = ofX}, normal};
    case Display::Moment:
        return {{.mx = ofY, .my = ofX}, -normal};
    case Display::LateralShear:
        return {{.vx = 1}, -axes.z};
    case Display::LateralMoment:
        return {{.my = 1}, axes.z};
    case Display::Torsion:
        return {{.t = 1}, normal};
    default:
        return {{.n = 1}, normal};
    }
}

Vec3 leastOf(Vec3 a, Vec3 b)
{
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)};
}

double largestMovement(const frame::CombinationResult& result, const Scene& scene)
{
    double largest = 0;
    for (const Vec6& moved : result.displacements) {
        largest = std::max(largest, norm(Vec3{moved[Ux], moved[Uy], moved[Uz]}));
    }
    for (std::size_t member = 0; member < scene.ends().size(); ++member) {
        largest = std::max(largest, norm(result.spans->at(member, scene.length(member) / 2).displacement));
    }
    return largest;
}

} // namespace

Scene::Scene(const Model& model, const design::Design* design)
    : index_(model), design_(design), joints_(model.nodes.size())
{
    low_ = high_ = model.nodes.empty() ? Vec3{} : model.nodes.front().position;
    for (const Node& node : model.nodes) {
        low_ = leastOf(low_, node.position);
        high_ = -leastOf(-high_, -node.position);
    }
    std::vector<double> lengths;
    ends_.reserve(model.members.size());
    for (const Member& member : model.members) {
        const std::array<std::size_t, 2> nodes =
            ends_.emplace_back(std::array{index_.of(member.i), index_.of(member.j)});
        const Vec3 run = model.nodes[nodes[1]].position - model.nodes[nodes[0]].position;
        lengths.push_back(norm(run));
        for (const std::size_t node : nodes) {
            ++joints_[node].members;
            joints_[node].bends |= member.type == MemberType::Frame;
            joints_[node].towardsMembers += run / (node == nodes[0] ? lengths.back() : -lengths.back());
        }
    }
    if (!lengths.empty()) {
        const auto middle = lengths.begin() + std::ssize(lengths) / 2;
        std::ranges::nth_element(lengths, middle);
        medianLength_ = *middle;
    }
    const auto junctions = std::ranges::count_if(joints_, [](const Joint& joint) { return joint.members > 2; });
    const double alone = 0.1 * size();
    diagramHeight_ =
        std::max(alone / std::sqrt(1 + static_cast<double>(junctions) / 6), std::min(alone, 0.2 * medianLength_));
}

void Scene::setDesign(const design::Design* design)
{
    design_ = design;
    diagramOf_.reset();
    deflectionOf_.reset();
}

Vec3 Scene::along(std::size_t member, double at) const
{
    return start(member) + at * unit(end(member) - start(member));
}

Axes Scene::axes(std::size_t member) const
{
    return memberAxes(model().space, start(member), end(member), model().members[member].roll);
}

int Scene::divisions() const
{
    return ends_.size() < 60 ? 32 : ends_.size() < 1000 ? 12 : ends_.size() < 10'000 ? 6 : 4;
}

std::vector<const frame::CombinationResult*> Scene::results(const std::string& combination) const
{
    if (!design_) {
        return {};
    }
    if (combination.empty()) {
        return frame::solvedCombinations(design_->results, LimitState::Ultimate);
    }
    std::vector<const frame::CombinationResult*> found = frame::solvedCombinations(design_->results);
    std::erase_if(found, [&](const auto* result) { return result->combination.id != combination; });
    return found;
}

Ordinate Scene::ordinate(Display display, const std::vector<const frame::CombinationResult*>& results,
                         std::size_t member, double at) const
{
    const Reading reading = readingOf(display, model().space, axes(member));
    Ordinate range{at, HUGE_VAL, -HUGE_VAL};
    for (const frame::CombinationResult* result : results) {
        const double value = reading.of(result->spans->at(member, at).forces);
        range = {at, std::min(range.least, value), std::max(range.most, value)};
    }
    return range;
}

const Diagram& Scene::diagram(Display display, const std::string& combination) const
{
    if (diagramOf_ == std::pair(display, combination)) {
        return diagram_;
    }
    const std::vector<const frame::CombinationResult*> shown = results(combination);
    diagram_ = {std::vector<MemberDiagram>(shown.empty() ? 0 : ends_.size())};
    parallelFor(diagram_.members.size(), [&](std::size_t member) {
        const Reading reading = readingOf(display, model().space, axes(member));
        const std::vector<frame::EnvelopeStation> stations = frame::envelope(shown, member, divisions());
        MemberDiagram& drawn = diagram_.members[member];
        drawn.side = reading.side;
        drawn.ordinates.reserve(stations.size());
        for (std::size_t count = 0; count < stations.size(); ++count) {
            const double at = stations[count].at;
            const double one = reading.of(stations[count].least);
            const double other = reading.of(stations[count].most);
            const bool beforeJump = count + 1 < stations.size() && stations[count + 1].at == at;
            drawn.ordinates.push_back(reading.single() || shown.size() == 1
                                          ? Ordinate{at, std::min(one, other), std::max(one, other)}
                                          : ordinate(display, shown, member, beforeJump ? at * (1 - 1e-7) : at));
        }
    });
    for (const MemberDiagram& member : diagram_.members) {
        for (const Ordinate& value : member.ordinates) {
            diagram_.largest = std::max({diagram_.largest, value.most, -value.least});
        }
    }
    diagramOf_ = {display, combination};
    return diagram_;
}

const Deflection& Scene::deflection(const std::string& combination) const
{
    if (deflectionOf_ == combination) {
        return deflection_;
    }
    deflection_ = {};
    deflectionOf_ = combination;
    // Movements matter in service.
    const auto candidates = design_ && combination.empty()
                                ? frame::solvedCombinations(design_->results, LimitState::Service)
                                : results(combination);
    double most = -1;
    for (const frame::CombinationResult* result : candidates) {
        if (const double movement = candidates.size() > 1 ? largestMovement(*result, *this) : 0; movement > most) {
            most = movement;
            deflection_.result = result;
        }
    }
    deflection_.motion.resize(deflection_.result ? ends_.size() : 0);
    for (std::size_t member = 0; member < deflection_.motion.size(); ++member) {
        for (int point = 0; point <= divisions(); ++point) {
            const Vec3 moved = deflection_.result->spans->at(member, length(member) * point / divisions()).displacement;
            deflection_.motion[member].push_back(moved);
            if (norm(moved) > deflection_.largest) {
                deflection_.largest = norm(moved);
                deflection_.member = member;
                deflection_.point = static_cast<std::size_t>(point);
            }
        }
    }
    return deflection_;
}

bool isDiagram(Display display)
{
    return display >= Display::Axial && display <= Display::Torsion;
}

Dimension dimensionOf(Display diagram)
{
    const bool force = diagram == Display::Axial || diagram == Display::Shear || diagram == Display::LateralShear;
    return force ? dimension::force : dimension::moment;
}

double diagramScale(const Scene& scene, const ViewOptions& options)
{
    constexpr double rounding = 1e-3; // N or N·m: less than this is not magnified into a diagram.
    const double largest = scene.diagram(options.display, options.combination).largest;
    return largest > rounding ? options.magnification * scene.diagramHeight() / largest : 0;
}

double deflectionScale(const Scene& scene, const ViewOptions& options)
{
    const double largest = scene.deflection(options.combination).largest;
    if (!(largest > 1e-10)) {
        return 1;
    }
    // A round factor holds still through small edits, so that a stiffer member is seen to move less.
    const double wanted = 0.06 * scene.size() / largest;
    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    return options.magnification * decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
}

Text displacementText(double value, const Units& units)
{
    const bool centimetres = units.length == LengthUnit::Centimetre;
    const double shown = std::abs(value) < 1e-9 ? 0 : value / (centimetres ? si::cm : si::mm);
    return Text::joined({Text::number(shown, 3), Text::verbatim(centimetres ? "cm" : "mm")}, " ");
}

} // namespace tesoura::drawing
