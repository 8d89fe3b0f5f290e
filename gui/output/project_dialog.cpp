// The dialog of project data.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/memorial/picture.h"
#include "gui/document/document.h"
#include "gui/output/output_feature.h"
#include "gui/paint/strings.h"
#include "gui/widgets/form_dialog.h"
#include "gui/window/workspace.h"

#include <QBuffer>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace tesoura::gui {
namespace {

/// The model file holds the logo, so it is kept no larger than a cover needs.
std::string logoFromFile(const QString& name)
{
    constexpr int mostPixels = 900;
    QImage image = QImage::fromData(QByteArray::fromStdString(readFile(toPath(name))));
    if (image.isNull()) {
        throw Error(msg("{0}: this is not a picture that can be read; use PNG or JPEG", name));
    }
    if (std::max(image.width(), image.height()) > mostPixels) {
        image = image.scaled(mostPixels, mostPixels, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer png;
    png.open(QIODevice::WriteOnly);
    image.save(&png, "PNG");
    return memorial::toBase64(png.data().toStdString());
}

class ProjectDialog : public FormDialog {
public:
    ProjectDialog(Document& document, QWidget& parent)
        : FormDialog(ui("Project data"), ui("Apply"), &parent),
          title_(document.model().title),
          project_(document.model().project)
    {
        body().addLayout(form_);
        addField("title", ui("Project"), title_);
        addField("client", ui("Client"), project_.client);
        addField("site", ui("Site"), project_.site);
        addField("company", ui("Company"), project_.company);
        addField("engineer", ui("Responsible engineer"), project_.engineer);
        addField("crea", "CREA", project_.crea);
        addField("art", "ART", project_.art);
        addField("revision", ui("Revision"), project_.revision);
        addField("date", ui("Date"), project_.date);
        addLogoRow();
        auto* notes = new QPlainTextEdit(qs(document.model().notes));
        notes->setTabChangesFocus(true);
        form_->addRow(ui("Engineer's notes"), notes);
        confirmed = [this, &document, notes] {
            document.edit(ui("Project data"), [&](Model& model) {
                model.title = title_;
                model.project = project_;
                model.notes = notes->toPlainText().toStdString();
            });
        };
        resize(640, 560);
    }

private:
    void addField(const char* name, const QString& label, std::string& value)
    {
        auto* field = new QLineEdit(qs(value));
        field->setObjectName(name);
        connect(field, &QLineEdit::textChanged, this,
                [&value](const QString& text) { value = text.trimmed().toStdString(); });
        form_->addRow(label, field);
    }

    void addLogoRow()
    {
        auto* choose = new QPushButton(ui("Choose a picture…"));
        choose->setObjectName("choose-logo");
        choose->setAutoDefault(false);
        remove_->setAutoDefault(false);
        connect(choose, &QPushButton::clicked, this, &ProjectDialog::chooseLogo);
        connect(remove_, &QPushButton::clicked, this, [this] { setLogo({}); });
        auto* row = new QHBoxLayout;
        row->addWidget(logo_, 1);
        row->addWidget(choose);
        row->addWidget(remove_);
        form_->addRow(ui("Logo"), row);
        setLogo(project_.logo);
    }

    void chooseLogo()
    {
        auto* files = new QFileDialog(this, ui("Logo"), {}, ui("Pictures (*.png *.jpg *.jpeg *.bmp)"));
        files->setAttribute(Qt::WA_DeleteOnClose);
        files->setFileMode(QFileDialog::ExistingFile);
        connect(files, &QFileDialog::fileSelected, this, [this](const QString& name) {
            try {
                setLogo(logoFromFile(name));
                complain({});
            } catch (const Error& error) {
                complain(qs(error.text()));
            }
        });
        files->open();
    }

    void setLogo(const std::string& logo)
    {
        const QImage image = QImage::fromData(QByteArray::fromStdString(memorial::fromBase64(logo)));
        logo_->setPixmap(
            image.isNull() ? QPixmap()
                           : QPixmap::fromImage(image.scaled(120, 48, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
        remove_->setEnabled(!logo.empty());
        project_.logo = logo;
    }

    std::string title_;
    Project project_;
    QFormLayout* form_ = new QFormLayout;
    QLabel* logo_ = new QLabel;
    QPushButton* remove_ = new QPushButton(ui("Remove the logo"));
};

} // namespace

void openProjectDialog(Workspace& workspace, QWidget& parent)
{
    (new ProjectDialog(workspace.document(), parent))->open();
}

} // namespace tesoura::gui
