// A drop-down list of an enumeration's values.
#pragma once

#include "core/base/names.h"
#include "gui/paint/strings.h"

#include <QComboBox>

namespace tesoura::gui {

/// Lists the values that `offered` allows, by their titleOf() or else by their names, and keeps `value` in step.
/// `value` must outlive the box.
template <typename Enum>
QComboBox* choiceBox(Enum& value, bool (*offered)(Enum) = nullptr)
{
    auto* box = new QComboBox;
    for (const auto& [each, name] : namesOf(value)) {
        if (offered != nullptr && !offered(each)) {
            continue;
        }
        if constexpr (requires { titleOf(value); }) {
            box->addItem(qs(titleOf(each)), static_cast<int>(each));
        } else {
            box->addItem(qs(name), static_cast<int>(each));
        }
    }
    box->setCurrentIndex(box->findData(static_cast<int>(value)));
    QObject::connect(box, &QComboBox::currentIndexChanged, box,
                     [box, &value] { value = static_cast<Enum>(box->currentData().toInt()); });
    return box;
}

} // namespace tesoura::gui
