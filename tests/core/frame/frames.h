// Small models for the tests of the analysis. Unless a test changes them, EI is 1e6 N·m² and EA is 1e9 N.
#pragma once

#include "core/frame/analysis.h"
#include "core/frame/buckling.h"
#include "tests/support/expect.h"

#include <string_view>

namespace tesoura::test {

inline constexpr double ei = 1e6;
inline constexpr double ea = 1e9;

/// Nodes and members are numbered from 1, in the order given. It has one load case, "P".
Model frameOf(const std::vector<Vec3>& nodes, const std::vector<std::pair<int, int>>& members,
              Space space = Space::Plane);
/// `fixed` has x, y and z for translations, and X, Y and Z for rotations.
Support& hold(Model& model, int node, std::string_view fixed);
void push(Model& model, int node, const Vec6& force);
void spread(Model& model, int member, LoadDirection direction, double q);

/// Along X, from node 1 to node 2.
Model beamOf(double length, std::string_view atI, std::string_view atJ, Space space = Space::Plane);
/// Columns 1 and 3 rise to nodes 2 and 3. Its members hardly stretch.
Model portalOf(double span, double height, std::string_view feet);
/// A cantilever with a node at each floor, and both loads at each.
Model mastOf(int storeys, double height, double horizontal, double gravity);

/// The first combination, which must have a solution.
frame::CombinationResult solved(const Model& model, Method method = Method::Linear);
std::string refusalOf(const Model& model, Method method);
std::vector<double> factorsOf(const Model& model, int count);

} // namespace tesoura::test
