// The concrete columns of an analysed model, designed, with the building's drifts.
#pragma once

#include "core/base/progress.h"
#include "core/concrete/column_design.h"
#include "core/concrete/lifts.h"
#include "core/frame/results.h"

namespace tesoura::concrete {

/// The γz up to which a method may be used: 1.3 for the γz method, and 1.1 for first order (15.7.2, 15.5.3).
std::optional<double> gammaZLimit(Method method);

/// One pair of a section and a concrete, which many lifts share.
struct ColumnType {
    CrossSection section;
    Laws laws;
    Text notCovered; ///< Why the edition does not cover its concrete, or empty.
    std::optional<Reinforced> smeared;
};

ColumnType columnType(const ConcreteSettings& settings, const Profile& profile, double fck);
Column columnOf(const ConcreteSettings& settings, const ColumnType& type, const Lift& lift);
CageRules cageRules(const Model& model, const Member& member);

/// The distinct types of a model's lifts.
struct ColumnTypes {
    std::vector<ColumnType> types;
    std::vector<std::size_t> ofLift;
};
ColumnTypes columnTypes(const Model& model, std::span<const Lift> lifts);

/// The combination must be solved.
ColumnForces columnForces(const Lift& lift, const frame::CombinationResult& result);

/// Of the ultimate combinations that are solved.
std::vector<Demand> columnDemands(const Column& column, const Lift& lift, const frame::Results& results);
ColumnLoads columnLoads(const Column& column, const Lift& lift, const frame::Results& results);

/// A horizontal movement that table 13.3 limits: the worst of several columns.
struct DriftGauge {
    bool overall = false;
    double level = 0; ///< Of the heads.
    double height = 0;
    double limit = 0;
    std::vector<std::size_t> lifts;
    std::vector<std::array<std::size_t, 2>> nodes; ///< The foot and the head of each.
};

/// The top first, then each storey from the lowest up. A limit of 0 in the settings gives no gauge.
std::vector<DriftGauge> driftGauges(const Model& model, std::span<const Lift> lifts);
double driftOf(Space space, const DriftGauge& gauge, const frame::CombinationResult& result);
Text titleOf(const DriftGauge& gauge);

struct Building {
    std::vector<Lift> lifts;
    std::vector<ColumnDesign> columns; ///< By lift.

    /// The lift that a member is, by its position in the model's list.
    [[nodiscard]] std::optional<std::size_t> liftOf(std::size_t member) const;
};

/// With a mechanism, with no ultimate combination, or with one that was refused, no column is checked.
Building designBuilding(const Model& model, const frame::Results& results, const Progress& progress = {});

/// One lift as it was designed, for its working and its diagrams.
struct LiftCase {
    Column column;
    ColumnLoads loads;
};
LiftCase liftCase(const Model& model, const Lift& lift, const frame::Results& results);

std::vector<Calculation> explainLift(const Model& model, const frame::Results& results, const Building& building,
                                     std::size_t lift);

} // namespace tesoura::concrete
