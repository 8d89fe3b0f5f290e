// Views of the model as figures of the memorial.
#include "core/drawing/sheet_placing.h"
#include "core/drawing/sheet_planes.h"
#include "core/memorial/chapters.h"

#include <algorithm>

namespace tesoura::memorial {
namespace {

drawing::ViewOptions forPaper(drawing::ViewOptions view, const Subject& subject)
{
    view.language = subject.options.language;
    view.textHeight = 1.6;
    return view;
}

drawing::ViewOptions planeView(const Subject& subject, const drawing::Plane& plane)
{
    Model part{.space = subject.model.space};
    std::set<NodeId> nodes;
    for (const std::size_t place : plane.members) {
        part.members.push_back(subject.model.members[place]);
        nodes.insert({part.members.back().i, part.members.back().j});
    }
    for (const NodeId node : nodes) {
        part.nodes.push_back(subject.index.node(node));
    }
    drawing::ViewOptions view = forPaper(drawing::viewToFit(part, {textArea.x, 110}, plane.projection), subject);
    view.hidden.assign(subject.model.members.size(), true);
    for (const std::size_t place : plane.members) {
        view.hidden[place] = false;
    }
    return view;
}

drawing::Plane bayOf(const Subject& subject, double from, double to)
{
    drawing::Plane bay{.projection = drawing::obliqueView()};
    const auto within = [&](NodeId node) {
        return std::abs(2 * subject.index.position(node).y - from - to) < to - from + 0.02;
    };
    for (std::size_t place = 0; place < subject.model.members.size(); ++place) {
        if (within(subject.model.members[place].i) && within(subject.model.members[place].j)) {
            bay.members.push_back(place);
        }
    }
    return bay;
}

/// A rough measure of how hard a frame works.
double effortOf(const Subject& subject, const drawing::Plane& plane)
{
    double effort = 0;
    for (const std::size_t place : plane.members) {
        const design::MemberDesign& member = subject.design.members[place];
        effort += member.extremes.moment +
                  std::max(member.extremes.tension, member.extremes.compression) * member.lengths.length / 10;
    }
    // Or a gable would win by the number of its girts.
    return effort / std::sqrt(static_cast<double>(plane.members.size()));
}

} // namespace

drawing::ViewOptions wholeView(const Subject& subject)
{
    const double height = subject.model.space == Space::Plane ? 95 : 110;
    return forPaper(drawing::viewToFit(subject.model, {textArea.x, height}), subject);
}

std::vector<std::pair<Text, drawing::ViewOptions>> frameViews(const Subject& subject)
{
    std::vector<std::pair<Text, drawing::ViewOptions>> views;
    const std::vector<drawing::Plane> planes =
        subject.model.space == Space::Three ? drawing::elevationsOf(subject.index) : std::vector<drawing::Plane>();
    for (const drawing::Projection& direction : {drawing::frontView, drawing::sideView}) {
        const drawing::Plane* chosen = nullptr;
        for (const drawing::Plane& plane : planes) {
            if (plane.projection == direction &&
                (chosen == nullptr || effortOf(subject, plane) > effortOf(subject, *chosen))) {
                chosen = &plane;
            }
        }
        if (chosen != nullptr) {
            views.emplace_back(msg("frame at {0} = {1}", direction == drawing::frontView ? "Y" : "X",
                                   shown(chosen->coordinate, Quantity::Distance)),
                               planeView(subject, *chosen));
        }
    }
    if (views.empty()) {
        views.emplace_back(Text(), wholeView(subject));
    }
    return views;
}

std::pair<Text, drawing::ViewOptions> loadView(const Subject& subject, const LoadCase& loads)
{
    constexpr std::size_t mostLegibleMembers = 400;
    std::pair<Text, drawing::ViewOptions> chosen{{}, wholeView(subject)};
    const drawing::Grid grid = drawing::gridOf(subject.index);
    if (subject.model.members.size() > mostLegibleMembers && subject.model.diaphragms.empty() && grid.y.size() > 3) {
        // A middle bay, unless an end one has many more of the loads.
        std::size_t most = 0;
        for (const std::size_t bay : {grid.y.size() / 2, std::size_t{1}, grid.y.size() - 1}) {
            const drawing::Plane plane = bayOf(subject, grid.y[bay - 1].coordinate, grid.y[bay].coordinate);
            const auto count =
                static_cast<std::size_t>(std::ranges::count_if(loads.distributed, [&](const DistributedLoad& load) {
                    return std::binary_search(plane.members.begin(), plane.members.end(),
                                              subject.index.of(load.member));
                }));
            if (count > 2 * most) {
                most = count;
                chosen = {msg("bay from Y = {0} to {1}", shown(grid.y[bay - 1].coordinate, Quantity::Distance),
                              shown(grid.y[bay].coordinate, Quantity::Distance)),
                          planeView(subject, plane)};
            }
        }
    }
    chosen.second.loadCase = loads.id;
    return chosen;
}

void addView(Document& document, const Subject& subject, const Text& caption, drawing::ViewOptions view, Braces braces)
{
    subject.progress.check();
    if (subject.model.members.empty()) {
        return;
    }
    Model model = subject.model;
    for (Node& node : model.nodes) {
        node.bracing = braces == Braces::Shown ? node.bracing : Bracing::None;
    }
    const auto draw = [&] { return drawing::cropped(drawView(model, &subject.design, view), 1 / view.metresPerMm); };
    // The heights are such that two, or three, figures share a page.
    const drawing::Drawing first = draw();
    const bool tall = subject.model.space == Space::Three || drawing::bounds(first).size().y > 80;
    const Vec2 room{textArea.x - 4, tall ? 108.0 : 74.0};
    view.metresPerMm /= std::clamp(scaleToFit(first, room), 0.8, 1.5);
    document.figure(caption, draw());
}

Text captioned(const Text& caption, const Text& frame)
{
    return frame.empty() ? caption : Text::joined({caption, frame});
}

} // namespace tesoura::memorial
