// Finds room for labels, so that none overlaps another.
#pragma once

#include "core/drawing/drawing.h"

#include <array>
#include <unordered_map>

namespace tesoura::drawing {

/// The corners of a label's box, in order round it, with a margin as a fraction of its height.
std::array<Vec2, 4> labelCorners(const Label& label, double margin = 0);

/// Whether two rectangles, at any angle, share some area.
bool rectanglesOverlap(const std::array<Vec2, 4>& a, const std::array<Vec2, 4>& b);

class LabelRoom {
public:
    /// `cell` is about the width of a label.
    explicit LabelRoom(double cell) : cell_(cell) {}

    /// Takes the label's room and returns true, if it is free.
    bool claim(const Label& label);
    /// Keeps labels off a symbol.
    void reserve(const Box& box);

private:
    bool visit(const std::array<Vec2, 4>& corners, bool take);

    double cell_;
    std::vector<std::array<Vec2, 4>> taken_;
    std::unordered_multimap<std::uint64_t, std::size_t> byCell_;
};

} // namespace tesoura::drawing
