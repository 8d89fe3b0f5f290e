#include "core/solid/hidden_lines.h"

#include "core/solid/prism.h"

#include <HLRAlgo_EdgeIterator.hxx>
#include <HLRAlgo_EdgeStatus.hxx>
#include <HLRAlgo_Projector.hxx>
#include <HLRBRep_PolyAlgo.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS_Shape.hxx>

#include <map>

namespace tesoura::solid {
namespace {

class HiddenLineScene {
public:
    HiddenLineScene(const ModelIndex& index, Vec3 origin) : index_(index), origin_(origin) {}

    void add(std::size_t place)
    {
        const Member& member = index_.model().members[place];
        const double length = index_.length(member);
        TopoDS_Shape& part = parts_[{member.section, std::llround(100 * length / si::mm)}];
        if (part.IsNull()) {
            part = prism(index_.section(member).profile, length);
            triangulate(part, radians(46));
        }
        const TopoDS_Shape placed = part.Moved(placementOf(index_, member, origin_));
        remover_->Load(placed);
        // A silhouette is reported with its face, and any other line with its edge.
        for (const TopAbs_ShapeEnum kind : {TopAbs_EDGE, TopAbs_FACE}) {
            for (TopExp_Explorer each(placed, kind); each.More(); each.Next()) {
                owners_.Bind(each.Current(), static_cast<int>(place));
            }
        }
    }

    void look(Vec3 right, Vec3 up, std::vector<Edge>& edges, const Progress& progress)
    {
        if (parts_.empty()) {
            return;
        }
        const Vec3 towards = cross(right, up);
        remover_->Projector(
            HLRAlgo_Projector(gp_Ax2({}, {towards.x, towards.y, towards.z}, {right.x, right.y, right.z})));
        remover_->Update();
        const auto projected = [&](const gp_XYZ& point) {
            const Vec3 at = origin_ + Vec3{point.X(), point.Y(), point.Z()} * si::mm;
            return Vec2{dot(at, right), dot(at, up)};
        };
        for (remover_->InitHide(); remover_->MoreHide(); remover_->NextHide()) {
            progress.check();
            HLRAlgo_EdgeStatus status;
            TopoDS_Shape source;
            Standard_Boolean smooth = false;
            Standard_Boolean seam = false;
            Standard_Boolean outline = false;
            Standard_Boolean silhouette = false;
            const HLRAlgo_BiPoint::PointsT& ends = remover_->Hide(status, source, smooth, seam, outline, silhouette);
            const Vec2 from = projected(ends.Pnt1);
            const Vec2 along = projected(ends.Pnt2) - from;
            if ((smooth && !outline && !silhouette) || !owners_.IsBound(source)) {
                continue;
            }
            HLRAlgo_EdgeIterator visible;
            for (visible.InitVisible(status); visible.MoreVisible(); visible.NextVisible()) {
                Standard_Real start = 0;
                Standard_Real end = 0;
                Standard_ShortReal tolerance = 0;
                visible.Visible(start, tolerance, end, tolerance);
                if ((end - start) * norm(along) > 0.01 * si::mm) {
                    edges.push_back(
                        {from + start * along, from + end * along, static_cast<std::size_t>(owners_(source))});
                }
            }
        }
    }

private:
    const ModelIndex& index_;
    Vec3 origin_; ///< Near the structure, which may stand at UTM coordinates.
    std::map<std::pair<std::string, long long>, TopoDS_Shape> parts_;
    TopTools_DataMapOfShapeInteger owners_;
    Handle(HLRBRep_PolyAlgo) remover_ = new HLRBRep_PolyAlgo;
};

} // namespace

std::vector<Edge> visibleEdges(const Model& model, const std::vector<std::size_t>& members, Vec3 right, Vec3 up,
                               const Progress& progress)
{
    std::vector<Edge> edges;
    if (members.empty()) {
        return edges;
    }
    const ModelIndex index(model);
    const auto projected = [&](NodeId node) {
        return Vec2{dot(index.position(node), right), dot(index.position(node), up)};
    };
    withKernel([&] {
        HiddenLineScene scene(index, index.position(model.members[members.front()].i));
        for (const std::size_t place : members) {
            progress.check();
            const Member& member = model.members[place];
            if (index.section(member).profile.shape == Shape::Generic) {
                edges.push_back({projected(member.i), projected(member.j), place});
            } else {
                scene.add(place);
            }
        }
        scene.look(right, up, edges, progress);
    });
    return edges;
}

} // namespace tesoura::solid
