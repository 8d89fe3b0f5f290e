#include "gui/generator/gallery.h"

#include "core/drawing/view_projection.h"
#include "core/generate/generate.h"
#include "core/model/index.h"
#include "gui/paint/drawing_painter.h"
#include "gui/paint/strings.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace tesoura::gui {
namespace {

constexpr QSize sketchSize{216, 96};

/// Small enough for every bar to be seen.
Recipe sketchRecipe(const generate::Kind& kind)
{
    const generate::Given small{
        {"span", 14.0}, {"length", 20.0}, {"wind", "none"}, {"sag-rods", 0.0}, {"girt-spacing", 3.0}};
    Recipe recipe = generate::asKind({.parameters = small}, kind.name);
    if (kind.name == "portal") {
        recipe.parameters.insert({{"spans", 2.0}, {"pitch", 12.0}});
    }
    return recipe;
}

QPixmap sketchPixmap(const generate::Kind& kind, const QWidget& widget)
{
    QPixmap pixmap(sketchSize * widget.devicePixelRatioF());
    pixmap.setDevicePixelRatio(widget.devicePixelRatioF());
    pixmap.fill(Qt::transparent);
    const drawing::Drawing sketch = sketchOf(generate::generate(sketchRecipe(kind)));
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    paint::paintDrawing(painter, sketch, paint::fitted(bounds(sketch), QRectF({}, sketchSize).adjusted(4, 4, -4, -4)),
                        {.ink = widget.palette().color(QPalette::ButtonText)});
    return pixmap;
}

} // namespace

drawing::Drawing sketchOf(const Model& model, std::optional<drawing::Colour> colour)
{
    const bool plane = model.space == Space::Plane;
    const drawing::Projection view = plane ? drawing::planView : drawing::obliqueView();
    const ModelIndex index(model);
    drawing::Drawing sketch;
    std::vector<drawing::Item>& items = sketch.layer("sketch").items;
    for (const Member& member : model.members) {
        const bool main = member.type == MemberType::Frame || member.loadsAtNodes;
        items.emplace_back(drawing::Line{view(index.position(member.i)),
                                         view(index.position(member.j)),
                                         {colour, (main ? 0.45 : 0.25) * (plane ? 1 : 0.4)}});
    }
    const double size = plane && !items.empty() ? norm(bounds(sketch).size()) / 45 : 0;
    for (std::size_t k = 0; k < model.supports.size() && size > 0; ++k) {
        const Vec2 at = view(index.position(model.supports[k].node));
        items.emplace_back(drawing::Path{{at, at + size * Vec2{0.7, -1.2}, at + size * Vec2{-0.7, -1.2}},
                                         true,
                                         {.width = 0},
                                         drawing::Colour{47, 127, 208}});
    }
    return sketch;
}

Gallery::Gallery(QWidget* parent, const std::function<void(const std::string&)>& choose) : QDialog(parent)
{
    constexpr int columns = 5;
    setObjectName("gallery");
    setWindowTitle(ui("Generate a structure"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* grid = new QGridLayout(this);
    grid->addWidget(
        new QLabel(ui("Choose a kind. It comes loaded and checked, and follows its dimensions as you drag them.")), 0,
        0, 1, columns);
    int count = 0;
    for (const generate::Kind& kind : generate::kinds()) {
        auto* button = new QToolButton;
        button->setObjectName(qs(kind.name));
        button->setText(qs(kind.title));
        button->setToolTip(qs(kind.summary));
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        button->setIcon(sketchPixmap(kind, *this));
        button->setIconSize(sketchSize);
        connect(button, &QToolButton::clicked, this, [this, choose, name = kind.name] {
            accept();
            choose(name);
        });
        grid->addWidget(button, 1 + count / columns, count % columns);
        ++count;
    }
}

} // namespace tesoura::gui
