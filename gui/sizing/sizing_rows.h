// The rows of the sizing table as plain data: the model as it is now, with the latest results.
#pragma once

#include "core/design/design.h"
#include "gui/document/document.h"

#include <array>

namespace tesoura::gui {

/// What can be typed over: the four buckling lengths, then Cb.
inline constexpr std::array givenValues{&BucklingLengths::klx, &BucklingLengths::kly, &BucklingLengths::klz,
                                        &BucklingLengths::lb, &BucklingLengths::cb};

/// Of several members, each number is the largest.
struct SizingRow {
    std::vector<MemberId> members;
    std::string group;
    std::string profile; ///< Empty if its members differ.
    bool locked = false;
    std::array<bool, givenValues.size()> given{};
    bool fromAnalysis = false;

    const design::MemberDesign* governing = nullptr; ///< Null before it is solved.
    const design::MemberDesign* notChecked = nullptr;
    design::Extremes extremes;
    double inTension = 0;
    double inCompression = 0;
    double length = 0;
    std::array<double, givenValues.size()> values{};

    /// Absent unless it fails, or all of it is checked.
    [[nodiscard]] std::optional<double> utilisation() const;
};

/// The rows point into the solution's design.
std::vector<SizingRow> sizingRows(const Model& model, const Solution& solution, bool byGroup);

/// In the order of `givenValues`.
std::array<double, givenValues.size()> valuesUsed(const design::MemberDesign& member);

/// Whether `a` is more of a worry than `b`: it fails by more, or is not checked where `b` passes, or is more used.
bool isWorse(const design::MemberDesign& a, const design::MemberDesign& b);

} // namespace tesoura::gui
