#include "gui/canvas/picture_export.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "gui/canvas/canvas.h"
#include "gui/canvas/install.h"
#include "gui/canvas/viewport.h"
#include "gui/paint/strings.h"
#include "gui/window/workspace.h"

#include <QAction>
#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileDialog>
#include <QPainter>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>
#include <QSvgGenerator>

namespace tesoura::gui {
namespace {

void paintPicture(Canvas& canvas, QPaintDevice& device)
{
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(msg("The picture could not be drawn there"), ErrorKind::Output);
    }
    const Viewport& viewport = canvas.viewport();
    const paint::Mapping mapping = paint::fitted(viewport.window(), QRectF(0, 0, device.width(), device.height()));
    const drawing::Box window = viewport.window();
    painter.setClipRect(
        QRectF(mapping.toDevice({window.low.x, window.high.y}), mapping.toDevice({window.high.x, window.low.y})));
    painter.setRenderHint(QPainter::Antialiasing);
    paint::paintDrawing(painter, canvas.printable(), mapping,
                        {.unitsPerMm = pixelsPerMm * mapping.scale / viewport.scale()});
}

void askAndWritePicture(Workspace& workspace)
{
    QFileDialog dialog(&workspace.widget(), ui("Export the picture"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters({"PNG (*.png)", "SVG (*.svg)", "PDF (*.pdf)"});
    dialog.setDefaultSuffix("png");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.left(3).toLower()); });
    if (dialog.exec() == QDialog::Accepted) {
        writePicture(workspace.canvas(), toPath(dialog.selectedFiles().first()));
        workspace.notify(ui("The picture is in {0}", QDir::toNativeSeparators(dialog.selectedFiles().first())));
    }
}

void printPicture(Workspace& workspace)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageOrientation(QPageLayout::Landscape);
    if (QPrintDialog(&printer, &workspace.widget()).exec() == QDialog::Accepted) {
        paintPicture(workspace.canvas(), printer);
    }
}

} // namespace

QImage pictureImage(Canvas& canvas)
{
    QImage image(canvas.viewport().size() * 3, QImage::Format_RGB32);
    image.fill(Qt::white);
    paintPicture(canvas, image);
    return image;
}

void writePicture(Canvas& canvas, const std::filesystem::path& path)
{
    QBuffer bytes;
    bytes.open(QBuffer::WriteOnly);
    const std::string ending = fileEnding(path);
    if (ending == ".png") {
        pictureImage(canvas).save(&bytes, "PNG");
    } else if (ending == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(96);
        svg.setSize(canvas.viewport().size());
        svg.setViewBox(QRect({}, canvas.viewport().size()));
        paintPicture(canvas, svg);
    } else if (ending == ".pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setPageLayout(
            {QPageSize(QPageSize::A4), QPageLayout::Landscape, {12, 12, 12, 12}, QPageLayout::Millimeter});
        paintPicture(canvas, pdf);
    } else {
        throw Error(msg("{0}: a picture's name must end in .png, .svg or .pdf", utf8(path)));
    }
    writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

void installPictureActions(Workspace& workspace)
{
    workspace.addSeparator(Menu::Export);
    workspace.addAction(Menu::Export, "export-picture", ui("Picture of the view…"),
                        [&workspace] { askAndWritePicture(workspace); });
    workspace.addAction(Menu::File, "print", ui("Print the view…"), [&workspace] { printPicture(workspace); })
        ->setShortcut(QKeySequence::Print);
    const auto copy = [&workspace] {
        QApplication::clipboard()->setImage(pictureImage(workspace.canvas()));
        workspace.notify(ui("The picture is on the clipboard"));
    };
    workspace.addAction(Menu::Edit, "copy-picture", ui("Copy the view as a picture"), copy)
        ->setShortcut(QKeySequence("Ctrl+Shift+C"));
}

} // namespace tesoura::gui
