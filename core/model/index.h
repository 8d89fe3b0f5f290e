// Finds the parts of a model by their ids.
#pragma once

#include "core/model/model.h"

#include <map>
#include <unordered_map>

namespace tesoura {

/// The model must outlive it, and its lists must keep their ids and order.
class ModelIndex {
public:
    explicit ModelIndex(const Model& model);
    explicit ModelIndex(Model&&) = delete;

    [[nodiscard]] const Model& model() const { return *model_; }

    [[nodiscard]] bool has(NodeId id) const { return nodes_.contains(id); }
    [[nodiscard]] bool has(MemberId id) const { return members_.contains(id); }

    /// Positions in the model's lists. They throw an Error if there is no such id.
    [[nodiscard]] std::size_t of(NodeId id) const;
    [[nodiscard]] std::size_t of(MemberId id) const;
    [[nodiscard]] std::size_t ofSection(std::string_view id) const;
    [[nodiscard]] std::size_t ofMaterial(std::string_view id) const;
    [[nodiscard]] std::size_t ofLoadCase(std::string_view id) const;

    [[nodiscard]] const Node& node(NodeId id) const { return model_->nodes[of(id)]; }
    [[nodiscard]] const Member& member(MemberId id) const { return model_->members[of(id)]; }
    [[nodiscard]] Vec3 position(NodeId id) const { return node(id).position; }
    [[nodiscard]] const Section& section(const Member& member) const
    {
        return model_->sections[ofSection(member.section)];
    }
    [[nodiscard]] const Material& material(const Member& member) const
    {
        return model_->materials[ofMaterial(member.material)];
    }
    [[nodiscard]] double length(const Member& member) const { return norm(position(member.j) - position(member.i)); }
    [[nodiscard]] Axes axes(const Member& member) const;

private:
    using ByName = std::map<std::string, std::size_t, std::less<>>;

    const Model* model_;
    std::unordered_map<NodeId, std::size_t> nodes_;
    std::unordered_map<MemberId, std::size_t> members_;
    ByName sections_;
    ByName materials_;
    ByName loadCases_;
};

} // namespace tesoura
