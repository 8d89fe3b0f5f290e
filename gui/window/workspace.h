// What the main window offers to the features that furnish it. Each feature has an install function, which
// features.cpp calls.
#pragma once

#include "core/base/progress.h"

#include <QString>
#include <functional>

class QAction;
class QMenu;
class QWidget;

namespace tesoura::gui {

class Canvas;
class Document;

enum class Menu { File, Import, Export, Edit, Draw, Modify, Model, View, Analysis, Design, Help };

/// Each is a set of tabs.
enum class Area { Left, Bottom, Right };

class Workspace {
public:
    virtual ~Workspace() = default;

    virtual Document& document() = 0;
    virtual Canvas& canvas() = 0;
    /// The parent for dialogs, and the owner for a feature's objects.
    virtual QWidget& widget() = 0;

    /// `name` is the action's objectName, by which tests find it; resources/icons/NAME.svg is its icon, if there is
    /// one. An Error that `run` throws is shown to the user.
    virtual QAction* addAction(Menu menu, const char* name, const QString& text, std::function<void()> run) = 0;
    virtual void addSeparator(Menu menu) = 0;
    /// For submenus.
    virtual QMenu& menu(Menu menu) = 0;
    virtual void addToToolbar(QAction* action) = 0;
    /// A way to begin a model, such as a generator: its icon, text and status tip make a button of the start page.
    virtual void addToStartPage(QAction* action) = 0;
    /// The window takes the panel. One that is hidden should put off its work until it is shown.
    virtual void addPanel(Area area, const QString& title, QWidget* panel) = 0;
    virtual void showPanel(QWidget* panel) = 0;
    virtual void addStatus(QWidget* item) = 0;

    /// A passing message, in place: no dialog.
    virtual void notify(const QString& message) = 0;
    /// Runs `work` now. If it throws, the user is shown why, and this returns false.
    virtual bool attempt(const std::function<void()>& work) = 0;
    /// Before the model is replaced: asks about unsaved changes, if there are any. False if the user backs out.
    virtual bool mayDiscard() = 0;

    /// Runs `work` on a worker thread, with progress and a way to cancel once it has taken half a second. The function
    /// that it returns then runs on the interface thread. An Error that either throws is shown to the user.
    using Finish = std::function<void()>;
    virtual void runTask(const QString& title, std::function<Finish(const Progress&)> work) = 0;
};

} // namespace tesoura::gui
