// Writes a deliverable in the format that its file's ending names. The window and the command line share it.
// A failure is an Error that names the cause, and leaves any old file as it was.
#pragma once

#include "core/drawing/schedules.h"
#include "core/drawing/sheet.h"
#include "core/memorial/document.h"
#include "gui/paint/page.h"

#include <filesystem>

namespace tesoura::paint {

/// Fonts need a QGuiApplication. If there is none, this makes one that needs no display; call it on the main thread.
void requireFonts();

struct ExportOptions {
    drawing::SheetOptions sheets;
    bool layouts = true;                    ///< Whether a DXF has the sheets as well as the line drawing.
    std::optional<int> sheet;               ///< Only this one, counted from 1.
    std::optional<drawing::Schedule> table; ///< If absent, the sizing table in CSV and all of them in XLSX.
};

/// These throw an Error that lists the endings that will do.
void checkExportEnding(const std::filesystem::path& path);
void checkMemorialEnding(const std::filesystem::path& path);

/// .dxf, .svg, .pdf, .step, .xlsx or .csv. Returns what the user should know of what was written.
std::vector<Text> exportModel(const Model& model, const design::Design& design, const std::filesystem::path& path,
                              const ExportOptions& options = {}, const Progress& progress = {});

/// .pdf, .html or .docx.
void exportMemorial(const memorial::Document& document, const std::filesystem::path& path,
                    const Progress& progress = {});

} // namespace tesoura::paint
