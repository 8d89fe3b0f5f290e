#include "core/design/spans.h"

#include <algorithm>
#include <span>

namespace tesoura::design {
namespace {

constexpr double lowestStorey = 2.2; // m; closer holds are girts or lacing, and a shorter post is no column.
constexpr double offPlane = 0.2;

/// The upright members that rise from each support.
std::vector<std::vector<Piece>> postsOf(const Layout& layout)
{
    const Vec3 up = upward(layout.model->space);
    const auto rises = [&](Piece piece) { return layout.upright(piece.member) && dot(layout.heading(piece), up) > 0; };
    std::vector<std::vector<Piece>> posts;
    for (const Joint& joint : layout.joints) {
        for (const Piece first : joint.leaving) {
            const std::optional<Link>& below = layout.after(first.turned());
            const bool carriesOn = below && rises(below->piece.turned());
            if (joint.support == nullptr || carriesOn || layout.model->members[first.member].tensionOnly) {
                continue;
            }
            std::vector<Piece> post;
            for (std::optional<Link> link = Link{first}; link && rises(link->piece); link = layout.after(link->piece)) {
                post.push_back(link->piece);
            }
            if (!post.empty()) {
                posts.push_back(std::move(post));
            }
        }
    }
    return posts;
}

/// The horizontal normal to the vertical plane of a member that is not upright.
Vec3 planeNormal(const Layout& layout, Piece piece)
{
    return unit(cross(layout.heading(piece), upward(layout.model->space)));
}

/// Whether a member meets the end of `piece` from outside its vertical plane.
bool isCrossed(const Layout& layout, Piece piece)
{
    return std::ranges::any_of(layout.joints[layout.to(piece)].leaving, [&](Piece other) {
        return !layout.model->members[other.member].tensionOnly &&
               std::abs(dot(layout.heading(other), planeNormal(layout, piece))) > offPlane;
    });
}

/// Whether a good part of its nodes have diagonals to a second chord in its own vertical plane. Knee braces have none.
bool isTrussChord(const Layout& layout, const Chord& chord)
{
    std::size_t laced = 0;
    for (std::size_t place = 0; place + 1 < chord.pieces.size(); ++place) {
        const Piece piece = chord.pieces[place];
        const auto slopesInPlane = [&](Piece other) {
            return !layout.upright(other.member) && !layout.model->members[other.member].tensionOnly &&
                   std::abs(dot(layout.heading(other), planeNormal(layout, piece))) < offPlane;
        };
        const auto isDiagonal = [&](Piece other) {
            const Joint& far = layout.joints[layout.to(other)];
            const bool leavesChord = layout.members[other.member].chord != layout.members[piece.member].chord;
            return leavesChord && slopesInPlane(other) &&
                   std::ranges::count_if(far.leaving, slopesInPlane) >= (layout.model->space == Space::Plane ? 2 : 3);
        };
        if (!layout.upright(piece.member) && std::ranges::any_of(layout.joints[layout.to(piece)].leaving, isDiagonal)) {
            ++laced;
        }
    }
    return laced > 0 && 5 * laced >= 2 * (chord.pieces.size() - 1);
}

std::vector<Piece> backwards(std::span<const Piece> pieces)
{
    std::vector<Piece> turned;
    for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
        turned.push_back(piece->turned());
    }
    return turned;
}

class SpanFinder {
public:
    explicit SpanFinder(const Basis& basis)
        : basis_(&basis), layout_(&basis.layout), up_(upward(basis.model().space)), bearing_(layout_->joints.size())
    {
        for (const Chord& chord : layout_->chords) {
            trussChord_.push_back(isTrussChord(*layout_, chord));
        }
        for (const std::vector<Piece>& post : postsOf(*layout_)) {
            std::ranges::for_each(post, [&](Piece piece) { bearing_[layout_->to(piece)] = true; });
        }
        const auto lifts = [&](Vec3 direction) { return std::abs(dot(direction, up_)) > offPlane; };
        for (std::size_t node = 0; node < bearing_.size(); ++node) {
            const Support* support = layout_->joints[node].support;
            bearing_[node] =
                bearing_[node] || (support != nullptr && std::ranges::any_of(supportDirections(*support, true), lifts));
        }
    }

    std::vector<Span> find()
    {
        std::vector<bool> taken(layout_->members.size());
        for (std::size_t member = 0; member < taken.size(); ++member) {
            if (!taken[member] && deflects(member)) {
                addWholeSpan(member, taken);
            }
        }
        std::vector<bool> seen(basis_->stretches.all.size());
        for (std::size_t member = 0; member < taken.size(); ++member) {
            for (const Movement movement : {AlongY, AlongZ}) {
                if (const std::size_t stretch = basis_->stretches.byMember[member][movement]; !seen[stretch]) {
                    seen[stretch] = true;
                    addOwnSpan(member, movement);
                }
            }
        }
        return std::move(spans_);
    }

private:
    [[nodiscard]] bool deflects(std::size_t member) const
    {
        return !layout_->upright(member) && basis_->isSteel(member) && !basis_->model().members[member].tensionOnly;
    }
    [[nodiscard]] bool inTruss(Piece piece) const { return trussChord_[layout_->members[piece.member].chord]; }
    /// A post has a limit of its own only if its group gives it one.
    [[nodiscard]] bool isBeam(Piece piece) const
    {
        const Member& member = basis_->model().members[piece.member];
        return member.type == MemberType::Frame && basis_->isSteel(piece.member) && !member.tensionOnly &&
               (!layout_->upright(piece.member) || ownDeflectionLimit(basis_->model(), member));
    }
    [[nodiscard]] Vec3 level(Vec3 vector) const { return vector - dot(vector, up_) * up_; }

    /// Whether something carries the end of a piece: a support, a column or, under a beam, what crosses it.
    [[nodiscard]] bool isBorne(Piece piece) const
    {
        const Hold& hold = basis_->stretches.holds[piece.member][piece.exit()];
        return bearing_[layout_->to(piece)] ||
               (!inTruss(piece) && isCrossed(*layout_, piece) && (hold.holdsBothWays() || hold.holds({0, 1, 0})));
    }

    /// Whether a span that ends with this piece ends in the air.
    [[nodiscard]] bool isTip(Piece piece) const
    {
        const auto goesOn = [&](Piece other) {
            return dot(level(layout_->heading(other)), level(layout_->heading(piece))) > offPlane;
        };
        const bool endsTruss = inTruss(piece) && !isCrossed(*layout_, piece) &&
                               std::ranges::none_of(layout_->joints[layout_->to(piece)].leaving, goesOn);
        return !bearing_[layout_->to(piece)] && (layout_->hangs(piece) || endsTruss);
    }

    /// Appends what follows the last piece in the same direction on plan, up to a bearing.
    void extend(std::vector<Piece>& pieces, std::vector<bool>& taken) const
    {
        constexpr double sameWay = 0.7;
        while (!isBorne(pieces.back())) {
            const std::optional<Link>& link = layout_->after(pieces.back());
            if (!link || taken[link->piece.member] || !deflects(link->piece.member) ||
                dot(planeNormal(*layout_, pieces.back()), planeNormal(*layout_, link->piece)) < sameWay) {
                return;
            }
            taken[link->piece.member] = true;
            pieces.push_back(link->piece);
        }
    }

    void addWholeSpan(std::size_t member, std::vector<bool>& taken)
    {
        std::vector<Piece> pieces{{member, true}};
        taken[member] = true;
        extend(pieces, taken);
        pieces = backwards(pieces);
        extend(pieces, taken);
        const std::array tips{isTip(pieces.front().turned()), isTip(pieces.back())};
        const bool bends = basis_->model().members[member].type == MemberType::Frame;
        if (pieces.size() > 1 || bends || tips[0] != tips[1]) {
            add(pieces, up_, tips);
        }
    }

    void addOwnSpan(std::size_t member, Movement movement)
    {
        const Stretch& stretch = basis_->stretches.of(member, movement);
        const Axes& axes = layout_->members[member].axes;
        const Vec3 across = movement == AlongY ? axes.y : axes.z;
        const auto fits = [&](Piece piece) { return isBeam(piece); };
        const bool moves = basis_->model().space == Space::Three || std::abs(across.z) < 1 - offPlane;
        if (!moves || !stretch.plain || !std::ranges::all_of(stretch.pieces, fits)) {
            return;
        }
        const Vec3 along = reach(stretch.pieces);
        const Vec3 normal = across - dot(across, along) / dot(along, along) * along;
        if (norm(normal) > offPlane) {
            add(stretch.pieces, unit(normal), stretch.freeEnds);
        }
    }

    [[nodiscard]] Vec3 reach(const std::vector<Piece>& pieces) const
    {
        return layout_->position(layout_->to(pieces.back())) - layout_->position(layout_->from(pieces.front()));
    }

    void add(const std::vector<Piece>& pieces, Vec3 direction, std::array<bool, 2> tips)
    {
        // A sloping span is as long as its slope, so that both ways of looking at one beam agree.
        const double length = norm(reach(pieces));
        if (norm(cross(reach(pieces), direction)) > 1e-3) {
            spans_.push_back({tips[0] && !tips[1] ? backwards(pieces) : pieces, direction, length, tips[0] != tips[1]});
        }
    }

    const Basis* basis_;
    const Layout* layout_;
    Vec3 up_;
    std::vector<bool> bearing_;
    std::vector<bool> trussChord_;
    std::vector<Span> spans_;
};

Column columnOn(const Basis& basis, const std::vector<Piece>& post)
{
    Column column{post};
    double height = 0;
    for (std::size_t place = 0; place < post.size(); ++place) {
        const PlacedMember& member = basis.layout.members[post[place].member];
        const Hold& hold = basis.stretches.holds[post[place].member][post[place].exit()];
        height += member.length;
        const bool held = basis.model().space == Space::Plane
                              ? hold.holds(member.axes.toLocal(cross(member.axes.x, {0, 0, 1})))
                              : hold.holdsBothWays();
        if (held || place + 1 == post.size()) {
            column.heads.push_back(post[place]);
        }
        if (held && height >= lowestStorey) {
            column.floors.push_back(place + 1);
        }
        height = held ? 0 : height;
    }
    column.floors.resize(column.floors.size() > 1 ? column.floors.size() : 0);
    return column;
}

} // namespace

std::optional<double> ownDeflectionLimit(const Model& model, const Member& member)
{
    const auto group = std::ranges::find(model.groups, member.group, &Group::name);
    return group == model.groups.end() ? std::nullopt : group->deflectionLimit;
}

std::vector<Column> columnsOf(const Basis& basis)
{
    const Layout& layout = basis.layout;
    std::vector<Column> columns;
    for (const std::vector<Piece>& post : postsOf(layout)) {
        const std::size_t foot = layout.from(post.front());
        const bool endsTruss = std::ranges::any_of(layout.joints[foot].leaving, [&](Piece piece) {
            const Chord& chord = layout.chords[layout.members[piece.member].chord];
            return !layout.upright(piece.member) && isTrussChord(layout, chord);
        });
        const double height = norm(layout.position(layout.to(post.back())) - layout.position(foot));
        if (!endsTruss && height >= lowestStorey && basis.isSteel(post.front().member)) {
            columns.push_back(columnOn(basis, post));
        }
    }
    return columns;
}

std::vector<Span> spansOf(const Basis& basis)
{
    return SpanFinder(basis).find();
}

} // namespace tesoura::design
