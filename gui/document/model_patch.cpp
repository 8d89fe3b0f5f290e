#include "gui/document/model_patch.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

namespace tesoura::gui {
namespace {

/// Where to look for a part that has moved in its list. Keys need not be unique.
template <typename Part>
std::size_t keyOf(const Part& part)
{
    const auto hashed = [](const auto& key) { return std::hash<std::decay_t<decltype(key)>>{}(key); };
    if constexpr (requires { part.id; }) {
        return hashed(part.id);
    } else if constexpr (requires { part.node; }) {
        return hashed(part.node);
    } else if constexpr (requires { part.member; }) {
        return hashed(part.member);
    } else {
        return hashed(part.name);
    }
}

/// A list as runs taken from the old list, with new parts between them.
template <typename Part>
class ListPatch {
public:
    ListPatch() = default;

    ListPatch(const std::vector<Part>& from, const std::vector<Part>& to) : size_(to.size())
    {
        std::unordered_map<std::size_t, std::size_t> firstWithKey;
        std::size_t next = 0;
        for (const Part& part : to) {
            const std::size_t key = keyOf(part);
            if (next >= from.size() || keyOf(from[next]) != key) {
                for (std::size_t at = firstWithKey.empty() ? 0 : from.size(); at < from.size(); ++at) {
                    firstWithKey.emplace(keyOf(from[at]), at);
                }
                const auto found = firstWithKey.find(key);
                if (found == firstWithKey.end()) {
                    add(part);
                    continue;
                }
                next = found->second;
            }
            from[next] == part ? keep(next) : add(part);
            ++next;
        }
    }

    [[nodiscard]] std::vector<Part> appliedTo(const std::vector<Part>& from) const
    {
        std::vector<Part> to;
        to.reserve(size_);
        const Part* added = added_.data();
        for (const Run& run : runs_) {
            to.insert(to.end(), from.data() + run.start, from.data() + run.start + run.kept);
            to.insert(to.end(), added, added + run.added);
            added += run.added;
        }
        return to;
    }

    [[nodiscard]] std::size_t copied() const { return added_.size(); }

private:
    struct Run {
        std::size_t start = 0;
        std::size_t kept = 0;
        std::size_t added = 0;
    };

    void keep(std::size_t at)
    {
        if (runs_.empty() || runs_.back().added > 0 || runs_.back().start + runs_.back().kept != at) {
            runs_.push_back({.start = at});
        }
        ++runs_.back().kept;
    }

    void add(const Part& part)
    {
        if (runs_.empty()) {
            runs_.emplace_back();
        }
        ++runs_.back().added;
        added_.push_back(part);
    }

    std::size_t size_ = 0;
    std::vector<Run> runs_;
    std::vector<Part> added_;
};

/// Patches the given lists of a struct, and keeps the rest of it whole, so that no field can be forgotten.
template <typename Whole, auto... lists>
class StructPatch {
public:
    StructPatch(const Whole& from, Whole to) : patches_{{from.*lists, to.*lists}...}
    {
        (std::remove_reference_t<decltype(to.*lists)>().swap(to.*lists), ...);
        rest_ = std::move(to);
    }

    [[nodiscard]] Whole appliedTo(const Whole& from) const
    {
        Whole to = rest_;
        std::apply([&](const auto&... patch) { ((to.*lists = patch.appliedTo(from.*lists)), ...); }, patches_);
        return to;
    }

    [[nodiscard]] std::size_t copied() const
    {
        return std::apply([](const auto&... patch) { return (patch.copied() + ...); }, patches_);
    }

private:
    std::tuple<ListPatch<typename std::remove_cvref_t<decltype(std::declval<Whole>().*lists)>::value_type>...> patches_;
    Whole rest_;
};

using CasePatch = StructPatch<LoadCase, &LoadCase::nodal, &LoadCase::point, &LoadCase::distributed,
                              &LoadCase::settlements, &LoadCase::temperature>;
using StructurePatch = StructPatch<Model, &Model::materials, &Model::sections, &Model::nodes, &Model::members,
                                   &Model::groups, &Model::supports, &Model::diaphragms, &Model::combinations>;

const LoadCase& caseAt(const Model& model, std::size_t position)
{
    static const LoadCase none;
    return position < model.loadCases.size() ? model.loadCases[position] : none;
}

} // namespace

struct ModelPatch::Parts {
    StructurePatch structure;
    std::vector<std::pair<std::size_t, CasePatch>> cases; ///< Each with the position of the case that it starts from.
    std::optional<std::string> logo;                      ///< If it changed: a picture is large.
};

ModelPatch::ModelPatch(const Model& from, const Model& to)
{
    Model structure = to;
    structure.loadCases.clear();
    std::string().swap(structure.project.logo);
    Parts parts{.structure = {from, std::move(structure)}};
    for (const LoadCase& loadCase : to.loadCases) {
        const auto same = std::ranges::find(from.loadCases, loadCase.id, &LoadCase::id);
        const std::size_t source =
            same == from.loadCases.end() ? parts.cases.size() : static_cast<std::size_t>(same - from.loadCases.begin());
        parts.cases.emplace_back(source, CasePatch(caseAt(from, source), loadCase));
    }
    if (from.project.logo != to.project.logo) {
        parts.logo = to.project.logo;
    }
    parts_ = std::make_shared<const Parts>(std::move(parts));
}

Model ModelPatch::appliedTo(const Model& from) const
{
    Model to = parts_->structure.appliedTo(from);
    for (const auto& [source, patch] : parts_->cases) {
        to.loadCases.push_back(patch.appliedTo(caseAt(from, source)));
    }
    to.project.logo = parts_->logo.value_or(from.project.logo);
    return to;
}

std::size_t ModelPatch::copiedParts() const
{
    std::size_t count = parts_->structure.copied();
    for (const auto& entry : parts_->cases) {
        count += entry.second.copied();
    }
    return count;
}

} // namespace tesoura::gui
