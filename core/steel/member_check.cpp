// Resolves each demand onto the section's axes, and works out a resistance the first time that a force calls on it.
#include "core/steel/member_check.h"

#include "core/model/names.h"
#include "core/steel/common/built_up.h"
#include "core/steel/common/elastic_buckling.h"
#include "core/steel/common/interaction.h"
#include "core/steel/common/strengths.h"

#include <algorithm>

namespace tesoura::steel {
namespace {

/// Of the squash load, or of its moment at the least radius of gyration: a smaller force is rounding.
constexpr double roundingNoise = 1e-6;
/// A force that the standard does not cover is secondary up to this part of the one that yields the section.
constexpr double secondaryEffect = 0.1;
/// The part of its axial resistance from which a bar is a strut or a tie, and the limits of slenderness hold.
constexpr double strutFrom = 1e-3;
/// The same for a bar that is also bent: a purlin with a trace of axial force is still a beam.
constexpr double bentStrutFrom = 0.05;

class Refused final : public MemberCheck {
public:
    Refused(const char* why, SteelCode code) : why_(why), code_(code) {}

    Verdict check(const Demand& /*demand*/) override { return {.notChecked = why_}; }

    std::vector<Calculation> explain(const Demand& /*demand*/) override
    {
        return {{msg("Utilisation"), titleOf(code_), {{.title = msg("Not checked: {0}", Text(why_, {}))}}}};
    }

private:
    const char* why_;
    SteelCode code_;
};

class Checker final : public MemberCheck {
public:
    explicit Checker(const Bar& bar)
        : bar_(bar),
          section_(sectionData(bar.profile)),
          subject_(bar_, *section_),
          rules_(rulesOf(bar.code)),
          steelGap_(steelGap(subject_)),
          axis_(rotated({1, 0}, section_->angle)),
          leastForce_(roundingNoise * section_->properties.area * subject_.fy),
          leastMoment_(leastForce_ * subject_.leastRadius()),
          alike_{subject_.bendsAlike(Axis::X), subject_.bendsAlike(Axis::Y)}
    {
    }
    Checker(const Checker&) = delete;
    Checker& operator=(const Checker&) = delete;

    Verdict check(const Demand& demand) override
    {
        const Findings found = examine(demand);
        Verdict verdict = combined(found.shares, rules_);
        if (found.limit.ratio > std::max(1.0, verdict.utilisation)) {
            verdict = {found.limit.ratio, found.limit.mode};
        }
        verdict.notChecked = found.gap;
        return verdict;
    }

    std::vector<Calculation> explain(const Demand& demand) override;

private:
    struct Findings {
        Shares shares;
        Limit limit;
        const char* gap = nullptr;
        bool strut = false;
        bool estimated = false;
    };

    struct Axial {
        Strength strength;
        Limit limit;
    };

    struct Bending {
        Strength section;
        Limit limit;
        double cb = 0; ///< That `least` was found for.
        Strength least;
        double bracedFrom = unlimited; ///< A Cb from which the section is known to govern.
    };

    static Share share(double force, const Strength& strength, Findings& found)
    {
        const Share result(force, strength);
        found.estimated = found.estimated || strength.estimate;
        if (strength.gap && !found.gap && result.ratio > secondaryEffect) {
            found.gap = strength.gap;
        }
        return result;
    }

    /// About the bending axes.
    [[nodiscard]] Vec2 moments(const Demand& demand) const
    {
        // (My, Mx) points to the compressed side, and so turns as a vector does.
        const Vec2 compressed{demand.my, demand.mx};
        return {cross(axis_, compressed), dot(axis_, compressed)};
    }

    [[nodiscard]] Flexure flexureOf(Axis axis, double moment, const Demand& demand) const
    {
        const double cb = axis == Axis::X && demand.cb > 0 ? demand.cb : 1;
        // NBR 8800:1986 takes the gain of a moment gradient by Cm instead.
        return {axis, moment > 0, rules_.interaction == Interaction::SectionAndMember ? std::min(cb, 1.0) : cb};
    }

    Findings examine(const Demand& demand);
    void addAxial(const Demand& demand, bool bent, Findings& found);
    BendingShare bendingShare(const Flexure& flexure, double moment, Findings& found);
    void addShear(const Demand& demand, Findings& found);
    [[nodiscard]] Share freeBending(const Demand& demand) const;

    Bar bar_;
    std::shared_ptr<const SectionData> section_;
    Subject subject_;
    const Rules& rules_;
    const char* steelGap_;
    Vec2 axis_;
    double leastForce_;
    double leastMoment_;
    std::array<bool, 2> alike_;
    Sheet off_;

    std::optional<Axial> tension_;
    std::optional<Axial> compression_;
    std::optional<Strength> squash_;
    std::optional<Vec2> euler_;
    std::array<std::optional<Bending>, 4> bending_;
    std::optional<Strength> shearY_;
    std::optional<Strength> shearX_;
    std::optional<Strength> battens_;
    std::optional<Strength> torsion_;
};

template <typename Value, typename Work>
Value& kept(std::optional<Value>& slot, const Work& work)
{
    if (!slot) {
        slot = work();
    }
    return *slot;
}

Checker::Findings Checker::examine(const Demand& demand)
{
    Findings found{.gap = steelGap_};
    if (!std::isfinite(demand.n + demand.vx + demand.vy + demand.t + demand.mx + demand.my)) {
        found.gap = literal::msg("its forces are not finite numbers");
        return found;
    }
    Shares& s = found.shares;
    const Vec2 moment = moments(demand);
    if (std::abs(moment.x) > leastMoment_) {
        s.x = bendingShare(flexureOf(Axis::X, moment.x, demand), moment.x, found);
    }
    if (std::abs(moment.y) > leastMoment_) {
        s.y = bendingShare(flexureOf(Axis::Y, moment.y, demand), moment.y, found);
    }
    const bool bent = s.x.share.force > 0 || s.y.share.force > 0;
    if (bent && !section_->corners.empty() && !subject_.isSheeted(Axis::X) && bar_.lengths.lb > 0) {
        s.freeBending = freeBending(demand);
    }
    addShear(demand, found);
    if (std::abs(demand.n) > leastForce_) {
        addAxial(demand, bent, found);
    }
    return found;
}

void Checker::addAxial(const Demand& demand, bool bent, Findings& found)
{
    Shares& s = found.shares;
    s.compression = demand.n < 0;
    const Axial& axial =
        s.compression
            ? kept(compression_,
                   [&] { return Axial{compressionStrength(subject_, off_), compressionLimit(subject_, off_)}; })
            : kept(tension_, [&] { return Axial{tensionStrength(subject_, off_), tensionLimit(subject_, off_)}; });
    s.axial = share(std::abs(demand.n), axial.strength, found);
    found.strut = s.axial.ratio > (bent || s.shearY.force > 0 || s.shearX.force > 0 ? bentStrutFrom : strutFrom);
    if (found.strut) {
        found.limit = worse(found.limit, axial.limit);
    }
    if (!s.compression || !bent) {
        return;
    }
    if (rules_.interaction == Interaction::SectionAndMember) {
        s.squash = {s.axial.force, kept(squash_, [&] { return squashStrength(subject_, off_); })};
    }
    if (!demand.secondOrder) {
        const Vec2 euler = kept(euler_, [&] {
            const auto force = [&](Axis axis, double length) {
                return length > 0 ? square(pi / length) * subject_.e * bucklingInertia(subject_, axis, length, off_)
                                  : unlimited;
            };
            return Vec2{force(Axis::X, bar_.lengths.klx), force(Axis::Y, bar_.lengths.kly)};
        });
        s.amplified = true;
        s.x.euler = euler.x;
        s.y.euler = euler.y;
    }
}

BendingShare Checker::bendingShare(const Flexure& flexure, double moment, Findings& found)
{
    const std::size_t axis = flexure.axis == Axis::X ? 0 : 1;
    Bending& bending = kept(bending_[2 * axis + (flexure.positive || alike_[axis] ? 0 : 1)], [&] {
        return Bending{sectionStrength(subject_, flexure, off_), bendingLimit(subject_, flexure.axis, off_)};
    });
    if (bending.cb != flexure.cb && flexure.cb < bending.bracedFrom) {
        const Strength lateral = lateralStrength(subject_, flexure, off_);
        bending.cb = flexure.cb;
        bending.least = weaker(bending.section, lateral);
        if (lateral.value >= bending.section.value && !lateral.gap) {
            bending.bracedFrom = flexure.cb;
        }
    }
    const Strength& strength = flexure.cb < bending.bracedFrom ? bending.least : bending.section;
    const BendingShare result{share(std::abs(moment), strength, found), bending.section.withShear};
    if (result.share.ratio > bentStrutFrom) {
        found.limit = worse(found.limit, bending.limit);
    }
    return result;
}

void Checker::addShear(const Demand& demand, Findings& found)
{
    Shares& s = found.shares;
    const Shape shape = bar_.profile.shape;
    s.round = shape == Shape::RoundTube || shape == Shape::RoundBar;
    s.closed = s.round || (section_->closed && shape != Shape::Drawn);
    if (std::abs(demand.vy) > leastForce_) {
        s.shearY =
            share(std::abs(demand.vy), kept(shearY_, [&] { return shearStrength(subject_, Axis::Y, off_); }), found);
    }
    if (std::abs(demand.vx) > leastForce_) {
        s.shearX =
            share(std::abs(demand.vx), kept(shearX_, [&] { return shearStrength(subject_, Axis::X, off_); }), found);
    }
    if (std::abs(demand.t) > leastMoment_) {
        s.torsion = share(std::abs(demand.t), kept(torsion_, [&] { return torsionStrength(subject_, off_); }), found);
    }
    if (section_->part) {
        const Vec2 shear{demand.vx, demand.vy};
        const double across = std::abs(freeAxis(bar_.profile) == Axis::X ? cross(axis_, shear) : dot(axis_, shear));
        if (across > leastForce_) {
            s.battens = share(across, kept(battens_, [&] { return battenShear(subject_, off_); }), found);
        }
    }
}

Share Checker::freeBending(const Demand& demand) const
{
    const SectionProperties& p = section_->properties;
    const Vec2 slope = Vec2{demand.my * p.ix - demand.mx * p.ixy, demand.mx * p.iy - demand.my * p.ixy} /
                       (p.ix * p.iy - square(p.ixy));
    double stress = 0;
    for (const Vec2 corner : section_->corners) {
        stress = std::max(stress, dot(slope, corner));
    }
    return {stress + std::abs(demand.n) / p.area, {subject_.fy / rules_.gamma}};
}

std::vector<Calculation> Checker::explain(const Demand& demand)
{
    const Findings found = examine(demand);
    const Shares& s = found.shares;
    Sheet sheet(Working::Recording::On);
    std::vector<Calculation> all;
    const auto close = [&](const Text& title) { all.push_back({title, titleOf(bar_.code), sheet.take()}); };

    if (s.axial.force > 0) {
        (s.compression ? compressionStrength : tensionStrength)(subject_, sheet);
        if (found.strut) {
            (s.compression ? compressionLimit : tensionLimit)(subject_, sheet);
        } else {
            sheet.remark({}, msg("The axial force is too small for the limits of slenderness to apply"));
        }
        close(s.compression ? msg("Compression") : msg("Tension"));
    }
    if (s.squash.force > 0) {
        squashStrength(subject_, sheet);
        close(msg("Compression of the section alone"));
    }
    const Vec2 moment = moments(demand);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if ((axis == Axis::X ? s.x : s.y).share.force > 0) {
            const Flexure flexure = flexureOf(axis, axis == Axis::X ? moment.x : moment.y, demand);
            bendingStrength(subject_, flexure, sheet);
            bendingLimit(subject_, axis, sheet);
            close(bendingTitle(flexure));
        }
    }
    for (const Axis along : {Axis::Y, Axis::X}) {
        if ((along == Axis::X ? s.shearX : s.shearY).force > 0) {
            shearStrength(subject_, along, sheet);
            close(shearTitle(along));
        }
    }
    if (s.battens.ratio > 0) {
        battenShear(subject_, sheet);
        close(msg("One part, between battens"));
    }
    if (s.torsion.force > 0) {
        torsionStrength(subject_, sheet);
        close(msg("Torsion"));
    }

    if (section_->angle != 0 && (s.x.share.force > 0 || s.y.share.force > 0)) {
        sheet.step({}, msg("The moments are resolved onto the principal axes"),
                   {"theta", section_->angle, Quantity::Angle});
    }
    recordCombination(s, rules_, sheet);
    const Verdict verdict = check(demand);
    sheet.step({}, msg("Governing: {0}", titleOf(verdict.mode)), {"eta_max", verdict.utilisation});
    if (verdict.notChecked) {
        sheet.remark({}, msg("Not checked: {0}", Text(verdict.notChecked, {})));
    } else if (found.estimated) {
        sheet.remark(
            {},
            msg("A force that the standard does not cover stays within 10 % of first yield, and is added as a secondary effect"));
    }
    close(msg("Utilisation"));
    return all;
}

} // namespace

SteelCode codeFor(const Profile& profile, const SteelSettings& settings)
{
    return isColdFormed(profile.shape) ? settings.coldFormed : settings.rolled;
}

std::unique_ptr<MemberCheck> memberCheck(const Bar& bar)
{
    if (const char* refusal = refusalOf(bar)) {
        return std::make_unique<Refused>(refusal, bar.code);
    }
    return std::make_unique<Checker>(bar);
}

} // namespace tesoura::steel
