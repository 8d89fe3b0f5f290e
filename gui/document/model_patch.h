// What turns one model into another, holding only what differs. The undo stack is made of these.
#pragma once

#include "core/model/model.h"

#include <memory>

namespace tesoura::gui {

class ModelPatch {
public:
    ModelPatch(const Model& from, const Model& to);

    /// `from` must equal the model that the patch was made from.
    [[nodiscard]] Model appliedTo(const Model& from) const;

    /// How many nodes, members, loads and other parts it holds copies of.
    [[nodiscard]] std::size_t copiedParts() const;

private:
    struct Parts;
    std::shared_ptr<const Parts> parts_;
};

} // namespace tesoura::gui
