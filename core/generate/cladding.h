// From the sheeting that members carry to a building's load cases and their combinations.
#pragma once

#include "core/generate/parameter.h"
#include "core/loads/wind.h"
#include "core/model/model.h"

namespace tesoura::generate {

/// A piece of roof or wall, and what carries it.
struct Sheet {
    std::variant<MemberId, NodeId> carrier;
    loads::Face on = loads::Face::Roof;
    loads::Interval x; ///< On the building's plan.
    loads::Interval y;
    Vec3 inward; ///< The unit normal, in the model's axes.
    double area = 0;
    /// The ends of the purlin or girt that the carrier is a part of.
    std::optional<std::array<NodeId, 2>> spanEnds;
};

/// Nothing if the wind is off.
std::optional<loads::WindSetup> buildingWind(const Values& values);

/// Adds self-weight, cladding, live load, wind and internal pressure, and combines them.
void loadBuilding(Model& model, const std::vector<Sheet>& sheets, const Values& values);

/// --self-weight and --service, which every steel kind has.
Parameter selfWeightParameter();
Parameter serviceParameter();
void addSelfWeight(Model& model, const Values& values);
void addCombinations(Model& model, const Values& values);

} // namespace tesoura::generate
