// A view while it is being drawn: what is in sight, the colours, and the strokes that its parts share.
#pragma once

#include "core/drawing/view_labels.h"
#include "core/drawing/view_scene.h"

namespace tesoura::drawing {

struct ViewColours {
    Colour paper;
    Colour faint;
    Colour support;
    Colour brace;
    Colour load;
    Colour positive;
    Colour negative;
    Colour shape;
    Colour number;
};

ViewColours viewColours(bool dark);

class ViewSketch {
public:
    ViewSketch(const Scene& of, const ViewOptions& with);

    const Scene& scene;
    const Model& model;
    const ViewOptions& options;
    const ViewColours colours;
    const double mm;
    std::vector<Vec2> points;         ///< By node.
    std::vector<std::size_t> members; ///< Those in sight.
    std::vector<bool> memberInSight;
    std::vector<bool> nodeInSight;

    /// So many members are in sight that they are drawn as bare hairlines.
    [[nodiscard]] bool crowded() const;
    /// There is room for the symbols of nodes and member ends.
    [[nodiscard]] bool roomy() const;

    [[nodiscard]] Vec2 project(Vec3 point) const { return options.projection(point); }
    [[nodiscard]] Vec2 from(std::size_t member) const { return points[scene.ends()[member][0]]; }
    [[nodiscard]] Vec2 to(std::size_t member) const { return points[scene.ends()[member][1]]; }
    /// In the model's units; `digits` are significant.
    [[nodiscard]] std::string number(double value, Dimension of, int digits = 3) const;
    [[nodiscard]] std::string quantity(double value, Dimension of) const;

    /// What is added next goes on this layer.
    void begin(std::string_view layer);
    void add(Item item) { items_->push_back(std::move(item)); }
    void reserve(std::size_t items) { items_->reserve(items_->size() + items); }
    void line(Vec2 start, Vec2 end, const Pen& pen) { items_->emplace_back(Line{start, end, pen}); }
    void dot(Vec2 at, double radiusMm, const Pen& pen, std::optional<Colour> fill);
    void arrow(Vec2 tail, Vec2 tip, Colour colour, double headMm = 1.9);
    /// A force or a couple that points at `at`. Returns where its label goes, and in which direction from there.
    std::pair<Vec2, Vec2> forceArrow(Vec2 at, Vec3 direction, double lengthMm, Colour colour);
    std::pair<Vec2, Vec2> coupleArrow(Vec2 at, Vec3 axis, Colour colour);

    /// Labels are placed when the drawing is finished, those of higher rank first.
    void labelBeside(Vec2 at, Vec2 direction, std::string text, std::optional<Colour> colour, double rank,
                     bool bold = false);
    /// Along a member, `clearMm` off its line, if it is long enough.
    void labelAlong(std::size_t member, std::string text, std::optional<Colour> colour, double rank,
                    double clearMm = 0.9, bool bold = false);
    void keepClear(Vec2 centre, double radiusMm);

    [[nodiscard]] Drawing finish();

private:
    struct Wish {
        double rank = 0;
        Label label;
        Vec2 anchor;
        Vec2 direction; ///< Beside a point: where to try first. Along a member: the member.
        std::optional<double> clear;
    };

    void findWhatIsInSight();
    bool place(Wish& wish);

    Drawing drawing_;
    std::vector<Item>* items_ = nullptr;
    std::vector<Wish> wishes_;
    LabelRoom room_;
};

/// mm: at most one pixel on any screen, which is painted many times faster than a wider line.
inline constexpr double hairline = 0.13;

/// Ranks of labels; within one, a fraction is added for the size of the value.
namespace label_rank {
inline constexpr double profile = 0;
inline constexpr double value = 2;
inline constexpr double number = 4;
inline constexpr double extreme = 6;
} // namespace label_rank

constexpr Colour translucent(Colour colour, std::uint8_t alpha)
{
    return {colour.red, colour.green, colour.blue, alpha};
}

/// With no colour, in ink.
void sketchMembers(ViewSketch& sketch, std::optional<Colour> colour);
void sketchJoints(ViewSketch& sketch);
void sketchNames(ViewSketch& sketch);
void sketchSupports(ViewSketch& sketch);
void sketchLoads(ViewSketch& sketch);
void sketchDiagram(ViewSketch& sketch);
void sketchShape(ViewSketch& sketch, const Motion& motion, double scale);
void sketchDeflection(ViewSketch& sketch);
void sketchReactions(ViewSketch& sketch);
void sketchUtilisation(ViewSketch& sketch);

} // namespace tesoura::drawing
