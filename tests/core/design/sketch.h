// Small models for the tests of checking and sizing, drawn by their points.
#pragma once

#include "core/model/model.h"
#include "core/section/designation.h"

#include <algorithm>

namespace tesoura::test {

/// A welded I whose properties have closed forms.
struct Girder {
    static constexpr const char* name = "PS 300x150x10x6";
    static constexpr double area = (2 * 150 * 10 + 280 * 6) * si::mm2;
    static constexpr double ix = (150 * 27e6 - 144 * 21.952e6) / 12 * si::mm4;
    static constexpr double zx = (1500 * 290 + 6 * 280 * 280 / 4.0) * si::mm3;
    static constexpr double ei = 200e9 * ix;
};

/// It has one steel of 250 MPa, a case "G", and that case in an ultimate combination "U" and a service one "S".
struct Sketch {
    explicit Sketch(Space space = Space::Plane)
    {
        model.space = space;
        model.materials = {{.id = "steel", .fy = 250 * si::MPa, .fu = 400 * si::MPa}};
        model.loadCases = {{.id = "G"}};
        model.combinations = {{.id = "U", .factors = {{"G", 1}}},
                              {.id = "S", .state = LimitState::Service, .factors = {{"G", 1}}}};
        model.analysis.method = Method::Linear;
    }

    Node& node(Vec3 at)
    {
        const auto found =
            std::ranges::find_if(model.nodes, [&](const Node& one) { return norm(one.position - at) < 1e-9; });
        return found != model.nodes.end() ? *found : model.nodes.emplace_back(Node{nextNodeId(model), at});
    }

    /// Members from point to point, like `pen`. Returns the place of the first.
    std::size_t draw(const std::vector<Vec3>& points, const char* profile = Girder::name)
    {
        const std::size_t first = model.members.size();
        for (std::size_t point = 1; point < points.size(); ++point) {
            Member member = pen;
            member.id = nextMemberId(model);
            member.i = node(points[point - 1]).id;
            member.j = node(points[point]).id;
            member.section = sectionFor(model, parseDesignation(profile));
            model.members.push_back(member);
        }
        return first;
    }

    /// A straight line in equal pieces.
    std::size_t line(Vec3 from, Vec3 to, int pieces = 1, const char* profile = Girder::name)
    {
        std::vector<Vec3> points;
        for (int point = 0; point <= pieces; ++point) {
            points.push_back(from + (to - from) * point / pieces);
        }
        return draw(points, profile);
    }

    void fix(Vec3 at, std::initializer_list<Freedom> freedoms)
    {
        Support support{node(at).id};
        std::ranges::for_each(freedoms,
                              [&](Freedom freedom) { support.fixed[freedom] = hasFreedom(model.space, freedom); });
        model.supports.push_back(support);
    }
    void pin(Vec3 at) { fix(at, {Ux, Uy, Uz}); }
    void clamp(Vec3 at) { fix(at, {Ux, Uy, Uz, Rx, Ry, Rz}); }

    void push(Vec3 at, Vec6 force) { model.loadCases[0].nodal.push_back({node(at).id, force}); }

    /// Downwards, on every member from this place on.
    void spread(double load, std::size_t first = 0)
    {
        const LoadDirection up = model.space == Space::Plane ? LoadDirection::GlobalY : LoadDirection::GlobalZ;
        for (std::size_t member = first; member < model.members.size(); ++member) {
            model.loadCases[0].distributed.push_back({model.members[member].id, up, -load, -load});
        }
    }

    Model model;
    Member pen{.material = "steel"};
};

inline Sketch simpleBeam(double span, int pieces = 1, const char* profile = Girder::name)
{
    Sketch sketch;
    sketch.line({}, {span, 0}, pieces, profile);
    sketch.pin({});
    sketch.fix({span, 0}, {Uy});
    return sketch;
}

/// In the plane of X and the vertical, through `origin`. The bottom chord is drawn first, and then the top one.
inline void drawPrattTruss(Sketch& sketch, int panels, double panel, double depth, Vec3 origin = {})
{
    const Vec3 up = depth * upward(sketch.model.space);
    const auto bottom = [&](int point) { return origin + Vec3{point * panel, 0, 0}; };
    sketch.pen.type = MemberType::Truss;
    sketch.pen.group = "bottom";
    sketch.line(bottom(0), bottom(panels), panels, "TC 88.9x4");
    sketch.pen.group = "top";
    sketch.line(bottom(0) + up, bottom(panels) + up, panels, "TC 88.9x4");
    sketch.pen.group = "web";
    for (int point = 0; point <= panels; ++point) {
        sketch.draw({bottom(point), bottom(point) + up}, "TC 60.3x3");
        if (point < panels) {
            const int high = 2 * point < panels ? point : point + 1;
            sketch.draw({bottom(high) + up, bottom(2 * point + 1 - high)}, "TC 60.3x3");
        }
    }
}

} // namespace tesoura::test
