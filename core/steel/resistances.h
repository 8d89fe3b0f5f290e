// The design resistances of a bar, one by one: what `resist`, the section workbench and the section optimiser show.
#pragma once

#include "core/steel/member_check.h"

namespace tesoura::steel {

/// Moments are about the principal axes, except a Z's, which are about x and y. Each is the lower of its two senses.
enum class Action { Tension, Compression, MomentX, MomentY, ShearY, ShearX };

struct Resistance {
    std::optional<double> value; ///< N or N·m. Absent where the standard gives none.
    Mode mode = Mode::None;
    Text notChecked; ///< Why there is no value, or what the value leaves out; otherwise empty.
    /// Above 1 if the bar breaks one of the standard's limits for this action, and then fails whatever its force.
    double limitRatio = 0;
    Mode limit = Mode::None; ///< Which: Slenderness, WidthToThickness or BetweenBattens.
    Calculation calculation; ///< With no steps if recording is off.
};

struct Resistances {
    Resistance tension;
    Resistance compression;
    Resistance momentX;
    Resistance momentY;
    Resistance shearY;
    Resistance shearX;
};

/// Searches should ask for the one that they need, with recording off. Safe to call from many threads.
Resistance resistance(const Bar& bar, Action action, double cb = 1,
                      Working::Recording recording = Working::Recording::On);

Resistances resistances(const Bar& bar, double cb = 1, Working::Recording recording = Working::Recording::On);

} // namespace tesoura::steel
