// The column schedule: each column's sections and reinforcement from the ground up, with equal ones told once.
#pragma once

#include "core/concrete/building.h"
#include "core/concrete/cost.h"

namespace tesoura::concrete {

/// Lifts on top of each other that have one section, one concrete and one cage.
struct ScheduleLine {
    double from = 0; ///< Levels.
    double to = 0;
    Section section;
    double fck = 0;
    Cage cage;              ///< With the longest lap.
    double utilisation = 0; ///< The worst.
    bool checked = true;    ///< In full, in every lift.
    std::size_t detail = 0; ///< In Schedule::details.

    /// "98 %", or that it fails or was not checked.
    [[nodiscard]] Text verdict() const;
};

struct ScheduleColumn {
    std::vector<int> numbers;
    std::vector<ScheduleLine> lines;

    /// As in "P1, P2, P15".
    [[nodiscard]] Text name() const;
};

struct Schedule {
    std::vector<ScheduleColumn> columns;
    std::vector<ScheduleLine> details; ///< The first line of each that looks different in section.
    Quantities quantities;             ///< With the real bars.
};

Schedule columnSchedule(const Model& model, const Building& building);

/// In centimetres, as in "100 × 30" or "Ø50"; other shapes go by their name.
Text sizeText(const Section& section);

} // namespace tesoura::concrete
