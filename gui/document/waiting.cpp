#include "gui/document/waiting.h"

#include <QCoreApplication>
#include <QTimer>

namespace tesoura::gui {

bool handleEventsUntil(const std::function<bool()>& done)
{
    QTimer patience;
    patience.setSingleShot(true);
    patience.start(60'000);
    QCoreApplication::processEvents();
    while (!done() && patience.isActive()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    return done();
}

} // namespace tesoura::gui
