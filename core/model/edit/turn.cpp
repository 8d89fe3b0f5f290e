#include "core/model/edit/turn.h"

#include "core/model/index.h"

#include <algorithm>

namespace tesoura::edit {
namespace {

constexpr double noise = 1e-12;

std::array<double, 3> componentsOf(Vec3 vector)
{
    const auto cleaned = [&](double value) { return std::abs(value) <= noise * norm(vector) ? 0 : value; };
    return {cleaned(vector.x), cleaned(vector.y), cleaned(vector.z)};
}

std::optional<std::size_t> globalAxisOf(Vec3 direction)
{
    const std::array<double, 3> components = componentsOf(direction);
    if (std::ranges::count(components, 0) != 2) {
        return std::nullopt;
    }
    return components[0] != 0 ? 0 : components[1] != 0 ? 1 : 2;
}

/// From components along `from` to the image's components along `to`.
Vec6 turned(const Vec6& values, const Isometry& isometry, const Axes& from = {}, const Axes& to = {})
{
    const auto [x, y, z] =
        componentsOf(to.toLocal(isometry.ofVector(from.toGlobal({values[Ux], values[Uy], values[Uz]}))));
    const auto [rx, ry, rz] =
        componentsOf(to.toLocal(isometry.ofAxial(from.toGlobal({values[Rx], values[Ry], values[Rz]}))));
    return {x, y, z, rx, ry, rz};
}

/// Whether it acts alike in every direction, as a pin or a clamp does.
bool isotropic(const Support& support, Space space)
{
    const auto same = [&](Freedom a, Freedom b) {
        return support.fixed[a] == support.fixed[b] && support.springs[a] == support.springs[b];
    };
    return same(Ux, Uy) && (space == Space::Plane || (same(Ux, Uz) && same(Rx, Ry) && same(Rx, Rz)));
}

void turnSupport(Support& support, const Isometry& isometry, Space space)
{
    const Axes old = axesOfRotation(support.rotation);
    const Axes images{isometry.ofAxial(old.x), isometry.ofVector(old.y), isometry.ofVector(old.z)};
    const std::array axes{globalAxisOf(images.x), globalAxisOf(images.y), globalAxisOf(images.z)};
    if (axes[0] && axes[1] && axes[2]) {
        const Support before = support;
        for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
            const std::size_t image = *axes[freedom % 3] + freedom / 3 * 3;
            support.fixed[image] = before.fixed[freedom];
            support.springs[image] = before.springs[freedom];
        }
        support.rotation = {};
    } else if (!isotropic(support, space)) {
        support.rotation = rotationOfAxes(images);
    }
}

/// A load whose image is along no axis becomes one load for each component.
void appendTurned(const DistributedLoad& load, Vec3 along, const Isometry& isometry,
                  std::vector<DistributedLoad>& loads)
{
    const auto code = static_cast<std::size_t>(load.direction);
    const Vec3 axis = std::array{Axes{}.x, Axes{}.y, Axes{}.z}[code % 3];
    const Vec3 image = isometry.ofVector(axis);
    const bool projected = load.direction >= LoadDirection::ProjectedX;
    const bool staysProjected = projected && globalAxisOf(image);
    const double share = projected && !staysProjected ? norm(cross(along, axis)) : 1;
    const std::array<double, 3> components = componentsOf(image);
    for (std::size_t index = 0; index < components.size(); ++index) {
        if (components[index] != 0) {
            DistributedLoad& part = loads.emplace_back(load);
            part.direction = static_cast<LoadDirection>(
                index + static_cast<std::size_t>(staysProjected ? LoadDirection::ProjectedX : LoadDirection::GlobalX));
            part.q1 *= share * components[index];
            part.q2 *= share * components[index];
        }
    }
}

} // namespace

void turnGlobals(Model& model, const Parts& parts, const Isometry& isometry)
{
    std::unordered_map<NodeId, std::pair<Axes, Axes>> supportAxes;
    for (Support& support : model.supports) {
        if (parts.nodes.contains(support.node)) {
            const Axes before = axesOfRotation(support.rotation);
            turnSupport(support, isometry, model.space);
            supportAxes[support.node] = {before, axesOfRotation(support.rotation)};
        }
    }
    const ModelIndex index(model);
    for (LoadCase& loadCase : model.loadCases) {
        for (NodalLoad& load : loadCase.nodal) {
            load.force = parts.nodes.contains(load.node) ? turned(load.force, isometry) : load.force;
        }
        for (PointLoad& load : loadCase.point) {
            load.force = parts.members.contains(load.member) ? turned(load.force, isometry) : load.force;
        }
        for (Settlement& load : loadCase.settlements) {
            if (const auto axes = supportAxes.find(load.node); axes != supportAxes.end()) {
                load.displacement = turned(load.displacement, isometry, axes->second.first, axes->second.second);
            }
        }
        std::vector<DistributedLoad> loads;
        for (const DistributedLoad& load : loadCase.distributed) {
            const bool local = load.direction >= LoadDirection::LocalX && load.direction <= LoadDirection::LocalZ;
            if (local || !parts.members.contains(load.member)) {
                loads.push_back(load);
            } else {
                appendTurned(load, index.axes(index.member(load.member)).x, isometry, loads);
            }
        }
        loadCase.distributed = std::move(loads);
    }
}

} // namespace tesoura::edit
