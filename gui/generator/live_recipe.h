// The recipe that the user is working on, and its way into the document.
#pragma once

#include "core/generate/generate.h"

#include <QObject>

namespace tesoura::gui {

class Workspace;

/// It follows the document's recipe, except while a change is refused or awaits the user's word.
class LiveRecipe : public QObject {
    Q_OBJECT

public:
    explicit LiveRecipe(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() const { return *workspace_; }

    /// Null if the model was not generated, or is of a kind that this version lacks.
    [[nodiscard]] const generate::Kind* kind() const;
    [[nodiscard]] const Recipe& recipe() const { return recipe_; }
    /// With the nearest allowed value in place of a bad one.
    [[nodiscard]] generate::Values values() const;
    /// Why the recipe gives no model; empty if it does.
    [[nodiscard]] const Text& refusal() const { return refusal_; }
    /// The edits made by hand that the waiting change would discard.
    [[nodiscard]] const std::vector<Text>& atStake() const { return atStake_; }

    /// Nothing gives the parameter its default again. Changes in one non-zero gesture are one undo step.
    void set(const std::string& parameter, const std::optional<generate::Value>& value, int gesture = 0);
    void propose(Recipe recipe, int gesture = 0);
    /// Takes a model that was generated from this one.
    void adopt(Model model);

    /// The user's answers to a waiting change.
    void confirm();
    void abandon();

Q_SIGNALS:
    void changed();

private:
    void offer(Model model, const QString& name, int gesture);

    Workspace* workspace_;
    Recipe recipe_;
    Text refusal_;
    std::vector<Text> atStake_;
    std::optional<Model> waiting_;
};

} // namespace tesoura::gui
