// One neutral document behind PDF, HTML and DOCX. It holds no markup: every text in it is plain.
#pragma once

#include "core/base/working.h"
#include "core/drawing/drawing.h"
#include "core/drawing/schedule.h"
#include "core/memorial/picture.h"

#include <variant>

namespace tesoura::memorial {

using drawing::Cell;
using drawing::Row;
using drawing::Table;
using drawing::Tone;

/// The text area of an A4 page, in mm.
inline constexpr Vec2 textArea{175, 252};
inline constexpr Vec2 logoRoom{60, 30};

struct Heading {
    int level = 1; ///< 1 for a chapter, 2 for a section.
    Text text;
    std::string number; ///< As in "3.2".
};

struct Paragraph {
    Text text;
};

struct List {
    std::vector<Text> items;
};

/// A box that stands out.
struct Notice {
    Tone tone = Tone::Plain;
    Text title;
    std::vector<Text> items;
};

struct Figure {
    Text caption;
    drawing::Drawing drawing; ///< In mm, from the origin to `size`.
    Vec2 size;
};

/// A table's title is its caption; one with none is not numbered.
using Block = std::variant<Heading, Paragraph, List, Notice, Table, Figure, Calculation>;

struct Cover {
    Text kind; ///< "Calculation memorial"
    std::string title;
    std::string company;
    std::vector<std::pair<Text, std::string>> facts;
    std::optional<Picture> logo;
    std::vector<std::string> signatory; ///< The lines under the signature.
};

struct Document {
    Language language = Language::English;
    Cover cover;
    Text runningHead;
    Text runningFoot;
    std::vector<Block> blocks;

    // These number what they add, and leave out what is empty.
    void chapter(const Text& title);
    void section(const Text& title);
    void paragraph(const Text& text);
    void list(std::vector<Text> items);
    void notice(Tone tone, const Text& title, std::vector<Text> items = {});
    void table(Table table);
    /// The drawing is in mm, anywhere. It is reduced if it is too large for the page.
    void figure(const Text& caption, const drawing::Drawing& drawing);
    void calculation(Calculation calculation);
    /// Takes back the heading of a chapter under which nothing was added.
    void dropEmptyChapter();

private:
    int chapters_ = 0;
    int sections_ = 0;
    int tables_ = 0;
    int figures_ = 0;
};

/// The title of a calculation, with its standard.
Text headingOf(const Calculation& calculation);

} // namespace tesoura::memorial
