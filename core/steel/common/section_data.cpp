// The cache of sections.
#include "core/steel/common/section_data.h"

#include "core/section/outline.h"

#include <mutex>
#include <unordered_map>

namespace tesoura::steel {
namespace {

constexpr std::size_t mostSectionsKept = 8192;

std::size_t profileHash(const Profile& p)
{
    auto hash = static_cast<std::size_t>(p.shape);
    const auto mix = [&](double value) { hash = hash * 1000003 ^ std::hash<double>{}(value); };
    for (const double value : {p.depth, p.width, p.thickness, p.lip, p.flangeThickness, p.pairing.distance}) {
        mix(value);
    }
    for (const Vec2 point : p.drawn.points) {
        mix(point.x + pi * point.y);
    }
    return hash;
}

SectionData studied(const Profile& profile)
{
    SectionData section{.profile = profile, .properties = sectionProperties(profile)};
    const SectionProperties& s = section.properties;
    const bool zed = isZed(profile.shape);
    section.angle = zed ? 0 : s.principal.angle;
    section.ix = zed ? s.ix : s.principal.ix;
    section.iy = zed ? s.iy : s.principal.iy;
    section.fibres = zed ? s.fibres : s.principal.fibres;
    section.closed = profile.shape == Shape::Box || profile.shape == Shape::RectangularTube ||
                     profile.shape == Shape::RoundTube ||
                     (profile.shape == Shape::Drawn && profile.drawn.walls.size() >= profile.drawn.points.size());
    if (zed) {
        const std::vector<Region> regions = outline(profile, 2);
        for (const Vec2 point : regions.front().boundary) {
            section.corners.push_back(point - s.centroid);
        }
    }
    if (isColdFormed(profile.shape) || profile.shape == Shape::RectangularTube) {
        addFlats(section);
    }
    if (isPair(profile)) {
        section.part = sectionData(singlePart(profile));
    }
    return section;
}

} // namespace

bool SectionData::isSymmetric(Axis axis) const
{
    const Symmetry symmetry = properties.symmetry;
    return symmetry == Symmetry::Double || symmetry == Symmetry::Point ||
           symmetry == (axis == Axis::X ? Symmetry::AboutX : Symmetry::AboutY);
}

std::shared_ptr<const SectionData> sectionData(const Profile& profile)
{
    static std::mutex guard;
    static std::unordered_multimap<std::size_t, std::shared_ptr<const SectionData>> kept;
    const std::size_t hash = profileHash(profile);
    {
        const std::lock_guard lock(guard);
        for (auto [entry, end] = kept.equal_range(hash); entry != end; ++entry) {
            if (entry->second->profile == profile) {
                return entry->second;
            }
        }
    }
    // Two threads may study the same section at once, which does no harm.
    auto section = std::make_shared<const SectionData>(studied(profile));
    const std::lock_guard lock(guard);
    if (kept.size() >= mostSectionsKept) {
        kept.clear();
    }
    kept.emplace(hash, section);
    return section;
}

bool isZed(Shape shape)
{
    return shape == Shape::Zed || shape == Shape::LippedZed90 || shape == Shape::LippedZed45;
}

bool isAngle(Shape shape)
{
    return shape == Shape::Angle || shape == Shape::RolledAngle;
}

bool isFlangedI(Shape shape)
{
    return shape == Shape::RolledI || shape == Shape::WeldedI;
}

} // namespace tesoura::steel
