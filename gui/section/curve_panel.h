// The workbench's plots, and the buckled shape at the half-wavelength under the mouse.
#pragma once

#include "core/strip/mode_shape.h"
#include "gui/charts/plot.h"
#include "gui/section/study.h"

class QLabel;

namespace tesoura::gui {

class DrawingView;

class CurvePanel : public QWidget {
public:
    explicit CurvePanel(QWidget* parent = nullptr);

    /// It belongs elsewhere in the window, whose layout takes it.
    [[nodiscard]] QWidget* shapePanel() const { return shapePanel_; }

    /// The second, if there is one, is compared with the first.
    void setStudies(std::vector<SectionStudy> studies);
    /// Of the first study.
    void setExtras(const Extras& extras);

    /// The one on show, and the name of its section.
    [[nodiscard]] const std::optional<strip::ModeShape>& shape() const { return shape_; }
    [[nodiscard]] const std::string& shapeName() const { return studies_[shapeOf_].name; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void showCurves();
    /// With no length: the one last clicked, or else that of the lowest critical stress.
    void showShape(std::size_t study = 0, std::optional<double> length = {});

    std::vector<SectionStudy> studies_;
    std::optional<strip::ModeShape> shape_;
    std::size_t shapeOf_ = 0;
    std::optional<double> pinned_;
    Plot* curves_;
    Plot* shares_;
    QWidget* shapePanel_;
    QLabel* caption_;
    DrawingView* shapeView_;
};

} // namespace tesoura::gui
