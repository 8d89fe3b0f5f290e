#include "core/frame/methods/recovery.h"

#include "core/base/error.h"

namespace tesoura::frame {
namespace {

class ExactSpans final : public SpanSolutions {
public:
    ExactSpans(const Structure& structure, Loading loading, Solution solution, Amendments amendments)
        : bars_(structure.sharedBars),
          loading_{.cells = std::move(loading.cells),
                   .firstCells = std::move(loading.firstCells),
                   .actions = std::move(loading.actions)},
          displacements_(std::move(solution.displacements)),
          axial_(std::move(solution.axial)),
          bending_(std::move(solution.bending)),
          amplifications_(std::move(amendments.amplifications)),
          scale_(amendments.scale)
    {
    }

    /// Valid until this thread asks for another.
    [[nodiscard]] const BarShape& shape(std::size_t member) const
    {
        thread_local BarShape shape;
        const Bar& bar = (*bars_)[member];
        shape.solve(bar, loading_.on(member),
                    {.moved = endValues(bar, displacements_[bar.nodes[0]], displacements_[bar.nodes[1]]),
                     .bending = bending_.empty() ? Axial{} : Axial{bending_[member], 1},
                     .axial = axial_[member]});
        if (!amplifications_.empty()) {
            shape.amplify(amplifications_[member]);
        }
        shape.scale(scale_);
        return shape;
    }

    [[nodiscard]] Station at(std::size_t member, double at) const override { return shape(member).at(at); }

    void stations(std::size_t member, int divisions, std::vector<Station>& into) const override
    {
        shape(member).stations(divisions, into);
    }

private:
    std::shared_ptr<const std::vector<Bar>> bars_;
    Loading loading_;
    ByNode displacements_;
    std::vector<double> axial_;
    std::vector<double> bending_;
    std::vector<Amplification> amplifications_;
    double scale_;
};

/// The forces left over at the nodes, with slack members carrying nothing at all.
ByNode unbalanced(const Structure& structure, const Loading& loading, const Solution& solution)
{
    ByNode forces = leftOver(structure, loading, solution.elements, solution.displacements);
    for (const Brace& brace : structure.braces) {
        if (solution.slack[brace.bar]) {
            const EndValues residue =
                endForces(solution.elements[brace.bar], structure.moved(brace.bar, solution.displacements));
            resist(structure.bars()[brace.bar], {-residue[0], -residue[1]}, forces);
        }
    }
    return forces;
}

std::vector<Vec6> reactionsTo(const Structure& structure, const Loading& loading, const ByNode& displacements,
                              const ByNode& forces)
{
    const Freedoms& freedoms = structure.freedoms();
    std::vector<Vec6> reactions(freedoms.supportAxes.size());
    for (const Hold& hold : freedoms.fixities) {
        addTo(reactions[hold.support], hold.direction, -inner(hold.direction, forces[hold.node]));
    }
    for (const Hold& spring : freedoms.springs) {
        addTo(reactions[spring.support], spring.direction,
              -spring.stiffness * springStretch(spring, loading, displacements));
    }
    for (const Floor& floor : freedoms.floors) {
        floor.react(forces, reactions);
    }
    return reactions;
}

double imbalanceOf(const Structure& structure, const Solution& solution, const ByNode& forces)
{
    constexpr double tolerance = 1e-5;
    const Freedoms& freedoms = structure.freedoms();
    const ByEquation gathered = freedoms.gather(forces);
    ByNode free(forces.size());
    for (std::size_t node = 0; node < forces.size(); ++node) {
        for (std::size_t slot = 0; slot < freedomCount; ++slot) {
            const int equation = freedoms.nodes[node].equations[slot];
            free[node][slot] = equation == noEquation ? 0 : gathered[equation];
        }
    }
    for (const Hold& hold : freedoms.loose) {
        addTo(free[hold.node], hold.direction, inner(hold.direction, forces[hold.node]));
    }
    const double acting = std::max(solution.force, largestMagnitude(solution.axial));
    double worst = 0;
    bool lost = false;
    for (Vec6& node : free) {
        for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
            // A moment counts as a force with a lever of a tenth of the structure.
            const double size = std::abs(node[freedom]) * (freedom < Rx ? 1 : 10 / structure.size);
            const bool holds = size <= tolerance * acting;
            worst = std::max(worst, size);
            lost = lost || !holds;
            node[freedom] = holds ? 0 : freedom < Rx ? 1 : 10 / structure.size;
        }
    }
    if (lost) {
        const bool slack = std::ranges::count(solution.slack, true) > 0;
        const Text places = movingNodes(structure, free);
        throw Error(slack ? msg("with its tension-only members slack, nothing resists the load on {0}", places)
                          : msg("nothing resists the load on {0}", places),
                    ErrorKind::Unsolvable);
    }
    return acting > 0 ? worst / acting : 0;
}

/// The forces just inside the ends of a bar in first order. Its peak moment is theirs if no load bends it.
MemberResult fromEnds(const Structure& structure, const Loading& loading, const Solution& solution, std::size_t member)
{
    const Bar& bar = structure.bars()[member];
    const EndValues f = endForces(solution.elements[member], structure.moved(member, solution.displacements));
    const BarLoads loads = loading.on(member);
    const Cell none;
    const Cell& first = loads.cells.empty() ? none : loads.cells.front();
    const Cell& last = loads.cells.empty() || loads.cells.back().length > 0 ? none : loads.cells.back();
    MemberResult result;
    for (std::size_t end = 0; end < 2; ++end) {
        const Cell& spot = end == 0 ? first : last;
        const double side = end == 0 ? 1 : -1;
        const Vec2 shear = side * Vec2{f[4 + 2 * end] + spot.force.y, f[8 + 2 * end] + spot.force.z};
        const Vec2 moment = -side * Vec2{f[5 + 2 * end] + spot.couple.z, f[9 + 2 * end] - spot.couple.y};
        result.ends[end] =
            inSectionAxes(bar, solution.axial[member] - side * (loads.actions.clamped[end] + spot.force.x),
                          -side * (f[2 + end] + spot.couple.x), shear, moment);
        result.maxAbsMoment = std::max(result.maxAbsMoment, norm(moment));
    }
    return result;
}

void scaleAll(std::vector<Vec6>& values, double factor)
{
    for (Vec6& six : values) {
        std::ranges::transform(six, six.begin(), [&](double value) { return factor * value; });
    }
}

} // namespace

double checkEquilibrium(const Problem& problem, const Solution& solution)
{
    return imbalanceOf(problem.structure(), solution, unbalanced(problem.structure(), problem.loading, solution));
}

CombinationResult recover(const System& system, Loading loading, Solution solution, Amendments amendments)
{
    const Structure& structure = system.structure();
    ByNode forces = unbalanced(structure, loading, solution);
    CombinationResult result{.displacements = solution.displacements,
                             .imbalance = imbalanceOf(structure, solution, forces)};
    for (std::size_t node = 0; node < amendments.forces.size(); ++node) {
        addTo(forces[node], amendments.forces[node]);
        addTo(result.displacements[node], amendments.displacements[node]);
    }
    result.reactions = reactionsTo(structure, loading, result.displacements, forces);
    scaleAll(result.displacements, amendments.scale);
    scaleAll(result.reactions, amendments.scale);

    const std::vector<bool> slack = solution.slack;
    const bool endsTellAll = solution.firstOrder && amendments.amplifications.empty();
    std::vector<std::size_t> curved;
    result.members.resize(slack.size());
    for (std::size_t member = 0; member < slack.size(); ++member) {
        const auto& bent = loading.actions[member].bent;
        if (endsTellAll && (amendments.endsOnly || !(bent[0] || bent[1]))) {
            result.members[member] = fromEnds(structure, loading, solution, member);
        } else {
            curved.push_back(member);
        }
    }
    const auto spans =
        std::make_shared<const ExactSpans>(structure, std::move(loading), std::move(solution), std::move(amendments));
    for (const std::size_t member : curved) {
        result.members[member] = spans->shape(member).summary();
    }
    for (const Brace& brace : structure.braces) {
        result.members[brace.bar].slack = slack[brace.bar];
    }
    result.spans = spans;
    return result;
}

} // namespace tesoura::frame
