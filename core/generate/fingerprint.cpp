#include "core/generate/fingerprint.h"

#include "core/base/strings.h"

#include <charconv>
#include <cstdint>
#include <map>

namespace tesoura::generate {
namespace {

/// FNV-1a over whole words, the same on every platform.
class Hash {
public:
    template <typename... Items>
    void add(const Items&... items)
    {
        (one(items), ...);
    }

    [[nodiscard]] std::string text() const
    {
        std::array<char, 8> digits{};
        const auto half = static_cast<std::uint32_t>(state_ ^ (state_ >> 32U));
        return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), half, 16).ptr};
    }

private:
    void mix(std::uint64_t word) { state_ = (state_ ^ word) * 0x100000001b3U; }

    template <typename Item>
    void one(const Item& item)
    {
        if constexpr (std::is_floating_point_v<Item>) {
            // The odd offset keeps round numbers away from the steps, where the noise of saving would tip them.
            mix(static_cast<std::uint64_t>(std::llround(std::fmod(item * 1e4, 1e15) + 0.3183)));
        } else if constexpr (std::is_integral_v<Item> || std::is_enum_v<Item>) {
            mix(static_cast<std::uint64_t>(item));
        } else if constexpr (std::is_same_v<Item, Vec3>) {
            add(item.x, item.y, item.z);
        } else if constexpr (std::is_same_v<Item, std::optional<double>>) {
            add(item.has_value(), item.value_or(0.0));
        } else if constexpr (std::is_same_v<Item, std::string>) {
            for (const char letter : item) {
                mix(static_cast<unsigned char>(letter));
            }
        } else {
            for (const auto& element : item) {
                one(element);
            }
        }
    }

    std::uint64_t state_ = 0xcbf29ce484222325U;
};

Hash hashOfMembers(const Model& model)
{
    Hash hash;
    std::map<std::string_view, const Member*> firstOfGroup;
    for (const Member& m : model.members) {
        const Member& first = *firstOfGroup.try_emplace(m.group, &m).first->second;
        hash.add(m.id, m.i, m.j, m.type, m.group, m.roll, m.tensionOnly, m.loadsAtNodes, m.sheeting);
        hash.add(m.section == first.section, m.material == first.material, m.stiffnessFactor, m.torsionFactor);
        hash.add(m.lengths.klx, m.lengths.kly, m.lengths.klz, m.lengths.lb, m.lengths.cb, m.lengths.fromAnalysis);
        hash.add(m.connection.netAreaRatio, m.connection.ct, m.connection.oneLeg);
        for (const MemberEnd& end : m.ends) {
            hash.add(end.hinged, end.rigidLength, end.springX, end.springY);
        }
    }
    return hash;
}

Hash hashOfLoads(const Model& model)
{
    Hash hash;
    for (const LoadCase& loadCase : model.loadCases) {
        hash.add(loadCase.id, loadCase.kind, loadCase.withWinds, loadCase.selfWeight);
        for (const NodalLoad& load : loadCase.nodal) {
            hash.add(load.node, load.force);
        }
        for (const PointLoad& load : loadCase.point) {
            hash.add(load.member, load.at, load.force);
        }
        for (const DistributedLoad& load : loadCase.distributed) {
            hash.add(load.member, load.direction, load.q1, load.q2, load.from, load.to);
        }
        for (const Settlement& settlement : loadCase.settlements) {
            hash.add(settlement.node, settlement.displacement);
        }
        for (const TemperatureLoad& load : loadCase.temperature) {
            hash.add(load.member, load.change, load.gradientY, load.gradientZ);
        }
    }
    return hash;
}

} // namespace

std::string fingerprint(const Model& model)
{
    Hash nodes;
    for (const Node& node : model.nodes) {
        nodes.add(node.id, node.position, node.bracing);
    }
    Hash supports;
    for (const Support& support : model.supports) {
        supports.add(support.node, support.fixed, support.springs, support.rotation);
    }
    for (const Diaphragm& diaphragm : model.diaphragms) {
        supports.add(diaphragm.nodes);
    }
    Hash combinations;
    for (const Combination& combination : model.combinations) {
        combinations.add(combination.id, combination.state, combination.notional);
        // A file may list the factors in any order.
        for (const LoadCase& loadCase : model.loadCases) {
            for (const LoadFactor& term : combination.factors) {
                if (term.loadCase == loadCase.id) {
                    combinations.add(term.loadCase, term.factor);
                }
            }
        }
    }
    return nodes.text() + '-' + hashOfMembers(model).text() + '-' + supports.text() + '-' + hashOfLoads(model).text() +
           '-' + combinations.text();
}

std::vector<ModelPart> editedParts(const Model& model)
{
    std::vector<ModelPart> edited;
    if (model.recipe) {
        const std::string print = fingerprint(model);
        const std::vector<std::string_view> now = split(print, '-');
        const std::vector<std::string_view> then = split(model.recipe->fingerprint, '-');
        for (std::size_t part = 0; part < now.size(); ++part) {
            if (part >= then.size() || now[part] != then[part]) {
                edited.push_back(static_cast<ModelPart>(part));
            }
        }
    }
    return edited;
}

Text titleOf(ModelPart part)
{
    return std::array{msg("in the nodes"), msg("in the members"), msg("in the supports"), msg("in the loads"),
                      msg("in the combinations")}
        .at(static_cast<std::size_t>(part));
}

} // namespace tesoura::generate
