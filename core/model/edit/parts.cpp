#include "core/model/edit/parts.h"

namespace tesoura::edit {

Parts everything(const Model& model)
{
    Parts parts;
    for (const Node& node : model.nodes) {
        parts.nodes.insert(parts.nodes.end(), node.id);
    }
    for (const Member& member : model.members) {
        parts.members.insert(parts.members.end(), member.id);
    }
    return parts;
}

Parts completed(const Model& model, Parts parts)
{
    const bool onlyNodes = parts.members.empty();
    for (const Member& member : model.members) {
        if (parts.members.contains(member.id)) {
            parts.nodes.insert({member.i, member.j});
        } else if (onlyNodes && parts.nodes.contains(member.i) && parts.nodes.contains(member.j)) {
            parts.members.insert(member.id);
        }
    }
    return parts;
}

void removeExactly(Model& model, const Parts& parts)
{
    const auto onNode = [&](const auto& part) { return parts.nodes.contains(part.node); };
    const auto onMember = [&](const auto& load) { return parts.members.contains(load.member); };
    std::erase_if(model.nodes, [&](const Node& node) { return parts.nodes.contains(node.id); });
    std::erase_if(model.members, [&](const Member& member) { return parts.members.contains(member.id); });
    std::erase_if(model.supports, onNode);
    for (Diaphragm& diaphragm : model.diaphragms) {
        std::erase_if(diaphragm.nodes, [&](NodeId id) { return parts.nodes.contains(id); });
    }
    std::erase_if(model.diaphragms, [](const Diaphragm& diaphragm) { return diaphragm.nodes.empty(); });
    for (LoadCase& loadCase : model.loadCases) {
        std::erase_if(loadCase.nodal, onNode);
        std::erase_if(loadCase.settlements, onNode);
        std::erase_if(loadCase.point, onMember);
        std::erase_if(loadCase.distributed, onMember);
        std::erase_if(loadCase.temperature, onMember);
    }
}

void erase(Model& model, const Parts& parts)
{
    Parts doomed = parts;
    std::set<NodeId> loosened;
    std::set<NodeId> used;
    for (const Member& member : model.members) {
        if (parts.members.contains(member.id) || parts.nodes.contains(member.i) || parts.nodes.contains(member.j)) {
            doomed.members.insert(member.id);
            loosened.insert({member.i, member.j});
        } else {
            used.insert({member.i, member.j});
        }
    }
    for (const Support& support : model.supports) {
        used.insert(support.node);
    }
    for (const LoadCase& loadCase : model.loadCases) {
        for (const NodalLoad& load : loadCase.nodal) {
            used.insert(load.node);
        }
    }
    std::erase_if(loosened, [&](NodeId id) { return used.contains(id); });
    doomed.nodes.merge(loosened);
    removeExactly(model, doomed);
}

Model extract(const Model& model, const Parts& parts)
{
    const Parts kept = completed(model, parts);
    Parts others = everything(model);
    std::erase_if(others.nodes, [&](NodeId id) { return kept.nodes.contains(id); });
    std::erase_if(others.members, [&](MemberId id) { return kept.members.contains(id); });
    Model piece = model;
    removeExactly(piece, others);
    return piece;
}

} // namespace tesoura::edit
