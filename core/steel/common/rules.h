// What a standard is asked, and how it answers. Each standard's folder fills in one Rules.
#pragma once

#include "core/steel/common/section_data.h"
#include "core/steel/common/sheet.h"
#include "core/steel/member_check.h"

#include <limits>

namespace tesoura::steel {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

/// The bar being checked, or one part of a pair between its battens.
struct Subject {
    Subject(const Bar& whole, const SectionData& data);

    const Bar& bar;
    const SectionData& section;
    const Profile& profile;
    const SectionProperties& properties;
    Lengths lengths;
    double e;
    double g;
    double fy;
    bool flexureOnly = false; ///< Torsional modes are left out.

    /// About a principal axis.
    [[nodiscard]] double radius(Axis axis) const;
    [[nodiscard]] double leastRadius() const;
    /// √(E / fy), which scales every limit of slenderness.
    [[nodiscard]] double epsilon() const { return std::sqrt(e / fy); }
    /// Whether sheeting holds it against bending about this axis, which must then lie nearly along the sheeting.
    [[nodiscard]] bool isSheeted(Axis axis) const;
    /// Whether both senses of bending about this axis have the same resistance.
    [[nodiscard]] bool bendsAlike(Axis axis) const
    {
        return section.isSymmetric(axis) && !isSheeted(axis) && profile.springs.empty();
    }
    /// Gives the sheet the symbols of its steel, section and lengths.
    void describe(Sheet& sheet) const;
};

/// Bending about one of SectionData's axes, in one sense.
struct Flexure {
    Axis axis = Axis::X;
    bool positive = true; ///< It compresses +y, or +x.
    double cb = 1;
};

/// The gross section under a Flexure.
struct BentSection {
    double inertia = 0;
    double toCompressed = 0; ///< From the centroid to the outermost fibre.
    double toStretched = 0;

    [[nodiscard]] double wc() const { return inertia / toCompressed; }
    [[nodiscard]] double wt() const { return inertia / toStretched; }
    [[nodiscard]] double w() const { return inertia / std::max(toCompressed, toStretched); }
};

/// It gives the sheet I, W, W_c, W_t and C_b.
BentSection bentSection(const Subject& subject, const Flexure& flexure, Sheet& sheet);

/// A design resistance. The default is that of a limit state that cannot occur.
struct Strength {
    double value = unlimited;
    Mode mode = Mode::None;
    const char* gap = nullptr; ///< What it leaves unchecked.
    bool estimate = false;     ///< The standard gives none: this is first yield, to tell whether the force matters.
    double withShear = 0;      ///< Of a cold-formed section in bending: the value that is combined with shear.
};

/// The lower of the two, with the gap of either. The first wins a tie.
Strength weaker(Strength first, const Strength& second);

/// How near a bar is to a limit that holds whatever the force.
struct Limit {
    double ratio = 0;
    Mode mode = Mode::None;
};

inline Limit worse(const Limit& first, const Limit& second)
{
    return second.ratio > first.ratio ? second : first;
}

enum class Interaction {
    Bilinear,        ///< NBR 8800:2008 and 2024.
    Linear,          ///< NBR 14762.
    SectionAndMember ///< The two equations of NBR 8800:1986.
};

struct Clauses {
    std::string_view elasticBuckling;
    std::string_view builtUp;
    std::string_view compressionSlenderness;
    std::string_view tensionSlenderness; ///< Empty if the standard sets no limit.
    std::string_view interaction;
    std::string_view amplification;
    std::string_view bendingAndShear; ///< Empty if the standard does not combine them.
};

struct Rules {
    /// Why the standard does not cover this shape, or null.
    const char* (*refusal)(Shape shape);
    /// These end in the steps N_t,Rd, N_c,Rd, M_0,Rd, M_FLT,Rd and V_Rd.
    Strength (*tension)(const Subject& subject, Sheet& sheet);
    Strength (*compression)(const Subject& subject, Sheet& sheet);
    /// Every limit state of bending that depends on neither length nor Cb.
    Strength (*sectionBending)(const Subject& subject, const Flexure& flexure, Sheet& sheet);
    Strength (*lateralBending)(const Subject& subject, const Flexure& flexure, Sheet& sheet);
    /// Along the section's own x or y.
    Strength (*shear)(const Subject& subject, Axis along, Sheet& sheet);
    /// The largest width-to-thickness ratios, in bending about an axis or else in compression.
    Limit (*walls)(const Subject& subject, std::optional<Axis> bending, Sheet& sheet);

    double gamma;          ///< On yield in bending, for what is worked out elastically.
    double highestFy;      ///< Of the steels that it covers.
    double spacerFraction; ///< Of the member's slenderness, that a part may have between spacers; 0 for no limit.
    Interaction interaction;
    Clauses clauses;
};

const Rules& rulesOf(SteelCode code);

} // namespace tesoura::steel
