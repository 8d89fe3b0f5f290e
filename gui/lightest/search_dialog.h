// The search for the lightest section, watched as it runs.
#pragma once

#include "core/optimise/section/search.h"
#include "gui/widgets/job_bar.h"

#include <QDialog>

class QCheckBox;
class QTextBrowser;

namespace tesoura::gui {

class CurveView;
class DrawingView;
class Plot;
class SearchForm;
class Workspace;

class SearchDialog : public QDialog {
public:
    /// With members, it takes their forces and lengths, and can give them the result.
    SearchDialog(Workspace& workspace, std::vector<MemberId> members);

private:
    JobBar::Work prepare();
    void showBest(const optimise::section::Appraisal& best);
    void showSummary(const optimise::section::Summary& summary);
    void apply();
    void testToCollapse();

    Workspace& workspace_;
    std::vector<MemberId> members_;
    optimise::section::Problem problem_;
    std::optional<optimise::section::Summary> summary_;
    std::vector<Vec2> history_;
    std::vector<Vec2> failing_; ///< The steps whose best section broke a constraint.
    SearchForm* form_;
    DrawingView* figure_;
    CurveView* curve_;
    Plot* convergence_;
    QTextBrowser* report_;
    QCheckBox* directStrength_;
    JobBar* job_;
    std::vector<QPushButton*> needingResult_;
};

} // namespace tesoura::gui
