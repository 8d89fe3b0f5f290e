// The Tesoura library, for other programs. This is its only installed header.
//
// All values are in m, N, Pa, kg and radians. Bad input, and a structure that cannot be solved, throw a
// std::runtime_error that names the place and the cause. Later releases add to this header and never take from it.
#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace tesoura::v1 {

std::string version();

/// ux, uy, uz, rx, ry, rz; or fx, fy, fz, mx, my, mz.
using Components = std::array<double, 6>;

struct MemberForces {
    double axialAtI = 0; ///< Tension is positive.
    double axialAtJ = 0;
    double maxAbsMoment = 0;
};

/// The maps are by the ids of nodes and members.
struct CombinationResults {
    std::string id;
    std::string refusal; ///< If it is not empty, it says why there is no solution, and the maps are empty.
    std::map<int, Components> displacements;
    std::map<int, Components> reactions;
    std::map<int, MemberForces> members;
};

struct MemberCheck {
    std::string section;
    std::optional<double> utilisation; ///< 1 is the limit. Absent if the member is not checked.
    std::string governing;
    std::string notChecked; ///< The reason, if any part of the check could not be made.
};

struct Check {
    bool passes = false; ///< Only if everything was checked, and is within its limit.
    double mass = 0;
    std::map<int, MemberCheck> members;
    std::vector<std::string> warnings;
};

/// A model. It never changes: an edit gives another, and copies are cheap.
class Structure {
public:
    static Structure open(const std::filesystem::path& path);
    /// From the text of a model file.
    static Structure parse(const std::string& text);
    /// The kinds, and the parameters with their units, are those of `tesoura-cli generate`.
    static Structure generate(const std::string& kind, const std::map<std::string, double>& parameters = {});

    [[nodiscard]] std::string text() const;
    void save(const std::filesystem::path& path) const;

    [[nodiscard]] Structure withProfile(const std::vector<int>& members, const std::string& designation) const;
    /// With the lightest catalogue profiles that pass, as far as there are any: check() the result.
    [[nodiscard]] Structure sized() const;

    /// The methods are those of `tesoura-cli analyse`.
    [[nodiscard]] std::vector<CombinationResults> analyse(const std::string& method = "linear") const;
    [[nodiscard]] Check check() const;

private:
    struct Data;
    explicit Structure(Data data);

    std::shared_ptr<const Data> data_;
};

struct SectionProperties {
    double area = 0;
    double ix = 0;
    double iy = 0;
    double ixy = 0;
    double j = 0;
    double cw = 0;
};

SectionProperties propertiesOf(const std::string& designation);

/// Elastic, under uniform compression, by finite strips. Absent where the section has no such mode.
struct CriticalStresses {
    std::optional<double> local;
    std::optional<double> distortional;
};

CriticalStresses criticalStressesOf(const std::string& designation, double elasticModulus = 200e9);

} // namespace tesoura::v1
