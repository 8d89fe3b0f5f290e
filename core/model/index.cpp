#include "core/model/index.h"

#include "core/base/error.h"

namespace tesoura {
namespace {

template <typename Map, typename Parts>
void fill(Map& map, const Parts& parts)
{
    for (std::size_t position = 0; position < parts.size(); ++position) {
        map.emplace(parts[position].id, position);
    }
}

template <typename Map, typename Key, typename Complaint>
std::size_t lookUp(const Map& map, const Key& key, Complaint complaint)
{
    const auto found = map.find(key);
    if (found == map.end()) {
        throw Error(complaint());
    }
    return found->second;
}

} // namespace

ModelIndex::ModelIndex(const Model& model) : model_(&model)
{
    nodes_.reserve(model.nodes.size());
    members_.reserve(model.members.size());
    fill(nodes_, model.nodes);
    fill(members_, model.members);
    fill(sections_, model.sections);
    fill(materials_, model.materials);
    fill(loadCases_, model.loadCases);
}

std::size_t ModelIndex::of(NodeId id) const
{
    return lookUp(nodes_, id, [&] { return msg("there is no node {0}", id); });
}

std::size_t ModelIndex::of(MemberId id) const
{
    return lookUp(members_, id, [&] { return msg("there is no member {0}", id); });
}

std::size_t ModelIndex::ofSection(std::string_view id) const
{
    return lookUp(sections_, id, [&] { return msg("there is no section \"{0}\"", id); });
}

std::size_t ModelIndex::ofMaterial(std::string_view id) const
{
    return lookUp(materials_, id, [&] { return msg("there is no material \"{0}\"", id); });
}

std::size_t ModelIndex::ofLoadCase(std::string_view id) const
{
    return lookUp(loadCases_, id, [&] { return msg("there is no load case \"{0}\"", id); });
}

Axes ModelIndex::axes(const Member& member) const
{
    return memberAxes(model_->space, position(member.i), position(member.j), member.roll);
}

} // namespace tesoura
