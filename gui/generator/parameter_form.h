// A kind's table of parameters as a scrolling form, under headings that fold.
#pragma once

#include "core/generate/generate.h"
#include "gui/generator/parameter_row.h"

#include <QScrollArea>

namespace tesoura::gui {

class ParameterForm : public QScrollArea {
public:
    explicit ParameterForm(ParameterChange change);

    void display(const generate::Kind& kind, const generate::Given& given, const Units& units);

private:
    void build(const generate::Kind& kind);

    ParameterChange change_;
    const generate::Kind* kind_ = nullptr;
    std::vector<ParameterRow*> rows_;
    std::map<generate::Topic, bool> folded_;
};

/// A list of the kinds, in the order of generate::kinds().
QComboBox* kindChooser();

} // namespace tesoura::gui
