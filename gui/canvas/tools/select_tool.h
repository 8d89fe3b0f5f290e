// The tool at rest: it selects, reads values under the cursor, and drags nodes.
#pragma once

#include "gui/canvas/tools/selector.h"

#include <memory>

namespace tesoura::gui {

class SelectTool : public Tool {
public:
    explicit SelectTool(Drafter& drafter) : Tool(drafter), selector_(drafter) {}

    [[nodiscard]] QString prompt() const override;
    bool reset() override;
    bool cancel() override;
    bool confirm() override { return drag_ && cancel(); }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    [[nodiscard]] bool wantsPoint() const override { return drag_.has_value(); }
    [[nodiscard]] std::optional<Vec3> anchor() const override;
    [[nodiscard]] std::optional<NodeId> carried() const override;
    void pick(Vec3 point) override;
    void paint(Marks& marks, const Pointer& pointer) override;

private:
    struct Drag {
        Node node;
        std::shared_ptr<const Model> before;
        int gesture = 0;
    };

    void putBack(const Drag& drag);

    Selector selector_;
    std::optional<Node> grabbed_;
    std::optional<Drag> drag_;
};

} // namespace tesoura::gui
