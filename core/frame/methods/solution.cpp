#include "core/frame/methods/solution.h"

namespace tesoura::frame {
namespace {

/// Adds to the displacements what the forces left over call for, and returns the work that these do.
double correct(const Problem& problem, const Elements& elements, const Factor& factor, ByNode& displacements)
{
    const Structure& structure = problem.structure();
    const ByEquation forces =
        structure.freedoms().gather(leftOver(structure, problem.loading, elements, displacements));
    ByEquation step = forces;
    factor.solve(step);
    structure.freedoms().move(step, displacements);
    return std::abs(innerProduct(forces, step));
}

double sizeOfLoads(const Problem& problem, const Elements& elements)
{
    double largest = 0;
    const Structure& structure = problem.structure();
    for (const Vec6& force : leftOver(structure, problem.loading, elements, problem.loading.imposed)) {
        for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
            largest = std::max(largest, std::abs(force[freedom]) / (freedom < Rx ? 1 : structure.size));
        }
    }
    return largest;
}

} // namespace

void formElements(const Problem& problem, const std::vector<double>& axial, double factor, Theory theory,
                  const std::vector<bool>& slack, Elements& elements)
{
    problem.progress.check();
    const std::vector<Bar>& bars = problem.structure().bars();
    elements.resize(bars.size());
    for (std::size_t bar = 0; bar < bars.size(); ++bar) {
        const BarLoads loads = problem.loading.on(bar);
        elements[bar] =
            formElement(bars[bar], loads, slack[bar] ? Axial{} : Axial{factor * axial[bar], factor}, theory);
        if (slack[bar]) {
            setSlack(elements[bar], bars[bar], loads.actions, true);
        }
    }
}

Elements loadedElements(const Problem& problem, const std::vector<bool>& slack)
{
    const std::vector<Bar>& bars = problem.structure().bars();
    Elements elements = problem.system.elements();
    for (std::size_t bar = 0; bar < bars.size(); ++bar) {
        const BarLoads loads = problem.loading.on(bar);
        elements[bar].clamped = loads.actions.clamped;
        setSlack(elements[bar], bars[bar], loads.actions, slack[bar]);
        for (std::size_t plane = 0; plane < bars[bar].planes; ++plane) {
            if (loads.actions.bent[plane]) {
                elements[bar].planes[plane] = planeStiffness(bars[bar], plane, loads, {}).forces;
            }
        }
    }
    return elements;
}

ByNode respond(const Problem& problem, const Elements& elements, const Factor& factor)
{
    ByNode displacements = problem.loading.imposed;
    const double work = correct(problem, elements, factor, displacements);
    if (!problem.system.borrowsFactor() || &factor != problem.system.factor().get()) {
        return displacements;
    }
    // The factor is of a slightly different stiffness, so each sweep gains as many digits as the two share.
    double last = work;
    for (int sweep = 0; sweep < 12; ++sweep) {
        const double next = correct(problem, elements, factor, displacements);
        if (next * next <= 1e-26 * work * last || next < 1e-22 * work) {
            return displacements;
        }
        last = next;
    }
    Factor own = problem.system.newFactor();
    problem.system.factorise(elements, own);
    return respond(problem, elements, own);
}

std::vector<double> pullsOf(const Problem& problem, const ByNode& displacements)
{
    const std::vector<Bar>& bars = problem.structure().bars();
    std::vector<double> pulls(bars.size());
    for (std::size_t which = 0; which < bars.size(); ++which) {
        const Bar& bar = bars[which];
        const Vec3 relative = translationOf(displacements[bar.nodes[1]]) - translationOf(displacements[bar.nodes[0]]);
        pulls[which] = bar.axialStiffness() * (dot(relative, bar.axes.x) - problem.loading.actions[which].stretch);
    }
    return pulls;
}

std::vector<double> withoutSlack(std::vector<double> pulls, const std::vector<bool>& slack)
{
    for (std::size_t bar = 0; bar < pulls.size(); ++bar) {
        pulls[bar] = slack[bar] ? 0 : pulls[bar];
    }
    return pulls;
}

std::vector<Coupling> idleCouplings(const Structure& structure, const std::vector<bool>& slack)
{
    std::vector<Coupling> couplings;
    for (const Brace& brace : structure.braces) {
        if (isIdle(brace, slack)) {
            couplings.push_back({brace.bar, {-1, 1}, structure.bars()[brace.bar].axialStiffness() / 2});
        }
    }
    return couplings;
}

Standing factoriseAndJudge(const System& system, const Elements& elements, const std::vector<bool>& slack,
                           Factor& factor, std::vector<Coupling> couplings)
{
    if (system.factorise(elements, factor, couplings) == 0) {
        return Standing::Stable;
    }
    const std::vector<Coupling> idle = idleCouplings(system.structure(), slack);
    couplings.insert(couplings.end(), idle.begin(), idle.end());
    Factor engaged = system.newFactor();
    return !idle.empty() && system.factorise(elements, engaged, couplings) == 0 ? Standing::Leaning
                                                                                : Standing::Unstable;
}

double largestMagnitude(const std::vector<double>& values)
{
    double largest = 0;
    for (const double value : values) {
        largest = std::max(largest, std::abs(value));
    }
    return largest;
}

double negligibleForce(const Solution& solution)
{
    return 1e-7 * solution.force;
}

Solution solveFirstOrder(const Problem& problem, const std::vector<bool>& slack)
{
    const System& system = problem.system;
    const Structure& structure = system.structure();
    Solution solution{
        .slack = std::vector<bool>(structure.bars().size()), .factor = system.factor(), .firstOrder = true};
    solution.elements = loadedElements(problem, solution.slack);
    solution.force = sizeOfLoads(problem, solution.elements);
    std::shared_ptr<Factor> own;
    for (SlackSearch search;;) {
        problem.progress.check();
        solution.displacements = respond(problem, solution.elements, *solution.factor);
        const std::vector<double> pulls = pullsOf(problem, solution.displacements);
        solution.axial = withoutSlack(pulls, solution.slack);
        if (!own) {
            solution.force = std::max(solution.force, largestMagnitude(pulls));
        }
        if (!own && std::ranges::count(slack, true) > 0) {
            solution.slack = slack;
        } else if (!search.update(structure.braces, pulls, negligibleForce(solution), false, solution.slack)) {
            return solution;
        }
        for (const Brace& brace : structure.braces) {
            setSlack(solution.elements[brace.bar], structure.bars()[brace.bar], problem.loading.actions[brace.bar],
                     solution.slack[brace.bar]);
        }
        solution.factor = own = own ? own : std::make_shared<Factor>(system.newFactor());
        system.factoriseSlack(solution.slack, *own);
    }
}

std::shared_ptr<const Factor> swayFactor(const System& system, const Solution& first)
{
    const std::vector<Coupling> idle = idleCouplings(system.structure(), first.slack);
    if (idle.empty()) {
        return first.factor;
    }
    const auto factor = std::make_shared<Factor>(system.newFactor());
    system.factoriseSlack(first.slack, *factor, idle);
    return factor;
}

} // namespace tesoura::frame
