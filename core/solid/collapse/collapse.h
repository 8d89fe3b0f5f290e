// Pushes a column past its peak load with CalculiX. The result is a prediction, not a design resistance.
#pragma once

#include "core/base/progress.h"
#include "core/solid/collapse/shell_mesh.h"

#include <filesystem>

namespace tesoura::collapse {

/// The column with its imperfections in one sense.
struct Trial {
    double sign = 1;
    ShellMesh mesh;
    std::vector<Vec2> curve;         ///< Shortening and force, from zero.
    std::vector<Vec3> displacements; ///< Of the mesh's nodes, at the last point of the curve.

    [[nodiscard]] double peak() const;
    /// Whether the force has clearly fallen from its peak.
    [[nodiscard]] bool pastPeak() const;
};

struct Options {
    std::filesystem::path solver = "ccx";
    Progress progress;
    /// Called on the caller's thread whenever a curve has grown.
    std::function<void(const std::vector<Trial>&)> grown;
};

struct Prediction {
    double force = 0; ///< The lower peak of the trials.
    double directStrength = 0;
    std::size_t governing = 0;
    std::vector<Trial> trials;
};

/// Throws an Error of kind NotFound if the solver is missing, or stops before a peak.
Prediction predict(const Column& column, const Options& options = {});

/// The result in a sentence, with its warning.
Text verdictOf(const Prediction& prediction);

} // namespace tesoura::collapse
