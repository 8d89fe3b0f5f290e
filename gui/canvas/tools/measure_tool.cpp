// Tells the distance and the slope between two points.
#include "core/base/numbers.h"
#include "gui/canvas/drafter.h"
#include "gui/canvas/readout.h"
#include "gui/canvas/tools/tools.h"
#include "gui/paint/strings.h"

namespace tesoura::gui {
namespace {

class MeasureTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override
    {
        return from_ ? ui("Measure to: click the second point") : ui("Measure from: click the first point");
    }
    bool reset() override { return std::exchange(from_, std::nullopt).has_value(); }
    [[nodiscard]] bool wantsPoint() const override { return true; }
    [[nodiscard]] std::optional<Vec3> anchor() const override { return from_; }

    void pick(Vec3 point) override
    {
        if (!from_) {
            from_ = point;
            return;
        }
        const Model& model = drafter_.model();
        const Vec3 run = point - *from_;
        const double rise = dot(run, upward(model.space));
        const double slope = std::atan2(std::abs(rise), norm(run - rise * upward(model.space)));
        drafter_.notify(ui("Distance {0}; along the axes {1}; slope {2}°", lengthText(norm(run), model.units),
                           pointText(run, model), Text::fixed(degrees(slope), 2)));
        reset();
    }

    void paint(Marks& marks, const Pointer& pointer) override
    {
        if (from_) {
            marks.guide(*from_, pointer.snap.point);
        }
    }

private:
    std::optional<Vec3> from_;
};

} // namespace

std::unique_ptr<Tool> measureTool(Drafter& drafter)
{
    return std::make_unique<MeasureTool>(drafter);
}

} // namespace tesoura::gui
