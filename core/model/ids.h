// The numbers by which the user knows nodes and members. They are not positions in a list.
#pragma once

namespace tesoura {

enum class NodeId : int {};
enum class MemberId : int {};

constexpr int number(NodeId id)
{
    return static_cast<int>(id);
}
constexpr int number(MemberId id)
{
    return static_cast<int>(id);
}

} // namespace tesoura
