// The main window: the canvas, three sets of tabs round it, and the features that furnish them.
#pragma once

#include "gui/window/workspace.h"

#include <QMainWindow>
#include <filesystem>
#include <memory>

namespace tesoura::gui {

class MainWindow : public QMainWindow, public Workspace {
public:
    /// It opens on the start page, which gives way to the canvas when the document is reset, opened or edited.
    MainWindow();
    ~MainWindow() override;

    Document& document() override;
    Canvas& canvas() override;
    QWidget& widget() override { return *this; }
    QAction* addAction(Menu menu, const char* name, const QString& text, std::function<void()> run) override;
    void addSeparator(Menu menu) override;
    QMenu& menu(Menu menu) override;
    void addToToolbar(QAction* action) override;
    void addToStartPage(QAction* action) override;
    void addPanel(Area area, const QString& title, QWidget* panel) override;
    void showPanel(QWidget* panel) override;
    void addStatus(QWidget* item) override;
    void notify(const QString& message) override;
    bool attempt(const std::function<void()>& work) override;
    bool mayDiscard() override;
    void runTask(const QString& title, std::function<Finish(const Progress&)> work) override;

    /// Opens a model, or says why it cannot.
    bool openFile(const std::filesystem::path& path);
    /// Offers the work that a killed run left behind, if there is any.
    void offerRecovery();
    /// Closes this window and returns a new one, in the current language, that has its document. It deletes itself
    /// when it is closed.
    MainWindow* rebuild();

    /// The action of that name. Throws an Error if there is none.
    [[nodiscard]] QAction& action(const char* name) const;
    /// The message or the error on show; empty if there is none. Neither raises a dialog.
    [[nodiscard]] QString message() const;
    /// Handles events until the model is solved and no task is running. Returns false if that takes a minute.
    bool waitUntilSolved();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void furnish();
    void showEditor();
    void updateTitle();

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace tesoura::gui
