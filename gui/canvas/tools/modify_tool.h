// Tools that carry the selection somewhere. With nothing selected, they first let the user select.
#pragma once

#include "core/model/edit/isometry.h"
#include "core/model/edit/parts.h"
#include "gui/canvas/tools/selector.h"

namespace tesoura::gui {

/// It takes a base point, and then a second one that gives the isometries.
class ModifyTool : public Tool {
public:
    explicit ModifyTool(Drafter& drafter) : Tool(drafter), selector_(drafter) {}

    [[nodiscard]] QString prompt() const final;
    void begin() override;
    bool reset() override;
    bool confirm() override;
    void press(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    [[nodiscard]] bool wantsPoint() const override { return !selecting_; }
    [[nodiscard]] std::optional<Vec3> anchor() const override { return base_; }
    void pick(Vec3 point) override;
    void paint(Marks& marks, const Pointer& pointer) override;

protected:
    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual QString selectionPrompt() const;
    [[nodiscard]] virtual QString basePrompt() const;
    [[nodiscard]] virtual QString secondPrompt() const = 0;
    [[nodiscard]] virtual std::vector<edit::Isometry> isometries(Vec3 base, Vec3 second) const = 0;
    /// If not, the parts themselves move.
    [[nodiscard]] virtual bool copies() const { return false; }
    /// If so, the tool waits for another second point.
    [[nodiscard]] virtual bool repeats() const { return false; }
    [[nodiscard]] virtual edit::Parts parts() const;

    void apply(const std::vector<edit::Isometry>& isometries);
    /// That of the plane in which the user is drawing.
    [[nodiscard]] WorkPlane plane() const;

private:
    Selector selector_;
    bool selecting_ = false;
    std::optional<Vec3> base_;
};

} // namespace tesoura::gui
