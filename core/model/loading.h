// Loads, their cases and their combinations. All values are SI.
#pragma once

#include "core/model/structure.h"

#include <optional>
#include <string>
#include <vector>

namespace tesoura {

struct NodalLoad {
    NodeId node{};
    Vec6 force{};

    bool operator==(const NodalLoad&) const = default;
};

/// A force and a couple on a member, in global axes.
struct PointLoad {
    MemberId member{};
    double at = 0; ///< From node i.
    Vec6 force{};

    bool operator==(const PointLoad&) const = default;
};

/// A projected load acts along a global axis, per length projected normal to that axis.
enum class LoadDirection { GlobalX, GlobalY, GlobalZ, LocalX, LocalY, LocalZ, ProjectedX, ProjectedY, ProjectedZ };

struct DistributedLoad {
    MemberId member{};
    LoadDirection direction = LoadDirection::GlobalY;
    double q1 = 0;
    double q2 = 0;
    double from = 0;          ///< From node i.
    std::optional<double> to; ///< If absent, it runs to node j.

    bool operator==(const DistributedLoad&) const = default;
};

/// Of fixed freedoms, or of the ground under a spring.
struct Settlement {
    NodeId node{};
    Vec6 displacement{};

    bool operator==(const Settlement&) const = default;
};

struct TemperatureLoad {
    MemberId member{};
    double change = 0;    ///< °C
    double gradientY = 0; ///< °C per metre along local y: positive when the +y face is the warmer.
    double gradientZ = 0;

    bool operator==(const TemperatureLoad&) const = default;
};

/// What a case is, which gives its factors when combinations are made (NBR 8800, tables 1 and 2).
enum class LoadKind {
    Unspecified,
    SteelWeight,
    Permanent,        ///< Cast in place or factory-made, such as cladding.
    PermanentGeneral, ///< Finishes and equipment.
    Settlement,
    RoofLive,
    LiveDwelling,
    LiveOffice,
    LiveStorage,
    Wind,
    InternalPressure,
    Temperature,
};

struct LoadCase {
    std::string id;
    std::string title;
    LoadKind kind = LoadKind::Unspecified;
    std::vector<std::string> withWinds; ///< Of an internal pressure: the winds that it goes with; if empty, all.
    double selfWeight = 0;              ///< A factor on the members' own weight, which acts downwards.
    std::vector<NodalLoad> nodal;
    std::vector<PointLoad> point;
    std::vector<DistributedLoad> distributed;
    std::vector<Settlement> settlements;
    std::vector<TemperatureLoad> temperature;

    bool operator==(const LoadCase&) const = default;
};

enum class LimitState { Ultimate, Service };

struct LoadFactor {
    std::string loadCase;
    double factor = 1;

    bool operator==(const LoadFactor&) const = default;
};

struct Combination {
    std::string id;
    std::string title;
    LimitState state = LimitState::Ultimate;
    std::vector<LoadFactor> factors;
    Vec3 notional; ///< Horizontal loads as fractions of this combination's gravity loads: (0.003, 0, 0).

    bool operator==(const Combination&) const = default;
};

} // namespace tesoura
