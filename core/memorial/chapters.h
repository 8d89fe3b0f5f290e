// The writers of the memorial's chapters. To add one, give it a Chapter and a line in memorial.cpp.
#pragma once

#include "core/drawing/view.h"
#include "core/memorial/memorial.h"
#include "core/model/index.h"

namespace tesoura::memorial {

/// Members that are sized together: a group or, of those in none, a profile.
struct Family {
    std::string name;
    std::vector<std::size_t> members; ///< Positions in the model's list.
    std::size_t governing = 0;        ///< The most utilised of them.
};

/// What a memorial is about.
struct Subject {
    const Model& model;
    const design::Design& design;
    ModelIndex index;
    Options options;
    std::vector<Family> families;
    frame::Results byCase; ///< Each load case alone, in first order.
    Progress progress;

    [[nodiscard]] bool full() const { return options.detail == Detail::Full; }
    [[nodiscard]] Cell measure(double value, Dimension of) const
    {
        return drawing::measureCell(value, of, model.units);
    }
    [[nodiscard]] std::string unit(Dimension of) const { return model.units.symbol(of); }
};

/// Its group and its profile.
Text familyName(const Family& family, const Subject& subject);

/// The view of the whole model that fills the width of the page.
drawing::ViewOptions wholeView(const Subject& subject);
/// Of a plane model, that view; of a space model, its most loaded frame in each direction.
std::vector<std::pair<Text, drawing::ViewOptions>> frameViews(const Subject& subject);
/// Of a large space model, one bay of its length, since the whole would be a blur. The text then says which.
std::pair<Text, drawing::ViewOptions> loadView(const Subject& subject, const LoadCase& loads);
enum class Braces { Hidden, Shown };
/// The view is enlarged until it fills the width of the page, or its share of the height.
void addView(Document& document, const Subject& subject, const Text& caption, drawing::ViewOptions view,
             Braces braces = Braces::Hidden);
/// A caption, with the name of its frame if it has one.
Text captioned(const Text& caption, const Text& frame);

/// Of a load case, with equal loads in one row.
void addLoadTables(Document& document, const Subject& subject, const LoadCase& loads);

/// The parameters of a generated model.
void addRecipe(Document& document, const Subject& subject);

/// Translations are in mm and rotations in mrad.
drawing::Column displacementColumn(std::size_t freedom);
Cell displacementCell(double value);

// Each is called after the heading of its chapter. A chapter to which nothing is added is dropped.
void writeFindings(Document& document, const Subject& subject);
void writeNotes(Document& document, const Subject& subject);
void writeBasis(Document& document, const Subject& subject);
void writeMaterials(Document& document, const Subject& subject);
void writeGeometry(Document& document, const Subject& subject);
void writeWind(Document& document, const Subject& subject);
void writeLoads(Document& document, const Subject& subject);
void writeCombinations(Document& document, const Subject& subject);
void writeStability(Document& document, const Subject& subject);
void writeReactions(Document& document, const Subject& subject);
void writeDisplacements(Document& document, const Subject& subject);
void writeDiagrams(Document& document, const Subject& subject);
void writeUtilisation(Document& document, const Subject& subject);
void writeWorking(Document& document, const Subject& subject);
void writeConcreteColumns(Document& document, const Subject& subject);
void writeTakeOff(Document& document, const Subject& subject);
void writeListings(Document& document, const Subject& subject);

} // namespace tesoura::memorial
