// A whole model analysed and checked. The table, the drawings and the memorial print this and compute nothing.
#pragma once

#include "core/base/progress.h"
#include "core/base/working.h"
#include "core/frame/results.h"
#include "core/model/model.h"
#include "core/steel/member_check.h"

#include <optional>
#include <string>
#include <vector>

namespace tesoura::concrete {
struct Building;
}

namespace tesoura::design {

enum class Status { Passes, Fails, NotChecked };

struct MemberLengths {
    double length = 0;
    double klx = 0;
    double kly = 0;
    double klz = 0;
    double lb = 0;

    bool operator==(const MemberLengths&) const = default;
};

/// Over the ultimate combinations, anywhere along the member.
struct Extremes {
    double tension = 0;
    double compression = 0; ///< Positive.
    double moment = 0;
    double shear = 0;
};

struct MemberDesign {
    Status status = Status::NotChecked;
    /// The worst ratio, with 1 as the limit. Absent if the member is not checked; one that fails in what could be
    /// checked has it, and has `notChecked` too.
    std::optional<double> utilisation;
    double inTension = 0; ///< The worst ratio where the member is in tension.
    double inCompression = 0;
    Text governing;
    std::string_view governingKey; ///< For JSON.
    std::size_t combination = 0;   ///< In Design::results: the one that governs.
    double at = 0;                 ///< Where, from node i.
    Text notChecked;               ///< The reason, or empty.
    Text standard;
    MemberLengths lengths;
    Extremes extremes;
    int position = 0;     ///< In the take-off; 0 for concrete.
    steel::Demand demand; ///< The forces and Cb that govern.
};

/// A displacement at a point of a member, by its position in the model's list, taken along `weight`.
struct Gauge {
    std::size_t member = 0;
    double at = 0;
    Vec3 weight;
};

/// The deflection of a whole span, or a drift. Of the spans or columns of one group, only the worst is listed.
struct ServiceCheck {
    Text what;
    std::vector<MemberId> members;
    std::size_t combination = 0;
    double value = 0;
    double limit = 0;
    std::vector<Gauge> gauges; ///< `value` is their sum.

    [[nodiscard]] double utilisation() const { return value / limit; }
};

struct Position {
    int number = 0;
    std::string section; ///< Its name, as sectionName() gives it.
    std::string material;
    std::vector<MemberId> members;
    double length = 0;
    double mass = 0;
    double paintedArea = 0;
    double cost = 0;
};

struct Design {
    frame::Results results;            ///< Of the combinations as they were checked, notional loads included.
    std::vector<MemberDesign> members; ///< In the model's order.
    std::vector<ServiceCheck> service;
    std::vector<Position> takeOff;
    double mass = 0; ///< Of the steel; so are the next three.
    double paintedArea = 0;
    double cost = 0;
    std::optional<double> massPerArea; ///< If the model gives its covered area.
    double stiffnessFactor = 1;        ///< That the ultimate combinations were analysed with.
    std::optional<Text> unsolved;      ///< The mechanism, or the first refused combination. It is in `warnings` too.
    std::vector<Text> assumptions;     ///< How it was analysed and checked, for the memorial.
    std::vector<Text> warnings;        ///< What was not checked, or is wrong, in the model as a whole.
    std::shared_ptr<const concrete::Building> concrete; ///< Null if there are no concrete columns.

    /// The largest utilisation, service checks included.
    [[nodiscard]] double worst() const;
    /// Fails if anything does, or is unsolved; otherwise NotChecked if any member is.
    [[nodiscard]] Status status() const;
};

/// Whether a utilisation is within the limit.
constexpr bool passes(double utilisation)
{
    return utilisation <= 1 + 1e-9;
}

/// As a whole percentage to show. One that fails is never rounded down to 100.
double percent(double utilisation);

/// One line: the mass, the worst utilisation, and how many fail or are not checked.
Text summaryOf(const Design& design);

/// The model must be valid. With a mechanism, every member is not checked and the take-off still stands.
Design checkModel(const Model& model, const Progress& progress = {});

/// The working of one member, by its position in the model's list, in its governing combination.
std::vector<Calculation> explainMember(const Model& model, const Design& design, std::size_t member);

} // namespace tesoura::design
