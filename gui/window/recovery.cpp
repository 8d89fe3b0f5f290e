#include "gui/window/recovery.h"

#include "core/base/files.h"
#include "core/io/model_file.h"
#include "gui/document/autosave.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QDateTime>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace tesoura::gui {

void recoverLostWork(Workspace& workspace, Autosave& autosave)
{
    for (const LostWork& work : lostWork()) {
        const QString name = work.original.empty() ? ui("Untitled") : qs(utf8(work.original.filename()));
        const QString when = QLocale().toString(QFileInfo(qs(utf8(work.copy))).lastModified(), QLocale::ShortFormat);
        QMessageBox box(QMessageBox::Question, ui("Recover unsaved work"),
                        ui("Tesoura was closed before \"{0}\" was saved. A copy from {1} was kept.", name, when),
                        QMessageBox::NoButton, &workspace.widget());
        box.setTextFormat(Qt::PlainText);
        QPushButton* recover = box.addButton(ui("Recover"), QMessageBox::AcceptRole);
        const QPushButton* drop = box.addButton(ui("Delete the copy"), QMessageBox::DestructiveRole);
        box.setEscapeButton(box.addButton(ui("Decide later"), QMessageBox::RejectRole));
        box.setDefaultButton(recover);
        box.exec();
        if (box.clickedButton() == drop) {
            discard(work);
        } else if (box.clickedButton() == recover &&
                   workspace.attempt([&] { workspace.document().resetUnsaved(readModel(work.copy), work.original); })) {
            if (autosave.flush()) {
                discard(work);
            }
            return;
        }
    }
}

} // namespace tesoura::gui
