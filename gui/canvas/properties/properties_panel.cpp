#include "gui/canvas/properties/properties_panel.h"

#include "core/model/index.h"
#include "gui/canvas/picture.h"
#include "gui/canvas/properties/selected_parts.h"
#include "gui/canvas/readout.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QScrollArea>
#include <QStackedWidget>

namespace tesoura::gui {
namespace {

class PropertiesPanel : public QScrollArea {
public:
    explicit PropertiesPanel(Workspace& workspace)
        : workspace_(workspace), document_(workspace.document()), summary_(new QLabel)
    {
        setObjectName("properties-panel");
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        summary_->setTextFormat(Qt::PlainText);
        summary_->setWordWrap(true);
        summary_->setContentsMargins(10, 10, 10, 0);
        setWidget(new QWidget);
        column_ = new QVBoxLayout(widget());
        column_->setContentsMargins(0, 0, 0, 0);
        column_->setSpacing(0);
        column_->addWidget(summary_);
        column_->addStretch();
        connect(&document_, &Document::modelChanged, this, &PropertiesPanel::refresh);
        connect(&document_, &Document::selectionChanged, this, [this] {
            comeForward();
            refresh();
        });
    }

    ~PropertiesPanel() override
    {
        for (PropertyForm* form : forms_) {
            if (form) {
                form->retire();
            }
        }
    }

protected:
    void showEvent(QShowEvent* event) override
    {
        QScrollArea::showEvent(event);
        refresh();
    }

private:
    /// Only this panel has anything to say of nodes. It gives its place back when members are selected.
    void comeForward()
    {
        const auto* tabs = qobject_cast<QStackedWidget*>(parentWidget());
        const Selection& selection = document_.selection();
        if (!tabs || !tabs->isVisible() || selection.empty()) {
            return;
        }
        if (selection.members.empty() && !isVisible()) {
            displaced_ = tabs->currentWidget();
            workspace_.showPanel(this);
        } else if (!selection.members.empty() && displaced_) {
            workspace_.showPanel(isVisible() ? displaced_.data() : tabs->currentWidget());
            displaced_.clear();
        }
    }

    [[nodiscard]] QString summary() const
    {
        if (parts_.ids.empty()) {
            return ui("Select nodes or members to see and edit their properties, supports and loads.");
        }
        if (parts_.nodes.size() + parts_.members.size() > 1) {
            return ui("Selected members: {0}; nodes: {1}", parts_.members.size(), parts_.nodes.size());
        }
        if (parts_.members.empty()) {
            return ui("Node {0}", parts_.nodes.front().id);
        }
        const Member& member = parts_.members.front();
        const double length = workspace_.canvas().picture().scene().index().length(member);
        return ui("Member {0}, from node {1} to node {2}, {3} long", member.id, member.i, member.j,
                  lengthText(length, document_.model().units));
    }

    /// A form is made again only when it needs other fields.
    void refresh()
    {
        if (!isVisible()) {
            return;
        }
        const Model& model = document_.model();
        parts_ = selectedParts(model, document_.selection());
        summary_->setText(summary());
        const QString basis =
            qs(model.units.symbol(dimension::moment)) + QString::number(static_cast<int>(model.space));
        QString loads =
            basis + QString("%1%2%3").arg(parts_.nodes.empty()).arg(parts_.members.empty()).arg(parts_.moreLoads);
        for (const LoadSet& set : parts_.loads) {
            loads += QString(" %1 %2 ").arg(set.first.index()).arg(set.positions.size()) +
                     qs(model.loadCases[set.loadCase].id);
        }
        const std::array layouts{basis, basis, loads};
        const std::array wanted{!parts_.members.empty(), !parts_.nodes.empty(), !parts_.ids.empty()};
        const std::array fill{addMemberFields, addNodeFields, addLoadFields};
        for (std::size_t at = 0; at < forms_.size(); ++at) {
            if (forms_[at] && layouts[at] != layouts_[at]) {
                column_->removeWidget(forms_[at]);
                std::exchange(forms_[at], nullptr)->retire();
            }
            if (wanted[at] && !forms_[at]) {
                forms_[at] = new PropertyForm(workspace_);
                layouts_[at] = layouts[at];
                fill[at](*forms_[at], parts_, workspace_);
                const auto before =
                    std::count_if(forms_.begin(), forms_.begin() + at, [](const PropertyForm* form) { return form; });
                column_->insertWidget(1 + static_cast<int>(before), forms_[at]);
            }
            if (forms_[at]) {
                forms_[at]->refresh();
                forms_[at]->setVisible(wanted[at]);
            }
        }
    }

    Workspace& workspace_;
    Document& document_;
    QLabel* summary_;
    QVBoxLayout* column_ = nullptr;
    SelectedParts parts_;
    std::array<PropertyForm*, 3> forms_{}; ///< Of members, of nodes and of loads.
    std::array<QString, 3> layouts_;
    QPointer<QWidget> displaced_;
};

} // namespace

void installProperties(Workspace& workspace)
{
    auto* panel = new PropertiesPanel(workspace);
    workspace.addPanel(Area::Right, ui("Properties"), panel);
    workspace
        .addAction(Menu::Edit, "properties", ui("Properties"), [&workspace, panel] { workspace.showPanel(panel); })
        ->setShortcut(QKeySequence("Alt+Return"));
}

} // namespace tesoura::gui
