#include "gui/canvas/tools/member_style.h"

#include "core/model/names.h"
#include "core/section/catalogue.h"
#include "core/section/designation.h"
#include "gui/canvas/options_bar.h"
#include "gui/paint/strings.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <algorithm>
#include <set>

namespace tesoura::gui {

void MemberStyle::addOptions(OptionsBar& bar, const Model& model)
{
    if (profile_.empty()) {
        profile_ = sectionName(model.sections.empty() ? newModel().sections.front() : model.sections.front());
    }
    bar.choice("option-type", ui("Member type"), {qs(titleOf(MemberType::Frame)), qs(titleOf(MemberType::Truss))},
               type_);
    completeFromCatalogue(*bar.words("option-profile", ui("Profile"), profileNames(model), profile_));
    bar.words("option-group", ui("Group"), groupNames(model), group_);
}

Member MemberStyle::prototype(Model& model) const
{
    if (model.materials.empty()) {
        model.materials = newModel().materials;
    }
    // A profile keeps the material that it already has in the model.
    const std::string section = sectionNamed(model, profile_);
    const auto alike = std::ranges::find(model.members, section, &Member::section);
    const auto steel = std::ranges::find_if(model.materials, [](const Material& material) { return !material.fck; });
    return {.type = static_cast<MemberType>(type_),
            .section = section,
            .material = alike != model.members.end()
                            ? alike->material
                            : (steel != model.materials.end() ? *steel : model.materials.front()).id,
            .group = group_};
}

QStringList profileNames(const Model& model)
{
    QStringList names;
    for (const Section& section : model.sections) {
        names += qs(sectionName(section));
    }
    names.removeDuplicates();
    return names;
}

QStringList groupNames(const Model& model)
{
    std::set<std::string_view> groups;
    for (const Member& member : model.members) {
        groups.insert(member.group);
    }
    groups.erase("");
    QStringList names;
    for (const std::string_view group : groups) {
        names += qs(group);
    }
    return names;
}

std::string sectionNamed(Model& model, const std::string& name)
{
    const auto known = std::ranges::find(model.sections, name, sectionName);
    return known != model.sections.end() ? known->id : sectionFor(model, parseDesignation(name));
}

void completeFromCatalogue(QComboBox& field)
{
    static const QStringList names = [] {
        QStringList all;
        for (const CatalogueEntry& entry : catalogue()) {
            all += qs(entry.name);
        }
        return all;
    }();
    auto* completer = new QCompleter(names, &field);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    field.lineEdit()->setCompleter(completer);
}

} // namespace tesoura::gui
