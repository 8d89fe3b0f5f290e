#include "core/optimise/column_space.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/concrete/cost.h"

#include <algorithm>
#include <map>
#include <set>

namespace tesoura::optimise {
namespace {

constexpr double sideStep = 5 * si::cm;
constexpr double strengthStep = 5 * si::MPa;

/// The bounds are drawn in to multiples of the step, where there is one between them.
ColumnDimension columnDimension(Text name, double start, double lower, double upper, double step)
{
    if (lower > upper * (1 + 1e-9)) {
        throw Error(msg("{0}: the largest size allowed is under the smallest", name));
    }
    const double low = std::ceil(lower / step - 1e-6) * step;
    const double high = std::floor(upper / step + 1e-6) * step;
    return low > high ? ColumnDimension{std::move(name), upper, upper, upper, step}
                      : ColumnDimension{std::move(name), std::clamp(start, low, high), low, high, step};
}

/// How many level legs lie in the depth.
double legsInDepth(Shape shape)
{
    return shape == Shape::ConcreteU ? 2 : 1;
}

template <typename Item>
std::string unusedId(const std::vector<Item>& items, const std::string& wanted)
{
    std::string id = wanted;
    for (int count = 2; std::ranges::count(items, id, &Item::id) > 0; ++count) {
        id = wanted + " #" + std::to_string(count);
    }
    return id;
}

/// A name that opens with the class, as "C35 1-12" does, follows the strength.
std::string concreteName(const Material& old, double fck)
{
    const auto className = [](double strength) { return "C" + formatExact(strength / si::MPa, 6); };
    const std::string was = className(*old.fck);
    return old.id.starts_with(was) ? className(fck) + old.id.substr(was.size()) : old.id;
}

bool usesMaterial(const Model& model, const std::string& id)
{
    return std::ranges::count(model.members, id, &Member::material) > 0;
}

} // namespace

ColumnSpace::ColumnSpace(const Model& model) : given_(&model), working_(model), lifts_(concrete::findLifts(model))
{
    if (lifts_.empty()) {
        throw Error(msg("The model has no concrete columns to optimise"));
    }
    seats_ = concrete::effectiveSeats(model);
    findSets();
    findBands();
    findStackings();
    for (const ColumnDimension& dimension : dimensions_) {
        const bool free = dimension.upper > dimension.lower * (1 + 1e-9);
        variableOf_.push_back(free ? std::optional(variables_.size()) : std::nullopt);
        if (free) {
            variables_.push_back(dimension);
        }
    }
}

void ColumnSpace::findSets()
{
    const ModelIndex index(given());
    std::map<std::pair<std::string, std::string>, std::size_t> known;
    for (std::size_t lift = 0; lift < lifts_.size(); ++lift) {
        const Member& member = given().members[lifts_[lift].member];
        const auto [entry, added] = known.try_emplace({member.group, member.section}, sets_.size());
        if (added) {
            const Section& section = index.section(member);
            ColumnSet set{toText(member.group.empty() ? sectionName(section) : member.group), section.profile};
            const auto group = std::ranges::find(given().groups, member.group, &Group::name);
            addDimensions(set, group == given().groups.end() ? Group{} : *group);
            sets_.push_back(std::move(set));
            working_.sections.push_back(
                {unusedId(working_.sections, "set " + std::to_string(sets_.size())), section.profile});
        }
        sets_[entry->second].lifts.push_back(lift);
        working_.members[lifts_[lift].member].section = working_.sections[given().sections.size() + entry->second].id;
    }
}

void ColumnSpace::addDimensions(ColumnSet& set, const Group& group)
{
    const ConcreteSettings& settings = given().concrete;
    const Profile& p = set.profile;
    set.first = dimensions_.size();
    if (group.locked || group.barCount > 0 || p.shape == Shape::ConcretePolygon) {
        return;
    }
    const double least = std::max(group.minSide.value_or(settings.minSide), concrete::leastSideAllowed(settings.code));
    const double most = group.maxSide.value_or(settings.maxSide);
    set.maxDepth = std::min(most, group.maxDepth.value_or(most));
    set.maxWidth = std::min(most, group.maxWidth.value_or(most));
    const auto add = [&](const Text& what, double start, double lower, double upper) {
        dimensions_.push_back(columnDimension(Text::joined({set.name, what}), start, lower, upper, sideStep));
    };
    if (p.shape == Shape::ConcreteCircle) {
        add(msg("diameter"), p.depth, least, std::min(set.maxDepth, set.maxWidth));
    } else if (p.shape == Shape::ConcreteRectangle) {
        add(msg("depth"), p.depth, least, set.maxDepth);
        add(msg("width"), p.width, least, set.maxWidth);
    } else {
        // With outstands for variables, every point between the bounds is a true L or U.
        const double legs = legsInDepth(p.shape);
        add(msg("outstand along y"), p.depth - legs * p.flangeThickness, sideStep, set.maxDepth - legs * least);
        add(msg("outstand along x"), p.width - p.thickness, sideStep, set.maxWidth - least);
        add(msg("thickness of the level leg"), p.flangeThickness, least, (set.maxDepth - sideStep) / legs);
        add(msg("thickness of the upright leg"), p.thickness, least, set.maxWidth - sideStep);
    }
    set.count = dimensions_.size() - set.first;
}

void ColumnSpace::findBands()
{
    const ModelIndex index(given());
    const ConcreteSettings& settings = given().concrete;
    const std::vector<ConcretePrice> prices = concrete::concretePrices(settings);
    for (const concrete::Lift& lift : lifts_) {
        const Member& member = given().members[lift.member];
        const std::size_t material = index.ofMaterial(member.material);
        const Material& old = given().materials[material];
        if (const Text fault = concrete::outsideClasses(settings.code, *old.fck); !fault.empty()) {
            throw Error(fault).at(toText(old.id));
        }
        const auto group = std::ranges::find(given().groups, member.group, &Group::name);
        if (!settings.optimiseFck || (group != given().groups.end() && group->locked)) {
            continue;
        }
        const auto band =
            static_cast<std::size_t>(std::ranges::find(bands_, material, &ConcreteBand::material) - bands_.begin());
        if (band == bands_.size()) {
            bands_.push_back({material, dimensions_.size()});
            dimensions_.push_back(columnDimension(
                msg("fck of {0}", old.id), *old.fck, std::max(prices.front().fck, concrete::weakestConcrete),
                std::min(prices.back().fck, concrete::strongestConcrete(settings.code)), strengthStep));
            // Beams of the same concrete keep theirs: their cost is not counted.
            Material own = old;
            own.id = unusedId(working_.materials, "band " + std::to_string(bands_.size()));
            working_.materials.push_back(std::move(own));
        }
        working_.members[lift.member].material = working_.materials[given().materials.size() + band].id;
    }
}

void ColumnSpace::findStackings()
{
    const ModelIndex index(given());
    std::vector<std::size_t> setOf(lifts_.size());
    for (std::size_t set = 0; set < sets_.size(); ++set) {
        std::ranges::for_each(sets_[set].lifts, [&](std::size_t lift) { setOf[lift] = set; });
    }
    std::set<std::tuple<std::size_t, std::size_t, long>> known;
    for (std::size_t lift = 0; lift < lifts_.size(); ++lift) {
        const std::optional<std::size_t> below = lifts_[lift].below;
        if (!below || setOf[lift] == setOf[*below] || sets_[setOf[lift]].count + sets_[setOf[*below]].count == 0) {
            continue;
        }
        const Axes upper = index.axes(given().members[lifts_[lift].member]);
        const Axes lower = index.axes(given().members[lifts_[*below].member]);
        const Vec2 y = unit(concrete::inSection(upper, lower.y));
        if (known.emplace(setOf[lift], setOf[*below], std::lround(1000 * std::abs(y.y))).second) {
            stackings_.push_back({setOf[lift], setOf[*below], y, {0, 1}});
            stackings_.push_back({setOf[lift], setOf[*below], perpendicular(y), {1, 0}});
        }
    }
}

std::vector<std::size_t> ColumnSpace::variablesOf(const ColumnSet& set) const
{
    std::vector<std::size_t> own;
    for (std::size_t dimension = set.first; dimension < set.first + set.count; ++dimension) {
        if (variableOf_[dimension]) {
            own.push_back(*variableOf_[dimension]);
        }
    }
    return own;
}

Point ColumnSpace::start() const
{
    Point point(variables_.size());
    std::ranges::transform(variables_, point.begin(), &ColumnDimension::start);
    return point;
}

double ColumnSpace::valueOf(std::size_t dimension, const Point& point) const
{
    return variableOf_[dimension] ? point[*variableOf_[dimension]] : dimensions_[dimension].start;
}

Profile ColumnSpace::profile(const ColumnSet& set, const Point& point) const
{
    Profile p = set.profile;
    if (set.count > 0) {
        p.depth = valueOf(set.first, point);
        p.width = valueOf(set.first + (set.count > 1 ? 1 : 0), point);
    }
    if (set.count == 4) {
        p.flangeThickness = valueOf(set.first + 2, point);
        p.thickness = valueOf(set.first + 3, point);
        p.depth += legsInDepth(p.shape) * p.flangeThickness;
        p.width += p.thickness;
    }
    return p;
}

Material ColumnSpace::concreteOf(const ConcreteBand& band, const Point& point) const
{
    Material material = given().materials[band.material];
    const double fck = valueOf(band.dimension, point);
    const ConcreteCode code = given().concrete.code;
    const double stiffer = concrete::analysisModulus(code, fck) / concrete::analysisModulus(code, *material.fck);
    material.e *= stiffer;
    material.g *= stiffer;
    material.fck = fck;
    return material;
}

Model ColumnSpace::trial(const Point& point) const
{
    Model model = working_;
    for (std::size_t set = 0; set < sets_.size(); ++set) {
        model.sections[given().sections.size() + set].profile = profile(sets_[set], point);
    }
    for (std::size_t band = 0; band < bands_.size(); ++band) {
        Material& material = model.materials[given().materials.size() + band];
        const std::string id = material.id;
        material = concreteOf(bands_[band], point);
        material.id = id;
    }
    concrete::setEffectiveSpans(model, seats_);
    return model;
}

Model ColumnSpace::finished(const Point& point) const
{
    Model model = trial(point);
    const auto rename = [&](std::string Member::* field, const std::string& from, const std::string& to) {
        for (Member& member : model.members) {
            member.*field = member.*field == from ? to : member.*field;
        }
    };
    model.sections = given().sections;
    for (const ColumnSet& set : sets_) {
        Profile tidy = profile(set, point);
        for (double* length : {&tidy.depth, &tidy.width, &tidy.thickness, &tidy.flangeThickness}) {
            // As a designation gives it, so that the section is found again when the file is read.
            *length = std::round(*length / si::mm * 1e3) / 1e3 * si::mm;
        }
        const std::string id = set.count > 0 ? sectionFor(model, tidy) : "";
        for (const std::size_t lift : set.lifts) {
            const std::size_t member = lifts_[lift].member;
            model.members[member].section = set.count > 0 ? id : given().members[member].section;
        }
    }
    std::erase_if(model.sections, [&](const Section& section) {
        const auto uses = [&](const Model& one) {
            return std::ranges::count(one.members, section.id, &Member::section) > 0;
        };
        return uses(given()) && !uses(model);
    });

    model.materials = given().materials;
    for (std::size_t band = 0; band < bands_.size(); ++band) {
        const Material& old = given().materials[bands_[band].material];
        Material material = concreteOf(bands_[band], point);
        if (std::abs(*material.fck - *old.fck) > 1) {
            std::erase_if(model.materials,
                          [&](const Material& one) { return one.id == old.id && !usesMaterial(model, old.id); });
            material.id = unusedId(model.materials, concreteName(old, *material.fck));
            model.materials.push_back(material);
        }
        rename(&Member::material, working_.materials[given().materials.size() + band].id, material.id);
    }
    return model;
}

} // namespace tesoura::optimise
