#include "gui/widgets/form_dialog.h"

#include "core/base/error.h"
#include "gui/paint/strings.h"
#include "gui/widgets/bound_field.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>

namespace tesoura::gui {

FormDialog::FormDialog(const QString& title, const QString& confirmation, QWidget* parent)
    : QDialog(parent), body_(new QVBoxLayout), complaint_(new QLabel)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    complaint_->setObjectName("complaint");
    complaint_->setTextFormat(Qt::PlainText);
    complaint_->setWordWrap(true);
    complaint_->setStyleSheet("background: rgba(213, 60, 30, 50); padding: 5px");
    complaint_->hide();
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(confirmation, QDialogButtonBox::AcceptRole);
    buttons->addButton(ui("Cancel"), QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body_, 1);
    layout->addWidget(complaint_);
    layout->addWidget(buttons);
}

void FormDialog::complain(const QString& complaint)
{
    complaint_->setText(complaint);
    complaint_->setHidden(complaint.isEmpty());
}

void FormDialog::accept()
{
    try {
        commitFields(*this);
        confirmed();
        QDialog::accept();
    } catch (const Error& error) {
        complain(qs(error.text()));
    }
}

} // namespace tesoura::gui
