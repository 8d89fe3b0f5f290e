// What new members are made of. The tools that draw them share one.
#pragma once

#include "core/model/model.h"

#include <QStringList>

class QComboBox;

namespace tesoura::gui {

class OptionsBar;

class MemberStyle {
public:
    void addOptions(OptionsBar& bar, const Model& model);
    /// Adds its section to the model if need be. Throws an Error if the profile is not one.
    [[nodiscard]] Member prototype(Model& model) const;

private:
    int type_ = 0;
    std::string profile_;
    std::string group_;
};

/// The names of the model's sections, and of its groups in alphabetical order.
QStringList profileNames(const Model& model);
QStringList groupNames(const Model& model);
/// The id of the section that has this name or designation, which is added if there is none.
std::string sectionNamed(Model& model, const std::string& name);
/// Offers the catalogue's designations as the user types.
void completeFromCatalogue(QComboBox& field);

} // namespace tesoura::gui
