#include "core/frame/system/floor.h"

#include <algorithm>

namespace tesoura::frame {
namespace {

/// Extends an orthonormal basis by whatever part of `vector` it does not span.
void extendBasis(std::vector<Vec3>& basis, Vec3 vector, double least)
{
    for (int pass = 0; pass < 2; ++pass) {
        for (const Vec3 known : basis) {
            vector -= dot(known, vector) * known;
        }
    }
    if (norm(vector) > least) {
        basis.push_back(unit(vector));
    }
}

} // namespace

Floor::Floor(std::vector<std::size_t> nodes, const std::vector<Vec3>& positions, std::vector<Hold> holds)
    : nodes_(std::move(nodes)), holds_(std::move(holds))
{
    Vec3 centre;
    for (const std::size_t node : nodes_) {
        centre += positions[node] / static_cast<double>(nodes_.size());
    }
    radius_ = 1e-3;
    for (const std::size_t node : nodes_) {
        levers_.push_back({positions[node].x - centre.x, positions[node].y - centre.y});
        radius_ = std::max(radius_, norm(levers_.back()));
    }
    for (Vec2& lever : levers_) {
        lever = lever / radius_;
    }

    std::vector<Vec3> basis;
    for (const Hold& hold : holds_) {
        const auto place = static_cast<std::size_t>(std::ranges::find(nodes_, hold.node) - nodes_.begin());
        rows_.push_back(resultant(place, hold.direction));
        extendBasis(basis, unit(rows_.back()), 1e-6);
    }
    const auto held = static_cast<std::ptrdiff_t>(basis.size());
    for (const Vec3 axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
        extendBasis(basis, axis, 0.4);
    }
    free_.assign(basis.begin() + held, basis.end());

    // The free motions complete the normal matrix to one that can be inverted, and change nothing else.
    std::array<Vec3, 3> normal;
    for (const std::vector<Vec3>* vectors : {&rows_, &free_}) {
        for (const Vec3 row : *vectors) {
            normal = {normal[0] + row.x * row, normal[1] + row.y * row, normal[2] + row.z * row};
        }
    }
    const Axes adjugate{cross(normal[1], normal[2]), cross(normal[2], normal[0]), cross(normal[0], normal[1])};
    for (const Vec3 row : rows_) {
        inverse_.push_back(adjugate.toLocal(row) / dot(normal[0], adjugate.x));
    }
}

Vec6 Floor::nodeMotion(std::size_t place, Vec3 motion) const
{
    const Vec2 lever = levers_[place];
    return {motion.x - lever.y * motion.z, motion.y + lever.x * motion.z, 0, 0, 0, motion.z / radius_};
}

Vec3 Floor::resultant(std::size_t place, const Vec6& force) const
{
    return {force[Ux], force[Uy], cross(levers_[place], {force[Ux], force[Uy]}) + force[Rz] / radius_};
}

bool Floor::settle(const std::vector<Vec6>& ground, std::vector<Vec6>& displacements) const
{
    const auto asked = [&](std::size_t hold) { return inner(holds_[hold].direction, ground[holds_[hold].node]); };
    Vec3 motion;
    for (std::size_t hold = 0; hold < holds_.size(); ++hold) {
        motion += asked(hold) * inverse_[hold];
    }
    for (std::size_t hold = 0; hold < holds_.size(); ++hold) {
        if (std::abs(dot(rows_[hold], motion) - asked(hold)) > 1e-6 * norm(motion) + 1e-12) {
            return false;
        }
    }
    for (std::size_t place = 0; place < nodes_.size(); ++place) {
        addTo(displacements[nodes_[place]], nodeMotion(place, motion));
    }
    return true;
}

void Floor::react(const std::vector<Vec6>& leftOver, std::vector<Vec6>& reactions) const
{
    const auto own = [&](std::size_t hold) { return inner(holds_[hold].direction, leftOver[holds_[hold].node]); };
    Vec3 rest;
    for (std::size_t place = 0; place < nodes_.size(); ++place) {
        rest += resultant(place, leftOver[nodes_[place]]);
    }
    for (std::size_t hold = 0; hold < holds_.size(); ++hold) {
        rest -= own(hold) * rows_[hold];
    }
    for (std::size_t hold = 0; hold < holds_.size(); ++hold) {
        addTo(reactions[holds_[hold].support], holds_[hold].direction, -own(hold) - dot(inverse_[hold], rest));
    }
}

} // namespace tesoura::frame
