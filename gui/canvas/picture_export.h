// What the canvas shows, on white: as an image or a file.
#pragma once

#include <QImage>
#include <filesystem>

namespace tesoura::gui {

class Canvas;

/// At three times the screen's resolution.
QImage pictureImage(Canvas& canvas);

/// By its ending: .png, .svg or .pdf. Throws an Error, and then leaves any old file whole.
void writePicture(Canvas& canvas, const std::filesystem::path& path);

} // namespace tesoura::gui
