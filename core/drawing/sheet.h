// Drawing sheets: elevations, plans, sections and tables, with a border and a title block (NBR 16752).
#pragma once

#include "core/base/names.h"
#include "core/design/design.h"
#include "core/drawing/drawing.h"

namespace tesoura::drawing {

enum class Paper { A4, A3, A2, A1, A0 };
Names<Paper> namesOf(Paper);
/// In mm, lying on its long side.
Vec2 sizeOf(Paper paper);

enum class Linework {
    Single,   ///< The members' axes.
    Outlines, ///< Their real edges, without the hidden ones.
};
Names<Linework> namesOf(Linework);
Text titleOf(Linework linework);

enum class Marks { None, Numbers, Positions };
Names<Marks> namesOf(Marks);
Text titleOf(Marks marks);

/// The n of 1:n.
inline constexpr int standardScales[] = {1, 2, 5, 10, 20, 25, 50, 75, 100, 200, 250, 500, 1000, 2000, 5000, 10000};

struct SheetOptions {
    Language language = currentLanguage();
    std::optional<Paper> paper; ///< If absent, the smallest on which the members can be told apart.
    std::optional<int> scale;   ///< Of elevations and plans. If absent, each takes a standard one that fits.
    Linework linework = Linework::Single;
    Marks marks = Marks::Positions;
};

struct Sheet {
    std::string title;
    Vec2 size;
    Drawing drawing; ///< In mm on the paper, from its lower left corner.
};

/// Throws an Error if there are no members, or if the scale asked for does not fit the paper.
std::vector<Sheet> composeSheets(const Model& model, const design::Design& design, const SheetOptions& options = {},
                                 const Progress& progress = {});

/// The structure at full size, in mm, for the model space of a CAD program.
struct LineDrawing {
    struct Bar {
        Vec3 from;
        Vec3 to;
        std::string layer; ///< Its group.
    };
    /// A number or a mark of a space model.
    struct Tag {
        double z = 0;
        Label label;
        std::string layer;
    };

    std::vector<Bar> bars;
    std::vector<Tag> tags;
    Drawing annotation; ///< At z = 0. The names of its layers, and of the tags', start with annotationPrefix.
};

inline constexpr std::string_view annotationPrefix = "TS-";

LineDrawing lineDrawing(const Model& model, const design::Design& design, const SheetOptions& options = {});

} // namespace tesoura::drawing
