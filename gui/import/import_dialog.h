// The previews in which a drawing or tables become a model.
#pragma once

#include "core/io/import/tables.h"

#include <memory>

class QDialog;

namespace tesoura::gui {

class Workspace;

QDialog* drawingImportDialog(Workspace& workspace, const std::string& title,
                             const std::shared_ptr<const imports::Linework>& linework);
QDialog* tableImportDialog(Workspace& workspace, const std::string& title,
                           const std::vector<imports::TableFile>& files);

} // namespace tesoura::gui
