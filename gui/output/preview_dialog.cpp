#include "gui/output/preview_dialog.h"

#include "core/base/error.h"
#include "gui/output/output_feature.h"
#include "gui/output/page_view.h"
#include "gui/paint/strings.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QScreen>

namespace tesoura::gui {

PreviewDialog::PreviewDialog(Workspace& workspace, const QString& title)
    : QDialog(&workspace.widget()),
      workspace_(workspace),
      form_(new QFormLayout),
      pages_(new PageView),
      status_(new QLabel)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    resize(QSize(1180, 860).boundedTo(screen()->availableSize() * 0.9));
    status_->setObjectName("preview-status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text, const std::function<void()>& pressed) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, pressed);
        buttons->addWidget(button);
        return button;
    };
    addButton("project", ui("Project data…"), [this] { openProjectDialog(workspace_, *this); });
    buttons->addWidget(status_, 1);
    addButton("zoom-out", ui("Zoom out"), [this] { pages_->zoomBy(1 / 1.4, pages_->rect().center()); });
    addButton("zoom-in", ui("Zoom in"), [this] { pages_->zoomBy(1.4, pages_->rect().center()); });
    addButton("save", ui("Save as…"), [this] { save(); })->setDefault(true);
    addButton("close", ui("Close"), [this] { close(); });

    auto* middle = new QHBoxLayout;
    middle->addLayout(form_);
    middle->addWidget(pages_, 1);
    auto* whole = new QVBoxLayout(this);
    whole->addLayout(middle, 1);
    whole->addLayout(buttons);

    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, &PreviewDialog::refresh);
    connect(&workspace.document(), &Document::modelChanged, this, &PreviewDialog::refreshSoon);
    refreshSoon();
}

PreviewDialog::~PreviewDialog()
{
    *superseded_ = true;
}

void PreviewDialog::addChoice(const char* name, const QString& label, QComboBox* box)
{
    box->setObjectName(name);
    form_->addRow(label, box);
    connect(box, &QComboBox::currentIndexChanged, this, &PreviewDialog::refreshSoon);
}

void PreviewDialog::addLanguageChoice(Language& language)
{
    auto* box = new QComboBox;
    box->addItems({"English", "Português"});
    box->setCurrentIndex(static_cast<int>(language));
    connect(box, &QComboBox::currentIndexChanged, this,
            [&language](int index) { language = static_cast<Language>(index); });
    addChoice("language", ui("Language"), box);
}

void PreviewDialog::refreshSoon()
{
    *superseded_ = true;
    status_->setText(ui("Updating the preview…"));
    pause_.start();
}

void PreviewDialog::refresh()
{
    superseded_ = std::make_shared<std::atomic<bool>>();
    // The dialog's end supersedes the work too, so `this` is used only while it lives.
    const auto work = [this, superseded = superseded_, typeset = typesetting(),
                       current = currentSolution(workspace_.document())](const Progress& task) -> Workspace::Finish {
        const Progress progress{[&] { return *superseded || (task.cancelled && task.cancelled()); }, task.advanced};
        auto pages = std::make_shared<std::vector<paint::Page>>();
        Text outcome;
        try {
            *pages = typeset(completed(current, progress.part(0, 0.2)), progress.part(0.2, 1));
            outcome = msg("Pages: {0}", pages->size());
        } catch (const Error& error) {
            outcome = error.text();
        }
        return [this, superseded, pages, outcome] {
            if (!*superseded) {
                pages_->setPages(std::move(*pages));
                status_->setText(qs(outcome));
            }
        };
    };
    workspace_.runTask(windowTitle(), work);
}

void PreviewDialog::save()
{
    Saving chosen = saving();
    chosen.title = windowTitle();
    chosen.tell = [status = QPointer(status_)](const QString& outcome) {
        if (status) {
            status->setText(outcome);
        }
    };
    askAndSave(workspace_, *this, chosen);
}

} // namespace tesoura::gui
