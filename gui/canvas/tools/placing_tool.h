// Tools that put something on the nodes or members that are clicked or boxed, and take it off with Shift.
#pragma once

#include "gui/canvas/tools/selector.h"

namespace tesoura::gui {

struct Targets : Selection {
    std::optional<MemberHit> click; ///< Where a single member was clicked.
};

class PlacingTool : public Tool {
public:
    enum class Takes { Nodes, Members, Either };

    PlacingTool(Drafter& drafter, Takes takes) : Tool(drafter), takes_(takes), selector_(drafter) {}

    void addOptions(OptionsBar& bar) final;
    bool reset() override { return selector_.reset(); }
    void press(const Pointer& pointer) override { selector_.press(pointer); }
    void release(const Pointer& pointer) override;
    void paint(Marks& marks, const Pointer& pointer) override;

protected:
    virtual void addFields(OptionsBar& /*bar*/) {}
    /// For the undo step.
    [[nodiscard]] virtual QString title() const = 0;
    virtual void place(Model& model, const Targets& targets) = 0;
    /// With nothing to take off, Shift changes nothing.
    virtual void remove(Model& /*model*/, const Targets& /*targets*/) {}

    /// The load case on show. A model that has none gets one.
    LoadCase& shownCase(Model& model) const;
    void showLoads() const;

private:
    void apply(const Targets& targets, bool removing);

    Takes takes_;
    Selector selector_;
};

} // namespace tesoura::gui
