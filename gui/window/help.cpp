#include "gui/window/help.h"

#include "core/base/embedded.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/log.h"
#include "core/base/version.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QAction>
#include <QMessageBox>
#include <QTextBlock>
#include <QTextBrowser>

namespace tesoura::gui {
namespace {

/// A page of docs/, in a window of its own so that it can be followed beside the work.
class ManualPage : public QTextBrowser {
public:
    ManualPage(QWidget& parent, const QString& title, std::string_view markdown) : QTextBrowser(&parent)
    {
        setObjectName("manual");
        setWindowFlag(Qt::Window);
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(title);
        setOpenLinks(false);
        document()->setDocumentMargin(20);
        setMarkdown(qs(markdown));
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (QTextCursor cursor(block); !cursor.currentTable()) {
                format.setTopMargin(format.headingLevel() > 0 ? 16 : 4);
                format.setBottomMargin(6);
                cursor.setBlockFormat(format);
            }
        }
        resize(560, 640);
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        const std::string_view bytes = embeddedFile("docs/" + name.path().toStdString());
        return QByteArray(bytes.data(), static_cast<qsizetype>(bytes.size()));
    }
};

void openTutorial(Workspace& workspace)
{
    const char* path = currentLanguage() == Language::Portuguese ? "docs/tutorial.pt_BR.md" : "docs/tutorial.md";
    if (embeddedFile(path).empty()) {
        throw Error(msg("This build does not hold {0}", path));
    }
    (new ManualPage(workspace.widget(), ui("Tutorial"), embeddedFile(path)))->show();
}

void openShortcuts(Workspace& workspace)
{
    QString text = "# " + ui("Mouse and keys") + "\n\n" +
                   ui("- The wheel zooms, and dragging with the middle button pans. Dragging with the right button "
                      "orbits a space model.\n- Drag to the right to select what is inside the window, and to the left "
                      "to select what it touches. Shift adds and removes.\n- While drawing, point the mouse and type a "
                      "length, or type `x;y`, `@dx;dy` or `@length<angle`, then Enter.\n- Escape or the right button "
                      "ends a tool.") +
                   "\n\n|" + ui("Command") + "|" + ui("Key") + "|\n|-|-|\n";
    for (const QAction* action : workspace.widget().findChildren<QAction*>(Qt::FindDirectChildrenOnly)) {
        if (!action->shortcut().isEmpty()) {
            text += "|" + action->iconText().section(':', 0, 0) + "|`" +
                    action->shortcut().toString(QKeySequence::NativeText) + "`|\n";
        }
    }
    (new ManualPage(workspace.widget(), ui("Mouse and keys"), text.toStdString()))->show();
}

void openAbout(Workspace& workspace)
{
    const QString text = ui("Tesoura {0}\n\nAnalysis and design of steel structures. It is free software under the GNU "
                            "General Public Licence, version 3, and comes with no warranty: the engineer who signs a "
                            "design answers for it.\n\nThe log is kept in {1}",
                            programVersion(), utf8(stateFolder()));
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, ui("About Tesoura"), text, QMessageBox::Close, &workspace.widget());
    box->setTextFormat(Qt::PlainText);
    box->setIconPixmap(workspace.widget().windowIcon().pixmap(64));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

void installHelp(Workspace& workspace)
{
    QAction* tutorial = workspace.addAction(Menu::Help, "tutorial", ui("Tutorial"), [&] { openTutorial(workspace); });
    tutorial->setShortcut(QKeySequence::HelpContents);
    tutorial->setStatusTip(ui("Ten minutes to a memorial"));
    workspace.addToStartPage(tutorial);
    workspace.addAction(Menu::Help, "shortcuts", ui("Mouse and keys"), [&] { openShortcuts(workspace); });
    workspace.addAction(Menu::Help, "about", ui("About Tesoura"), [&] { openAbout(workspace); });
}

} // namespace tesoura::gui
