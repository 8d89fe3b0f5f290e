// The tables of a design, in the model's units.
#pragma once

#include "core/base/names.h"
#include "core/design/design.h"
#include "core/drawing/schedule.h"

namespace tesoura::drawing {

enum class Schedule { Sizing, TakeOff, CutList, Forces, Reactions };
Names<Schedule> namesOf(Schedule);
Text titleOf(Schedule schedule);

Table scheduleOf(Schedule schedule, const Model& model, const design::Design& design);

/// The columns of Schedule::Sizing, for withColumns(). It has a row for each member, in the model's order.
namespace sizing_column {
enum : std::size_t {
    Member,
    Group,
    Section,
    Material,
    Position,
    Length,
    Klx,
    Kly,
    Klz,
    Lb,
    Tension,
    Compression,
    Moment,
    Shear,
    Utilisation,
    Governing,
    Combination,
    Status,
    NotChecked,
};
}

/// The take-off without painted areas and prices, as drawings show it.
Table billOfMaterials(const Model& model, const design::Design& design);

/// The least and greatest reaction at each support, over the ultimate combinations that have a solution.
Table reactionEnvelope(const Model& model, const frame::Results& results);

/// Each load case alone, unfactored and in first order, as foundations are designed from.
frame::Results resultsByCase(const Model& model, const Progress& progress = {});

/// A row for each support in each of the results; `of` heads the column of their ids.
Table reactionTable(const Model& model, const frame::Results& results, const Text& of);

/// The freedoms that the model's space has.
std::vector<std::size_t> freedomsOf(Space space);

/// "Fx" to "Mz", with the unit.
Column forceColumn(std::size_t freedom, const Units& units);

Text verdictOf(design::Status status);
Tone toneOf(design::Status status);

/// One sentence: whether every member passes, or how many fail or were not checked.
Text verdictOf(const design::Design& design);

} // namespace tesoura::drawing
