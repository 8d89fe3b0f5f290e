// CalculiX's input and printed output, in N, mm and MPa.
#pragma once

#include "core/solid/collapse/shell_mesh.h"

#include <string>

namespace tesoura::collapse {

std::string inputDeck(const Column& column, const ShellMesh& mesh);

/// One converged increment.
struct Increment {
    double shortening = 0;
    double force = 0;
    std::vector<Vec3> displacements;
};

/// Takes the increments that are complete off the front of what the solver has printed.
std::vector<Increment> takeIncrements(std::string& printed, const ShellMesh& mesh);

} // namespace tesoura::collapse
