// The live parameters of a generated model, in the left area.
#pragma once

#include <QWidget>

class QComboBox;
class QLabel;

namespace tesoura::gui {

class LiveRecipe;
class ParameterForm;

struct GeneratorActions {
    QAction* generate = nullptr;
    QAction* wind = nullptr;
    QAction* compare = nullptr;
};

class GeneratorPanel : public QWidget {
public:
    GeneratorPanel(LiveRecipe& live, const GeneratorActions& actions);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeNotice();
    void change(const std::function<void()>& edit);
    void refresh();

    LiveRecipe* live_;
    QWidget* invitation_;
    QWidget* body_;
    QComboBox* kind_;
    ParameterForm* form_;
    QWidget* notice_ = nullptr;
    QLabel* message_ = nullptr;
    QWidget* discard_ = nullptr;
    std::pair<int, int> gesture_; ///< The last drag, and the document's gesture for it.
};

} // namespace tesoura::gui
