// Generates a part and adds it to the open model.
#pragma once

#include "core/model/model.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace tesoura::gui {

class DrawingView;
class ParameterForm;
class Workspace;

class InsertDialog : public QDialog {
public:
    /// The part's first support starts at the selected node, if there is one.
    explicit InsertDialog(Workspace& workspace);

private:
    QLayout* makePlacement();
    void refresh();
    void insert();

    Workspace* workspace_;
    Recipe recipe_{.kind = "basket-handle"};
    Vec3 at_;
    bool supports_ = true;
    std::optional<Model> part_; ///< As it will be joined; absent while the recipe is refused.
    QComboBox* kind_;
    ParameterForm* form_;
    DrawingView* preview_;
    QLabel* message_;
    QPushButton* insert_;
};

} // namespace tesoura::gui
