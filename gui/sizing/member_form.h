// The design data of the selected members as a form: profile, steel, buckling lengths and end joints.
#pragma once

#include "gui/sizing/sizing_rows.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace tesoura::gui {

class QuantityEdit;
class Workspace;

/// It shows one member's data, and gives what is changed to all that are selected.
class MemberForm : public QWidget {
public:
    explicit MemberForm(Workspace& workspace);

    /// `checked` gives the automatic lengths; it is null before the member is solved.
    void showMember(const Member& member, const design::MemberDesign* checked);

private:
    void addLengths(QFormLayout& form);
    void addJoints(QFormLayout& form);
    void change(const QString& name, const std::function<void(Member&)>& edit);
    QCheckBox* tickFor(const QString& text, const std::function<void(Member&, bool)>& edit);

    Workspace* workspace_;
    QLineEdit* profile_;
    QComboBox* steel_;
    std::array<QuantityEdit*, givenValues.size()> values_{};
    QCheckBox* fromAnalysis_ = nullptr;
    QuantityEdit* netArea_ = nullptr;
    QuantityEdit* shearLag_ = nullptr;
    QCheckBox* oneLeg_ = nullptr;
    QCheckBox* loadsAtNodes_ = nullptr;
    QComboBox* sheeting_ = nullptr;
};

} // namespace tesoura::gui
