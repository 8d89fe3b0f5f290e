#include "gui/window/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace tesoura::gui {
namespace {

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, QByteArray svg) : name_(std::move(name)), svg_(std::move(svg)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(name_, svg_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString ink = QApplication::palette().color(QPalette::WindowText).name();
        const QString key =
            QString("icon %1 %2 %3x%4 %5").arg(name_, ink).arg(size.width()).arg(size.height()).arg(mode);
        QPixmap picture;
        if (!QPixmapCache::find(key, &picture) && !size.isEmpty()) {
            picture = QPixmap(size);
            picture.fill(Qt::transparent);
            QPainter painter(&picture);
            painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
            QSvgRenderer renderer(QByteArray(svg_).replace("currentColor", ink.toLatin1()));
            renderer.setAspectRatioMode(Qt::KeepAspectRatio);
            renderer.render(&painter);
            painter.end();
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    QString name_;
    QByteArray svg_;
};

} // namespace

QIcon icon(const QString& name)
{
    QFile file(":/icons/" + name + ".svg");
    return file.open(QFile::ReadOnly) ? QIcon(new TintedIcon(name, file.readAll())) : QIcon();
}

} // namespace tesoura::gui
