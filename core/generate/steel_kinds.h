// The steel kinds, for the list in kinds.cpp.
#pragma once

#include "core/generate/generate.h"
#include "core/generate/layout.h"

namespace tesoura::generate {

/// The table of a plane frame of this form or, with none, of a shed.
std::vector<Parameter> frameParameters(std::optional<Form> form);

/// One frame of a building, loaded by its bay.
Model buildPlaneFrame(const Values& values);
Model buildShed(const Values& values);

Kind lacedColumnKind();

} // namespace tesoura::generate
