// Draws members in a chain.
#include "core/model/edit/split.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/options_bar.h"
#include "gui/canvas/tools/member_style.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

#include <QMenu>

namespace tesoura::gui {
namespace {

class MemberTool : public Tool {
public:
    MemberTool(Drafter& drafter, std::shared_ptr<MemberStyle> style) : Tool(drafter), style_(std::move(style)) {}

    [[nodiscard]] QString prompt() const override
    {
        return last_ ? ui("Next point: click, or type a length, @dx;dy or @length<angle. Enter ends.")
                     : ui("First point: click, or type x;y");
    }

    void addOptions(OptionsBar& bar) override
    {
        style_->addOptions(bar, drafter_.model());
        bar.choice("option-crossings", ui("At crossings"),
                   {ui("Ask"), ui("Join with a node"), ui("Pass without joining")}, crossings_);
    }

    bool reset() override { return std::exchange(last_, std::nullopt).has_value(); }
    [[nodiscard]] bool wantsPoint() const override { return true; }
    [[nodiscard]] std::optional<Vec3> anchor() const override { return last_; }
    void doubleClick(const Pointer& pointer) override
    {
        pick(pointer.snap.point);
        reset();
    }

    void pick(Vec3 point) override
    {
        if (!last_) {
            last_ = point;
        } else if (norm(point - *last_) <= edit::sameSpot) {
            return;
        } else if (crossings_ == Ask && !edit::crossingPoints(drafter_.model(), *last_, point).empty()) {
            ask(point);
        } else {
            draw(point, crossings_ == Join ? edit::Crossings::Join : edit::Crossings::Pass);
        }
    }

    void paint(Marks& marks, const Pointer& pointer) override
    {
        if (last_) {
            marks.preview({{*last_, pointer.snap.point}});
        }
    }

private:
    enum Crossing { Ask, Join, Pass };

    void draw(Vec3 to, edit::Crossings crossings)
    {
        if (last_) {
            drafter_.edit(ui("Draw a member"), [&](Model& model) {
                edit::addMember(model, *last_, to, style_->prototype(model), crossings);
            });
            last_ = to;
        }
    }

    void ask(Vec3 to)
    {
        auto* menu = new QMenu(&drafter_.canvas());
        menu->setObjectName("crossing-question");
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(ui("This member crosses another"))->setEnabled(false);
        const auto answer = [this, to](edit::Crossings choice) {
            return [this, to, choice] { drafter_.attempt([&] { draw(to, choice); }); };
        };
        menu->setActiveAction(menu->addAction(ui("Join with a node"), &drafter_, answer(edit::Crossings::Join)));
        menu->addAction(ui("Pass without joining"), &drafter_, answer(edit::Crossings::Pass));
        menu->popup(drafter_.canvas().mapToGlobal(drafter_.pointer().pixel.toPoint() + QPoint(8, 8)));
    }

    std::shared_ptr<MemberStyle> style_;
    int crossings_ = Ask;
    std::optional<Vec3> last_;
};

} // namespace

std::unique_ptr<Tool> memberTool(Drafter& drafter, std::shared_ptr<MemberStyle> style)
{
    return std::make_unique<MemberTool>(drafter, std::move(style));
}

} // namespace tesoura::gui
