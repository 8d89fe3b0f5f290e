// Places another model, or what was copied, into this one.
#include "core/model/edit/join.h"
#include "core/model/index.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/readout.h"
#include "gui/canvas/selecting.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class JoinTool : public Tool {
public:
    JoinTool(Drafter& drafter, std::shared_ptr<const Model> piece) : Tool(drafter), piece_(std::move(piece)) {}

    [[nodiscard]] QString prompt() const override
    {
        return ui("Click the node or the point that it joins at, or type x;y");
    }
    [[nodiscard]] bool wantsPoint() const override { return true; }

    void begin() override
    {
        const ModelIndex index(*piece_);
        outline_.clear();
        for (const Member& member : piece_->members) {
            outline_.push_back({index.position(member.i), index.position(member.j)});
        }
        const auto lowestLeft = [&](const Node& node) {
            return std::tuple(dot(node.position, upward(piece_->space)), node.position.x, node.position.y);
        };
        handle_ = static_cast<int>(std::ranges::min_element(piece_->nodes, {}, lowestLeft) - piece_->nodes.begin());
    }

    void addOptions(OptionsBar& bar) override
    {
        QStringList nodes;
        for (const Node& node : piece_->nodes) {
            nodes += QString("%1  (%2)").arg(number(node.id)).arg(pointText(node.position, *piece_));
        }
        bar.choice("option-handle", ui("Held by its node"), nodes, handle_);
        bar.button("option-in-place", ui("Join in place"), [this] { pick(handle()); });
    }

    void pick(Vec3 point) override
    {
        edit::Parts added;
        drafter_.edit(ui("Join a model"), [&](Model& model) { added = edit::join(model, *piece_, point - handle()); });
        drafter_.use(Drafter::selectTool);
        drafter_.document().select(selectionOf(added));
    }

    void paint(Marks& marks, const Pointer& pointer) override
    {
        Marks::Segments moved = outline_;
        for (auto& [from, to] : moved) {
            from += pointer.snap.point - handle();
            to += pointer.snap.point - handle();
        }
        marks.preview(moved);
    }

private:
    [[nodiscard]] Vec3 handle() const { return piece_->nodes.at(static_cast<std::size_t>(handle_)).position; }

    std::shared_ptr<const Model> piece_;
    Marks::Segments outline_;
    int handle_ = 0;
};

} // namespace

std::unique_ptr<Tool> joinTool(Drafter& drafter, std::shared_ptr<const Model> piece)
{
    return std::make_unique<JoinTool>(drafter, std::move(piece));
}

} // namespace tesoura::gui
