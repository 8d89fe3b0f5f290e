// The schedule of concrete columns as tables and drawings, for the sheets and the memorial.
#pragma once

#include "core/concrete/schedule.h"
#include "core/drawing/sheet.h"
#include "core/drawing/sheet_panel.h"

namespace tesoura::drawing {

Table columnTable(const concrete::Schedule& schedule);
Table columnQuantities(const concrete::Schedule& schedule);

/// The lowest lift of each column, as it lies on plan, with its name. It is in mm on the paper, at the largest standard
/// scale that fits `room`.
Panel columnPlan(const Model& model, const concrete::Building& building, Vec2 room, Language language);

/// Each different section with its bars, lying on its long side, at one scale that keeps them within `width` mm.
std::vector<Panel> columnDetails(const concrete::Schedule& schedule, double width, Language language);

/// All of the above. It adds nothing if the design has no concrete columns.
void addColumnPanels(std::vector<Panel>& panels, const Model& model, const design::Design& design, Paper paper,
                     Language language);

} // namespace tesoura::drawing
