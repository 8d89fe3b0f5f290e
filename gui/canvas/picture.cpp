#include "gui/canvas/picture.h"

#include "core/design/design.h"
#include "gui/paint/strings.h"
#include "gui/window/theme.h"

#include <QPainter>

namespace tesoura::gui {
namespace {

using drawing::Display;

drawing::Motion motionOf(const frame::Mechanism& mechanism, const drawing::Scene& scene)
{
    drawing::Motion motion;
    for (const auto& [i, j] : scene.ends()) {
        const Vec6& start = mechanism.motion[i];
        const Vec6& end = mechanism.motion[j];
        motion.push_back({{start[Ux], start[Uy], start[Uz]}, {end[Ux], end[Uy], end[Uz]}});
    }
    return motion;
}

void append(drawing::Drawing& to, drawing::Drawing more)
{
    std::ranges::move(more.layers, std::back_inserter(to.layers));
}

bool isShape(const drawing::Layer& layer)
{
    return layer.name == "shape";
}

} // namespace

Picture::Picture(Document& document, const Viewport& viewport, QWidget& widget)
    : document_(document), viewport_(viewport), widget_(widget)
{
    options_.legend = false;
    options_.textHeight = 2.15;
    // A quick solution comes before the old picture has to be greyed, so that nothing flickers.
    grace_.setInterval(40);
    settle_.setInterval(120);
    for (QTimer* timer : {&grace_, &settle_}) {
        timer->setSingleShot(true);
        connect(timer, &QTimer::timeout, this, &Picture::invalidate);
    }
    frames_.setInterval(33);
    frames_.setSingleShot(true);
    connect(&frames_, &QTimer::timeout, &widget, qOverload<>(&QWidget::update));
    clock_.start();
    connect(&document, &Document::modelChanged, this, &Picture::modelChanged);
    connect(&document, &Document::modelReplaced, this, [this] {
        previous_ = {};
        hideMembers({});
    });
    connect(&document, &Document::solved, this, &Picture::solved);
    connect(&document, &Document::previewed, this, &Picture::solved);
    connect(&document, &Document::selectionChanged, this, &Picture::invalidate);
    connect(&document, &Document::shownCombinationChanged, this, &Picture::invalidate);
}

const drawing::Scene& Picture::scene()
{
    if (current_.of.model != document_.snapshot()) {
        if (current_.scene && current_.scene->design()) {
            previous_ = std::move(current_);
        }
        current_ = {{document_.snapshot()}, std::make_unique<drawing::Scene>(document_.model())};
        mechanism_.clear();
        options_.hidden.clear();
        for (std::size_t member = 0; !hidden_.empty() && member < document_.model().members.size(); ++member) {
            options_.hidden.push_back(hidden_.contains(document_.model().members[member].id));
        }
    }
    // One combination says nothing of the envelope or of utilisation.
    const Solution& preview = document_.preview();
    const bool previews = preview.design && options_.display != Display::Utilisation &&
                          std::ranges::any_of(preview.design->results.combinations, [&](const auto& result) {
                              return result.combination.id == document_.shownCombination();
                          });
    const auto design = document_.upToDate() ? document_.solution().design : previews ? preview.design : nullptr;
    if (design != current_.of.design) {
        const bool unstable = design && design->results.mechanism;
        current_.of.design = design;
        current_.scene->setDesign(unstable ? nullptr : design.get());
        mechanism_ = unstable ? motionOf(*design->results.mechanism, *current_.scene) : drawing::Motion();
        previous_ = {};
    }
    return *current_.scene;
}

const drawing::ViewOptions& Picture::options()
{
    static_cast<void>(scene());
    options_.projection = viewport_.projection();
    options_.metresPerMm = pixelsPerMm / viewport_.scale();
    options_.window = viewport_.window();
    options_.combination = document_.shownCombination();
    options_.dark = isDark(widget_.palette());
    return options_;
}

void Picture::changeOptions(const std::function<void(drawing::ViewOptions&)>& change)
{
    change(options_);
    invalidate();
}

void Picture::setOverlay(const std::string& name, Canvas::Overlay overlay)
{
    if (overlay) {
        overlays_[name] = std::move(overlay);
    } else {
        overlays_.erase(name);
    }
    invalidate();
}

void Picture::hideMembers(std::set<MemberId> members)
{
    hidden_ = std::move(members);
    current_ = {};
    invalidate();
}

void Picture::animate(drawing::Motion motion, const QString& caption)
{
    motion_ = std::move(motion);
    caption_ = caption;
    invalidate();
}

void Picture::setDrafting(bool drafting)
{
    drafting_ = drafting;
    invalidate();
}

bool Picture::showsMechanism()
{
    const bool supported = !scene().model().supports.empty();
    return !mechanism_.empty() && (options_.display != Display::Model || (supported && !drafting_));
}

bool Picture::outOfDate()
{
    return !document_.upToDate() && options_.display != Display::Model && !grace_.isActive();
}

QString Picture::remark()
{
    if (animating()) {
        return caption_;
    }
    if (showsMechanism()) {
        return qs(current_.of.design->results.mechanism->description);
    }
    if (outOfDate()) {
        return scene().design()  ? ui("Provisional: the other combinations are still being solved")
               : previous_.scene ? ui("Solving… The faded results are those before the last change")
                                 : ui("Solving…");
    }
    return document_.upToDate() ? qs(document_.solution().failure) : QString();
}

void Picture::modelChanged()
{
    if (options_.display == Display::Model) {
        invalidate();
    } else if (!grace_.isActive()) {
        grace_.start();
    }
}

void Picture::solved()
{
    if (options_.display != Display::Model || showsMechanism() || !document_.solution().failure.empty()) {
        invalidate();
    }
}

void Picture::invalidate()
{
    grace_.stop();
    settle_.stop();
    imageValid_ = false;
    widget_.update();
}

paint::Style Picture::style() const
{
    return {widget_.palette().color(QPalette::Text), pixelsPerMm, 1 / widget_.devicePixelRatioF()};
}

/// All that does not move.
drawing::Drawing Picture::still(const drawing::ViewOptions& options)
{
    drawing::ViewOptions shown = options;
    shown.nodeNumbers |= showsMechanism();
    if (shown.display != Display::Model) {
        shown.loadCase.clear();
    }
    drawing::Drawing drawing =
        animating() ? drawing::drawMotion(scene(), motion_, shown) : drawing::drawView(scene(), shown);
    for (const auto& entry : overlays_) {
        append(drawing, entry.second(options));
    }
    return drawing;
}

void Picture::render()
{
    const double ratio = widget_.devicePixelRatioF();
    if (image_.size() != viewport_.size() * ratio) {
        image_ = QImage(viewport_.size() * ratio, QImage::Format_RGB32);
    }
    image_.setDevicePixelRatio(ratio);
    image_.fill(widget_.palette().color(QPalette::Base));
    QPainter painter(&image_);
    if (backdrop) {
        backdrop(painter);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (outOfDate() && !scene().design() && previous_.scene) {
        drawing::ViewOptions old = options();
        old.loadCase.clear();
        old.values = old.supports = old.nodeNumbers = old.memberNumbers = old.profiles = false;
        painter.setOpacity(0.3);
        paint::paintDrawing(painter, drawing::drawView(*previous_.scene, old), viewport_.mapping(), style());
        painter.setOpacity(1);
    }
    drawing::Drawing drawing = still(options());
    if (animating()) {
        std::erase_if(drawing.layers, isShape);
    }
    paint::paintDrawing(painter, drawing, viewport_.mapping(), style());
    paintSelection(painter);
    std::size_t items = 0;
    for (const drawing::Layer& layer : drawing.layers) {
        items += layer.items.size();
    }
    heavy_ = items > 12'000;
    imageView_ = viewport_;
    imageValid_ = true;
}

void Picture::paintSelection(QPainter& painter)
{
    const Selection& selection = document_.selection();
    const drawing::Scene& shown = scene();
    const bool many = selection.members.size() + selection.nodes.size() > 600;
    QColor colour = widget_.palette().color(QPalette::Highlight);
    QList<QLineF> lines;
    for (const MemberId id : selection.members) {
        const std::size_t member = shown.index().of(id);
        lines.append({viewport_.toScreen(shown.start(member)), viewport_.toScreen(shown.end(member))});
    }
    painter.setPen(QPen(colour, 0));
    colour.setAlpha(80);
    if (!many) {
        painter.setPen(QPen(colour, 9, Qt::SolidLine, Qt::FlatCap));
    }
    painter.drawLines(lines);
    const double half = many ? 1.5 : 3.5;
    for (const NodeId id : selection.nodes) {
        const QPointF corner = viewport_.toScreen(shown.index().position(id)) - QPointF(half, half);
        if (QRectF({-9, -9}, viewport_.size() + QSize(9, 9)).contains(corner)) {
            painter.fillRect(QRectF(corner, QSizeF(2 * half, 2 * half)).toRect(), widget_.palette().highlight());
        }
    }
}

void Picture::paint(QPainter& painter)
{
    const bool slid = imageView_.projection() == viewport_.projection() && imageView_.size() == viewport_.size();
    if (!imageValid_ || (imageView_ != viewport_ && !(slid && heavy_)) ||
        image_.devicePixelRatio() != widget_.devicePixelRatioF()) {
        render();
    }
    if (imageView_ == viewport_) {
        painter.drawImage(0, 0, image_);
    } else {
        // A very full view slides as an image while the hand moves, and is drawn again when it rests.
        const drawing::Box box = imageView_.window();
        painter.fillRect(widget_.rect(), widget_.palette().base());
        painter.drawImage(QRectF(viewport_.mapping().toDevice({box.low.x, box.high.y}),
                                 viewport_.mapping().toDevice({box.high.x, box.low.y})),
                          image_);
        settle_.start();
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintMotion(painter);
    paintLegend(painter);
}

void Picture::paintMotion(QPainter& painter)
{
    if (!animating() && !showsMechanism()) {
        return;
    }
    constexpr double period = 1800; // ms
    drawing::ViewOptions swung = options();
    swung.supports = swung.nodeNumbers = swung.memberNumbers = swung.profiles = false;
    swung.magnification *= std::cos(2 * pi * static_cast<double>(clock_.elapsed()) / period);
    drawing::Drawing shape = drawing::drawMotion(scene(), animating() ? motion_ : mechanism_, swung);
    std::erase_if(shape.layers, std::not_fn(isShape));
    paint::paintDrawing(painter, shape, viewport_.mapping(), style());
    if (!frames_.isActive()) {
        frames_.start();
    }
}

void Picture::paintLegend(QPainter& painter)
{
    const drawing::Scene& shown =
        grace_.isActive() && !scene().design() && previous_.scene ? *previous_.scene : scene();
    if (animating() || shown.model().members.empty()) {
        return;
    }
    drawing::ViewOptions inPixels = options();
    inPixels.metresPerMm = pixelsPerMm;
    inPixels.textHeight = 2.35;
    const drawing::Drawing legend = drawing::drawLegend(shown, inPixels, {});
    const drawing::Box box = drawing::bounds(legend);
    const QPointF corner(12, widget_.height() - 10 + box.low.y);
    QColor paper = widget_.palette().color(QPalette::Base);
    paper.setAlpha(215);
    painter.fillRect(QRectF(corner, QSizeF(0.85 * box.size().x, box.size().y)).adjusted(-6, -5, 6, 6), paper);
    paint::paintDrawing(painter, legend, {1, corner}, style());
}

drawing::Drawing Picture::printable()
{
    drawing::ViewOptions paper = options();
    paper.dark = false;
    drawing::Drawing drawing = still(paper);
    const double line = 2.1 * paper.textHeight * paper.metresPerMm;
    const Vec2 corner = paper.window->low + Vec2{line, 3.3 * line};
    if (!animating()) {
        append(drawing, drawing::drawLegend(scene(), paper, corner));
    }
    drawing.layer("remark").items.emplace_back(drawing::Label{.at = corner - Vec2{0, 2.3 * line},
                                                              .text = remark().toStdString(),
                                                              .height = paper.textHeight * paper.metresPerMm,
                                                              .horizontal = drawing::Align::Start});
    return drawing;
}

} // namespace tesoura::gui
