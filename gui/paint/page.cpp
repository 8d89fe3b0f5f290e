#include "gui/paint/page.h"

#include "gui/paint/drawing_painter.h"

#include <QFontMetricsF>
#include <QPainter>
#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

namespace tesoura::paint {
namespace {

constexpr double raisedSize = 0.68;

int pixelsOf(const Face& face)
{
    return std::max(1, qRound(face.size * pageUnits));
}

int variantOf(const Face& face)
{
    return (face.bold ? 1 : 0) + (face.italic ? 2 : 0) + (face.serif ? 4 : 0);
}

QFont fontOf(const Face& face, int pixels)
{
    QFont font(face.serif ? QStringLiteral("Liberation Serif") : QStringLiteral("Liberation Sans"));
    font.setStyleHint(face.serif ? QFont::Serif : QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setKerning(false);
    font.setPixelSize(pixels);
    font.setBold(face.bold);
    font.setItalic(face.italic);
    return font;
}

/// In ems. With no kerning, the width of a line is the sum of these.
double advanceOf(QChar character, const Face& face)
{
    constexpr int reference = 512;
    thread_local std::array<std::unordered_map<char16_t, double>, 8> known;
    const auto [entry, added] = known[static_cast<std::size_t>(variantOf(face))].try_emplace(character.unicode(), 0.6);
    if (added && !character.isSurrogate()) {
        entry->second = QFontMetricsF(fontOf(face, reference)).horizontalAdvance(QString(character)) / reference;
    }
    return entry->second;
}

/// The fonts lack most superscripts, and another font's would not match: they are set as small raised digits.
QChar baseDigit(QChar character)
{
    if (character.unicode() < 0xB2) {
        return {};
    }
    const qsizetype place = QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻").indexOf(character);
    return place < 0 ? QChar() : QStringView(u"0123456789−")[place];
}

bool needsRaising(const QString& text)
{
    return std::ranges::any_of(
        text, [](QChar character) { return character.unicode() > 0xFF && !baseDigit(character).isNull(); });
}

class MarkPainter {
public:
    MarkPainter(QPainter& painter, double thinnestLine) : painter_(painter), thinnest_(thinnestLine * pageUnits) {}

    void paint(const Mark& mark)
    {
        at_ = mark.at * pageUnits;
        std::visit(*this, mark.what);
    }

    void operator()(const TextMark& mark)
    {
        const std::pair key(variantOf(mark.face), pixelsOf(mark.face));
        const auto known = fonts_.find(key);
        painter_.setFont(known != fonts_.end() ? known->second : fonts_[key] = fontOf(mark.face, key.second));
        painter_.setPen(toQColor(mark.face.colour));
        painter_.drawText(at_, mark.text);
    }

    void operator()(const StrokeMark& mark)
    {
        painter_.setPen(QPen(toQColor(mark.colour), std::max(mark.width * pageUnits, thinnest_), Qt::SolidLine,
                             Qt::FlatCap, Qt::RoundJoin));
        painter_.drawPolyline(QTransform(pageUnits, 0, 0, pageUnits, at_.x(), at_.y()).map(mark.points));
    }

    void operator()(const FillMark& mark)
    {
        painter_.fillRect(QRectF(at_, mark.size * pageUnits), toQColor(mark.colour));
    }

    void operator()(const ImageMark& mark) { painter_.drawImage(QRectF(at_, mark.size * pageUnits), mark.image); }

    void operator()(const DrawingMark& drawing)
    {
        paintDrawing(painter_, *drawing, {pageUnits, at_}, {.unitsPerMm = pageUnits, .thinnestLine = thinnest_});
    }

private:
    QPainter& painter_;
    double thinnest_;
    QPointF at_;
    std::map<std::pair<int, int>, QFont> fonts_;
};

} // namespace

void append(Marks& to, const Marks& marks, QPointF shift)
{
    for (const Mark& mark : marks) {
        to.emplace_back(mark).at += shift;
    }
}

Page pageOf(drawing::Drawing drawing, Vec2 size)
{
    return {{size.x, size.y}, {{{0, size.y}, std::make_shared<const drawing::Drawing>(std::move(drawing))}}};
}

void paintPage(QPainter& painter, const Page& page, double thinnestLine)
{
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    MarkPainter marks(painter, thinnestLine);
    for (const Mark& mark : page.marks) {
        marks.paint(mark);
    }
    painter.restore();
}

QImage imageOf(const Page& page, double pixelsPerMm)
{
    QImage image((page.size * pixelsPerMm).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        painter.scale(pixelsPerMm / pageUnits, pixelsPerMm / pageUnits);
        paintPage(painter, page, 0.6 / pixelsPerMm);
    }
    image.setDotsPerMeterX(qRound(1000 * pixelsPerMm));
    image.setDotsPerMeterY(qRound(1000 * pixelsPerMm));
    return image;
}

double widthOf(const QString& text, const Face& face)
{
    const bool raising = needsRaising(text);
    double ems = 0;
    for (const QChar character : text) {
        const QChar digit = raising ? baseDigit(character) : QChar();
        ems += digit.isNull() ? advanceOf(character, face) : raisedSize * advanceOf(digit, face);
    }
    return ems * pixelsOf(face) / pageUnits;
}

double setText(Marks& marks, QPointF at, const QString& text, const Face& face)
{
    const bool raising = needsRaising(text);
    const double start = at.x();
    for (qsizetype next = 0; next < text.size();) {
        const bool raised = raising && !baseDigit(text[next]).isNull();
        TextMark run{{}, face};
        for (; next < text.size() && (!raising || baseDigit(text[next]).isNull() != raised); ++next) {
            run.text += raised ? baseDigit(text[next]) : text[next].unicode() < ' ' ? u' ' : text[next];
        }
        run.face.size *= raised ? raisedSize : 1;
        const double width = widthOf(run.text, run.face);
        marks.push_back({at - QPointF(0, raised ? 0.34 * face.size : 0), std::move(run)});
        at.rx() += width;
    }
    return at.x() - start;
}

std::vector<QString> wrapped(const QString& text, const Face& face, double width)
{
    if (widthOf(text, face) <= width) {
        return {text};
    }
    std::vector<QString> lines;
    const double ems = width * pageUnits / pixelsOf(face);
    for (qsizetype start = 0; start < text.size();) {
        qsizetype end = start;
        for (double used = 0; end < text.size(); ++end) {
            used += advanceOf(text[end], face);
            if (used > ems && end > start && !text[end].isLowSurrogate()) {
                break;
            }
        }
        const qsizetype space = end < text.size() ? text.lastIndexOf(u' ', end) : -1;
        end = space > start ? space : end;
        lines.push_back(text.mid(start, end - start));
        start = space > start ? end + 1 : end;
    }
    return lines;
}

} // namespace tesoura::paint
