// Rank scaling, stochastic universal sampling, elitism, uniform crossover and mutation.
#include "core/base/parallel.h"
#include "core/optimise/section/stages.h"

#include <algorithm>
#include <random>

namespace tesoura::optimise::section {
namespace {

constexpr std::size_t populationSize = 30;
constexpr std::size_t elite = 2;
constexpr std::size_t crossed = 20;
constexpr int generations = 24;

/// Only the engine's own output is used, as the standard's distributions differ from one library to another.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    double uniform() { return (static_cast<double>(engine_()) + 0.5) / 4294967296.0; }

    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * pi * uniform());
    }

private:
    std::mt19937 engine_;
};

/// One spin of a wheel with `count` evenly spaced pointers, on which rank r has a share of 1/√r. Shuffled.
std::vector<std::size_t> sampleParents(std::size_t count, Dice& dice)
{
    std::vector<double> edges;
    for (std::size_t rank = 1; rank <= populationSize; ++rank) {
        edges.push_back((edges.empty() ? 0 : edges.back()) + 1 / std::sqrt(static_cast<double>(rank)));
    }
    const double spin = dice.uniform();
    std::vector<std::size_t> parents;
    for (std::size_t pointer = 0; pointer < count; ++pointer) {
        const double at = edges.back() * (static_cast<double>(pointer) + spin) / static_cast<double>(count);
        parents.push_back(static_cast<std::size_t>(std::ranges::lower_bound(edges, at) - edges.begin()));
        std::swap(parents.back(),
                  parents[static_cast<std::size_t>(dice.uniform() * static_cast<double>(parents.size()))]);
    }
    return parents;
}

std::vector<Dimensions> offspring(const std::vector<Appraisal>& ranked, double spread, Dice& dice)
{
    const std::size_t mutated = populationSize - elite - crossed;
    std::vector<std::size_t> parents = sampleParents(2 * crossed + mutated, dice);
    const auto nextParent = [&] {
        const std::size_t rank = parents.back();
        parents.pop_back();
        return ranked[rank].dimensions;
    };
    std::vector<Dimensions> children;
    while (children.size() < crossed + mutated) {
        Dimensions child = nextParent();
        const bool crossing = children.size() < crossed;
        const Dimensions mate = crossing ? nextParent() : child;
        for (std::size_t gene = 0; gene < variableCount; ++gene) {
            child[gene] =
                crossing ? (dice.uniform() < 0.5 ? child : mate)[gene] : child[gene] * std::exp(spread * dice.normal());
        }
        children.push_back(child);
    }
    return children;
}

} // namespace

Appraisal evolve(const Problem& problem, const Watcher& watcher)
{
    Dice dice(problem.seed);
    std::vector<Dimensions> newcomers(populationSize);
    for (Dimensions& individual : newcomers) {
        for (std::size_t gene = 0; gene < variableCount; ++gene) {
            const auto [low, high] = problem.bounds.sizes[gene];
            individual[gene] = low * std::pow(high / low, dice.uniform());
        }
    }
    std::vector<Appraisal> population;
    for (int generation = 1; generation <= generations; ++generation) {
        // All chance is drawn here, in order, so that threads cannot change the answer.
        const std::size_t kept = std::min(population.size(), elite);
        population.resize(populationSize);
        parallelFor(newcomers.size(), [&](std::size_t index) {
            population[kept + index] = appraise(problem, repaired(problem, newcomers[index]));
        });
        std::ranges::stable_sort(population, {}, &Appraisal::merit);
        const double done = static_cast<double>(generation) / generations;
        watcher(population[0], done);
        newcomers = offspring(population, 0.4 * (1 - done) + 0.04, dice);
    }
    return population[0];
}

} // namespace tesoura::optimise::section
