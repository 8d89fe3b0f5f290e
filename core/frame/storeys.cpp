// Finds the storeys of any model, from a shed to a tower, and measures their drifts.
#include "core/frame/stability.h"
#include "core/model/index.h"

#include <algorithm>

namespace tesoura::frame {
namespace {

constexpr double upright = 0.94;      // The cosine of 20°: a column may lean that much.
constexpr double lowestStorey = 1.75; // m; the chords of a truss are not two floors.

/// A run of upright members, one on top of the other, that starts at a support or a floor.
struct ColumnLine {
    std::vector<std::size_t> nodes;
    std::vector<std::size_t> members;
};

class StoreyFinder {
public:
    explicit StoreyFinder(const Model& model) : model_(model), index_(model), up_(upward(model.space)) {}

    std::vector<Storey> run()
    {
        traceLines();
        if (lines_.empty()) {
            return {};
        }
        double base = height(lines_.front().nodes.front());
        for (const ColumnLine& line : lines_) {
            base = std::min(base, height(line.nodes.front()));
        }
        std::vector<Storey> storeys;
        for (const double level : levels(base)) {
            const double below = storeys.empty() ? base : storeys.back().level;
            if (Storey storey = storeyBetween(below, level); !storey.columns.empty()) {
                storeys.push_back(std::move(storey));
            }
        }
        return storeys;
    }

private:
    [[nodiscard]] double height(std::size_t node) const { return dot(model_.nodes[node].position, up_); }
    [[nodiscard]] Vec3 runOf(const Member& member) const
    {
        return index_.position(member.j) - index_.position(member.i);
    }

    void traceLines()
    {
        struct Step {
            std::size_t node = 0;
            std::size_t member = 0;
            double steepness = 0;
        };
        std::vector<Step> above(model_.nodes.size());
        std::vector<bool> starts(model_.nodes.size());
        for (std::size_t which = 0; which < model_.members.size(); ++which) {
            const Member& member = model_.members[which];
            const double rise = dot(unit(runOf(member)), up_);
            const std::size_t foot = index_.of(rise > 0 ? member.i : member.j);
            if (!member.tensionOnly && std::abs(rise) > std::max(upright, above[foot].steepness)) {
                above[foot] = {index_.of(rise > 0 ? member.j : member.i), which, std::abs(rise)};
            }
        }
        for (const Support& support : model_.supports) {
            starts[index_.of(support.node)] = true;
        }
        for (const Diaphragm& diaphragm : model_.diaphragms) {
            std::ranges::for_each(diaphragm.nodes, [&](NodeId id) { starts[index_.of(id)] = true; });
        }
        // From the bottom up, so that a line is not started again at a floor that it passes.
        std::vector<std::size_t> feet;
        for (std::size_t node = 0; node < starts.size(); ++node) {
            if (starts[node] && above[node].steepness > 0) {
                feet.push_back(node);
            }
        }
        std::ranges::stable_sort(feet, {}, [&](std::size_t node) { return height(node); });
        onLine_.assign(starts.size(), false);
        for (const std::size_t foot : feet) {
            if (onLine_[foot]) {
                continue;
            }
            ColumnLine& line = lines_.emplace_back(ColumnLine{{foot}});
            for (std::size_t node = foot; above[node].steepness > 0; node = above[node].node) {
                line.nodes.push_back(above[node].node);
                line.members.push_back(above[node].member);
                onLine_[above[node].node] = true;
            }
        }
    }

    /// Level beams on the columns, but not girts, which lie on their side, nor the lacing of a column.
    void addBeamLevels(std::vector<double>& found) const
    {
        for (const Member& member : model_.members) {
            const Vec3 run = runOf(member);
            const bool girt = model_.space == Space::Three && std::abs(std::cos(member.roll)) < 0.5;
            const bool lacing =
                norm(run) < lowestStorey && onLine_[index_.of(member.i)] && onLine_[index_.of(member.j)];
            const bool strut = member.type == MemberType::Truss && norm(run) < lowestStorey;
            if (std::abs(dot(unit(run), up_)) < 0.02 && !girt && !lacing && !strut && !member.tensionOnly) {
                for (const NodeId id : {member.i, member.j}) {
                    if (onLine_[index_.of(id)]) {
                        found.push_back(height(index_.of(id)));
                    }
                }
            }
        }
    }

    [[nodiscard]] std::vector<double> levels(double base) const
    {
        std::vector<double> found;
        for (const ColumnLine& line : lines_) {
            found.push_back(height(line.nodes.back()));
        }
        std::ranges::sort(found);
        found = {found[(found.size() - 1) / 2]};
        for (const Diaphragm& diaphragm : model_.diaphragms) {
            if (!diaphragm.nodes.empty()) {
                found.push_back(index_.position(diaphragm.nodes.front()).z);
            }
        }
        if (model_.diaphragms.empty()) {
            addBeamLevels(found);
        }
        std::ranges::sort(found, std::greater());
        std::vector<double> kept{found.front()};
        for (const double level : found) {
            if (level < kept.back() - lowestStorey && level > base + lowestStorey) {
                kept.push_back(level);
            }
        }
        std::ranges::reverse(kept);
        return kept;
    }

    [[nodiscard]] Storey storeyBetween(double below, double level) const
    {
        Storey storey{.level = level, .height = level - below};
        for (const ColumnLine& line : lines_) {
            const auto nearest = [&](double to) {
                return std::ranges::min_element(line.nodes, {},
                                                [&](std::size_t node) { return std::abs(height(node) - to); });
            };
            const auto foot = nearest(below);
            const auto head = nearest(level);
            if (const double rise = height(*head) - height(*foot); rise > storey.height / 3) {
                storey.columns.push_back({*foot, *head, rise, line.members[foot - line.nodes.begin()]});
            }
        }
        const double middle = below + 0.45 * storey.height; // Clear of the centre of an X.
        for (const Member& member : model_.members) {
            const Vec3 way = unit(runOf(member));
            const bool crosses = (height(index_.of(member.i)) < middle) != (height(index_.of(member.j)) < middle);
            if (crosses && std::abs(dot(way, up_)) < upright && norm(runOf(member)) > lowestStorey) {
                storey.braced[0] = storey.braced[0] || std::abs(way.x) > 0.3;
                storey.braced[1] = storey.braced[1] || (model_.space == Space::Three && std::abs(way.y) > 0.3);
            }
        }
        return storey;
    }

    const Model& model_;
    ModelIndex index_;
    Vec3 up_;
    std::vector<ColumnLine> lines_;
    std::vector<bool> onLine_; ///< Above a line's foot.
};

} // namespace

std::vector<Storey> findStoreys(const Model& model)
{
    return StoreyFinder(model).run();
}

std::vector<Drift> storeyDrifts(Space space, const std::vector<Storey>& storeys, const CombinationResult& result)
{
    std::vector<Drift> drifts(storeys.size());
    for (std::size_t which = 0; which < storeys.size() && !result.refusal; ++which) {
        Drift& drift = drifts[which];
        const double share = 1 / static_cast<double>(storeys[which].columns.size());
        for (const StoreyColumn& column : storeys[which].columns) {
            ByDirection own{};
            for (std::size_t direction = 0; direction < (space == Space::Plane ? 1U : 2U); ++direction) {
                own[direction] =
                    result.displacements[column.head][direction] - result.displacements[column.foot][direction];
                drift.displacement[direction] += share * result.displacements[column.head][direction];
                drift.drift[direction] += share * own[direction];
            }
            drift.worstRatio = std::max(drift.worstRatio, std::hypot(own[0], own[1]) / column.height);
        }
    }
    return drifts;
}

} // namespace tesoura::frame
