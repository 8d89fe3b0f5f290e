// Choices on the left, and on the right the pages that they give. It follows the model as that is edited.
#pragma once

#include "gui/output/saving.h"
#include "gui/paint/page.h"

#include <QDialog>
#include <QTimer>
#include <atomic>

class QComboBox;
class QFormLayout;
class QLabel;

namespace tesoura::gui {

class PageView;

/// It deletes itself when it closes.
class PreviewDialog : public QDialog {
public:
    ~PreviewDialog() override;

protected:
    PreviewDialog(Workspace& workspace, const QString& title);

    using Typesetting = std::function<std::vector<paint::Page>(const Solution&, const Progress&)>;
    /// Both hold a copy of the choices as they now are, for a worker thread.
    [[nodiscard]] virtual Typesetting typesetting() const = 0;
    [[nodiscard]] virtual Saving saving() const = 0;

    [[nodiscard]] QFormLayout& form() const { return *form_; }
    /// A row whose changes refresh the pages.
    void addChoice(const char* name, const QString& label, QComboBox* box);
    void addLanguageChoice(Language& language);
    /// Drops any typesetting that is under way, and starts again shortly.
    void refreshSoon();

private:
    void refresh();
    void save();

    Workspace& workspace_;
    QFormLayout* form_;
    PageView* pages_;
    QLabel* status_;
    QTimer pause_;
    std::shared_ptr<std::atomic<bool>> superseded_ = std::make_shared<std::atomic<bool>>();
};

} // namespace tesoura::gui
