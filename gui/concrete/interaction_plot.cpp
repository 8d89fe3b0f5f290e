#include "gui/concrete/interaction_plot.h"

#include "core/design/design.h"
#include "gui/paint/strings.h"

#include <algorithm>
#include <map>

namespace tesoura::gui {
namespace {

constexpr std::size_t mostCurves = 5;

struct WorstLoad {
    double utilisation = -1;
    concrete::Demand demand;
};

/// One for each combination, the worst first.
std::vector<WorstLoad> worstLoads(const concrete::Reinforced& reinforced, double area,
                                  std::span<const concrete::Demand> demands)
{
    std::map<std::size_t, WorstLoad> byCombination;
    for (const concrete::Demand& demand : demands) {
        const double utilisation = concrete::sectionUse(reinforced, area, demand.load).utilisation;
        if (WorstLoad& worst = byCombination[demand.combination]; utilisation > worst.utilisation) {
            worst = {utilisation, demand};
        }
    }
    std::vector<WorstLoad> loads;
    for (const auto& [combination, worst] : byCombination) {
        loads.push_back(worst);
    }
    std::ranges::stable_sort(loads, std::greater(), &WorstLoad::utilisation);
    return loads;
}

} // namespace

InteractionPlot interactionPlot(const concrete::LiftCase& lift, const concrete::Cage& cage,
                                const frame::Results& results, InteractionView view, const std::string& shown,
                                const Units& units)
{
    const bool axial = view == InteractionView::Axial;
    const std::string momentUnit = units.symbol(dimension::moment);
    InteractionPlot plot;
    plot.data.x.title = qs((axial ? "M (" : "My (") + momentUnit + ")");
    plot.data.y.title = qs(axial ? "N (" + units.symbol(dimension::force) + ")" : "Mx (" + momentUnit + ")");

    const concrete::Reinforced reinforced = withBars(lift.column, cage);
    const std::vector<WorstLoad> loads = worstLoads(reinforced, cage.area(), lift.loads.demands);
    std::vector<std::pair<PlotSeries, std::string>> points;
    for (std::size_t rank = 0; rank < loads.size(); ++rank) {
        const concrete::Load& load = loads[rank].demand.load;
        const std::string& id = results.combinations[loads[rank].demand.combination].combination.id;
        const Vec2 direction = norm(load.moment()) > 0 ? unit(load.moment()) : Vec2{0, 1};
        const auto placed = [&](const concrete::Load& one) {
            return axial ? Vec2{units.fromSi(dot(one.moment(), direction), dimension::moment),
                                units.fromSi(one.n, dimension::force)}
                         : one.moment() / units.factor(dimension::moment);
        };
        const bool curved = rank < mostCurves || id == shown;
        const QColor colour = curved ? plotColour(std::min(rank, mostCurves)) : QColor(Qt::gray);
        const QString name = ui("{0}: {1} %", id, Text::fixed(design::percent(loads[rank].utilisation), 0));
        points.emplace_back(PlotSeries{curved ? qs(id) : QString(), {placed(load)}, PlotStyle::Points, colour}, id);
        if (!curved) {
            continue;
        }
        PlotSeries curve{.colour = colour, .width = id == shown || (rank == 0 && shown.empty()) ? 2.5 : 1};
        for (const concrete::Load& limit : axial ? concrete::axialEnvelope(reinforced, cage.area(), direction)
                                                 : concrete::momentEnvelope(reinforced, cage.area(), load.n)) {
            if (!axial || placed(limit).x > -1e-6) {
                curve.points.push_back(placed(limit));
            } else {
                break;
            }
        }
        if (rank == 0 || id == shown) {
            plot.data.notes.push_back({placed(load), name, colour});
        }
        plot.data.series.push_back(std::move(curve));
        plot.combinations.push_back(id);
    }
    for (auto& [series, id] : points) {
        plot.data.series.push_back(std::move(series));
        plot.combinations.push_back(id);
    }
    return plot;
}

} // namespace tesoura::gui
