// What the window opens on: ways to begin, recent files and the examples.
#pragma once

#include <QScrollArea>

class QBoxLayout;
class QGridLayout;

namespace tesoura::gui {

class MainWindow;

class StartPage : public QScrollArea {
public:
    explicit StartPage(MainWindow& window);

    void addStarter(QAction* action);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listRecentFiles();
    void listExamples();

    MainWindow& window_;
    QGridLayout* starters_;
    QBoxLayout* recent_;
    QGridLayout* examples_;
};

} // namespace tesoura::gui
