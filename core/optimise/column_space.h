// What the column optimiser may change in a model: the dimensions of each group, and the strength of each concrete.
#pragma once

#include "core/concrete/effective_spans.h"
#include "core/concrete/lifts.h"
#include "core/optimise/column_programme.h"

namespace tesoura::optimise {

/// Lifts that have, and keep, one section: those of one group that share it.
struct ColumnSet {
    Text name;
    Profile profile; ///< As it was.
    std::vector<std::size_t> lifts;
    /// Its dimensions in the list of all. A circle has its diameter; a rectangle its depth and width; an L or a U the
    /// outstands along y and x, then its two thicknesses. A polygon, or a locked group, has none.
    std::size_t first = 0;
    std::size_t count = 0;
    double maxDepth = 0;
    double maxWidth = 0;
};

/// A concrete that columns are made of.
struct ConcreteBand {
    std::size_t material = 0; ///< In the given model's list.
    std::size_t dimension = 0;
};

/// A length or a strength, in SI.
struct ColumnDimension {
    Text name;
    double start = 0;
    double lower = 0;
    double upper = 0;
    double step = 0; ///< That the result is a multiple of.
};

/// A dimension of one set that may not exceed that of the set below it.
struct Stacking {
    std::size_t upper = 0;
    std::size_t lower = 0;
    Vec2 alongUpper; ///< The same direction in each section.
    Vec2 alongLower;
};

/// The model must outlive it. Its points hold only the dimensions that are free to change, in SI.
class ColumnSpace {
public:
    /// Throws an Error if the model has no concrete columns, or bounds that contradict each other.
    explicit ColumnSpace(const Model& model);

    [[nodiscard]] const Model& given() const { return *given_; }
    [[nodiscard]] const std::vector<concrete::Lift>& lifts() const { return lifts_; }
    [[nodiscard]] const std::vector<ColumnSet>& sets() const { return sets_; }
    [[nodiscard]] const std::vector<Stacking>& stackings() const { return stackings_; }
    [[nodiscard]] const std::vector<ColumnDimension>& variables() const { return variables_; }
    /// Those of one set, as positions in a point.
    [[nodiscard]] std::vector<std::size_t> variablesOf(const ColumnSet& set) const;
    [[nodiscard]] Point start() const;

    [[nodiscard]] Profile profile(const ColumnSet& set, const Point& point) const;
    /// For analysis: its lists are the same at every point.
    [[nodiscard]] Model trial(const Point& point) const;
    /// For the user: with sections named by their sizes, and none left over.
    [[nodiscard]] Model finished(const Point& point) const;

private:
    void findSets();
    void addDimensions(ColumnSet& set, const Group& group);
    void findBands();
    void findStackings();
    [[nodiscard]] double valueOf(std::size_t dimension, const Point& point) const;
    [[nodiscard]] Material concreteOf(const ConcreteBand& band, const Point& point) const;

    const Model* given_;
    Model working_;
    std::vector<concrete::Lift> lifts_;
    std::vector<concrete::BeamSeat> seats_;
    std::vector<ColumnSet> sets_;
    std::vector<ConcreteBand> bands_;
    std::vector<Stacking> stackings_;
    std::vector<ColumnDimension> dimensions_;
    std::vector<std::optional<std::size_t>> variableOf_; ///< By dimension; absent where the bounds leave one value.
    std::vector<ColumnDimension> variables_;
};

} // namespace tesoura::optimise
