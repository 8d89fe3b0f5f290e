#include "gui/generator/live_recipe.h"

#include "core/base/error.h"
#include "gui/document/document.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QWidget>

namespace tesoura::gui {

LiveRecipe::LiveRecipe(Workspace& workspace) : QObject(&workspace.widget()), workspace_(&workspace)
{
    connect(&workspace.document(), &Document::modelChanged, this, [this] { abandon(); });
    abandon();
}

const generate::Kind* LiveRecipe::kind() const
{
    const auto found = std::ranges::find(generate::kinds(), recipe_.kind, &generate::Kind::name);
    return found == generate::kinds().end() ? nullptr : &*found;
}

generate::Values LiveRecipe::values() const
{
    const generate::Kind* current = kind();
    return current == nullptr ? generate::Values()
                              : resolveLeniently(recipe_.kind, current->parameters, recipe_.parameters);
}

void LiveRecipe::set(const std::string& parameter, const std::optional<generate::Value>& value, int gesture)
{
    Recipe recipe = recipe_;
    recipe.parameters.erase(parameter);
    if (value) {
        recipe.parameters[parameter] = *value;
    }
    propose(std::move(recipe), gesture);
}

void LiveRecipe::propose(Recipe recipe, int gesture)
{
    recipe_ = std::move(recipe);
    refusal_ = {};
    atStake_.clear();
    waiting_.reset();
    try {
        offer(generate::regenerate(workspace_->document().model(), recipe_), ui("Change parameters"), gesture);
    } catch (const Error& error) {
        refusal_ = error.text();
        Q_EMIT changed();
    }
}

void LiveRecipe::adopt(Model model)
{
    recipe_ = model.recipe.value_or(Recipe{});
    refusal_ = {};
    offer(std::move(model), ui("Adopt a variant"), 0);
}

void LiveRecipe::offer(Model model, const QString& name, int gesture)
{
    Document& document = workspace_->document();
    atStake_ = generate::handEdits(document.model());
    if (!atStake_.empty()) {
        waiting_ = std::move(model);
        Q_EMIT changed();
    } else if (model == document.model()) {
        Q_EMIT changed();
    } else {
        document.edit(name, [&](Model& current) { current = std::move(model); }, gesture);
    }
}

void LiveRecipe::confirm()
{
    if (waiting_) {
        workspace_->document().edit(ui("Generate again"), [model = *waiting_](Model& current) { current = model; });
    }
}

void LiveRecipe::abandon()
{
    recipe_ = workspace_->document().model().recipe.value_or(Recipe{});
    refusal_ = {};
    atStake_.clear();
    waiting_.reset();
    Q_EMIT changed();
}

} // namespace tesoura::gui
