// Builds the bases of the pure modes, for open, branched and closed shapes alike.
#include "core/strip/spaces.h"

#include "core/section/integrals.h"
#include "core/strip/folds.h"

#include <algorithm>

namespace tesoura::strip {
namespace {

constexpr double parallel = 1e-3;      // The sine of an angle that is no fold.
constexpr std::size_t mostFolds = 150; // Beyond it, the dense distortional pencil would take seconds.

Vec2 acrossAt(const Vector& mode, std::size_t node)
{
    return {mode[freedoms * node], mode[freedoms * node + 1]};
}

void setAcross(Vector& mode, std::size_t node, Vec2 motion)
{
    mode[freedoms * node] = motion.x;
    mode[freedoms * node + 1] = motion.y;
}

/// The factors on the warpings at the line's points that give the integral of their product with this mode's.
Vector warpingWeights(const CentreLine& line, const Vector& mode)
{
    Vector weights(line.points.size());
    for (const Wall& wall : line.walls) {
        const double sixth = norm(runOf(line, wall)) * wall.thickness / 6;
        const double from = mode[freedoms * wall.from + warpingFreedom];
        const double to = mode[freedoms * wall.to + warpingFreedom];
        weights[wall.from] += sixth * (2 * from + to);
        weights[wall.to] += sixth * (from + 2 * to);
    }
    return weights;
}

double warpingProduct(const CentreLine& line, const Vector& first, const Vector& second)
{
    const Vector weights = warpingWeights(line, first);
    double sum = 0;
    for (std::size_t point = 0; point < weights.size(); ++point) {
        sum += weights[point] * second[freedoms * point + warpingFreedom];
    }
    return sum;
}

/// Adds what is new in `vector` to an orthonormal set, if anything is.
void extend(std::vector<Vector>& set, Vector vector)
{
    const double before = std::sqrt(dot(vector, vector));
    for (int pass = 0; pass < 2; ++pass) {
        for (const Vector& member : set) {
            addScaled(vector, -dot(member, vector), member);
        }
    }
    if (const double after = std::sqrt(dot(vector, vector)); after > 1e-6 * before) {
        std::ranges::for_each(vector, [after](double& value) { value /= after; });
        set.push_back(std::move(vector));
    }
}

/// Of the walls at a point, the one most nearly square to the first.
std::size_t squarest(const CentreLine& line, const std::vector<std::size_t>& walls)
{
    const Vec2 first = runOf(line, line.walls[walls[0]]);
    return std::ranges::max(
        walls, {}, [&](std::size_t wall) { return std::abs(cross(first, unit(runOf(line, line.walls[wall])))); });
}

/// Two walls fix how a fold moves, and one wall how any other point moves along it. Each further wall must agree.
std::vector<Vector> agreements(const CentreLine& line, const std::vector<std::size_t>& walls, bool fold)
{
    const auto direction = [&](std::size_t wall) { return unit(runOf(line, line.walls[wall])); };
    const std::size_t first = walls[0];
    const std::size_t second = fold ? squarest(line, walls) : first;
    std::vector<Vector> rows;
    for (const std::size_t wall : walls) {
        if (wall == first || wall == second) {
            continue;
        }
        Vector& row = rows.emplace_back(line.points.size());
        const auto addSlide = [&](std::size_t index, double factor) {
            const Wall& each = line.walls[index];
            row[each.from] += factor / norm(runOf(line, each));
            row[each.to] -= factor / norm(runOf(line, each));
        };
        addSlide(wall, -1);
        if (fold) {
            const double sine = cross(direction(first), direction(second));
            addSlide(first, cross(direction(wall), direction(second)) / sine);
            addSlide(second, cross(direction(first), direction(wall)) / sine);
        } else {
            addSlide(first, dot(direction(first), direction(wall)));
        }
    }
    return rows;
}

} // namespace

ModeSpaces::ModeSpaces(const CentreLine& sharp, const Mesh& mesh, const Elastic& elastic)
    : sharp_(sharp),
      mesh_(mesh),
      elastic_(elastic),
      full_(assembled(mesh, elastic, Contraction::InFull)),
      meetings_(wallsAtPoints(sharp))
{
    findFolds();
    buildLocal();
    buildGlobal();
    buildDistortional();
}

void ModeSpaces::findFolds()
{
    normals_.resize(mesh_.line.points.size());
    for (const Wall& strip : mesh_.line.walls) {
        normals_[strip.from] = normals_[strip.to] = perpendicular(unit(runOf(mesh_.line, strip)));
    }
    for (std::size_t point = 0; point < sharp_.points.size(); ++point) {
        if (std::ranges::any_of(meetings_[point], [&](std::size_t wall) {
                return std::abs(dot(normals_[point], unit(runOf(sharp_, sharp_.walls[wall])))) > parallel;
            })) {
            folds_.push_back(point);
            normals_[point] = {};
        }
    }
}

void ModeSpaces::buildLocal()
{
    local_ = Pencil(full_.pattern, 2, full_.modulus);
    const Pattern& pattern = full_.pattern;
    for (Vector Pencil::* matrix : {&Pencil::k0, &Pencil::k2, &Pencil::k4, &Pencil::g2}) {
        for (std::size_t column = 0; column < pattern.nodes(); ++column) {
            const Vec2 right = normals_[pattern.row[pattern.start[column]]];
            for (std::size_t block = pattern.start[column]; block < pattern.start[column + 1]; ++block) {
                const Vec2 left = normals_[pattern.row[block]];
                const double* a = &(full_.*matrix)[block * freedoms * freedoms];
                double* reduced = &(local_.*matrix)[block * 4];
                reduced[0] = dot(left, right.x * Vec2{a[0], a[1]} + right.y * Vec2{a[4], a[5]});
                reduced[1] = dot(right, {a[3], a[7]});
                reduced[2] = dot(left, {a[12], a[13]});
                reduced[3] = a[15];
            }
        }
    }
    for (const std::size_t fold : folds_) {
        local_.add(local_.k0, fold, fold, std::array{1.0, 0.0, 0.0, 0.0}); // The freedom that a fold does not use.
    }
}

void ModeSpaces::buildGlobal()
{
    const Warping torsion = warping(mesh_.line);
    Vector shortening(full_.size());
    rigid_.assign(3, shortening);
    for (std::size_t node = 0; node < mesh_.line.points.size(); ++node) {
        const Vec2 arm = mesh_.line.points[node] - torsion.shearCentre;
        const std::size_t at = freedoms * node;
        shortening[at + warpingFreedom] = 1;
        setAcross(rigid_[0], node, {1, 0});
        rigid_[0][at + warpingFreedom] = -arm.x;
        setAcross(rigid_[1], node, {0, 1});
        rigid_[1][at + warpingFreedom] = -arm.y;
        setAcross(rigid_[2], node, perpendicular(arm));
        rigid_[2][at + warpingFreedom] = -torsion.sectorial[node];
        rigid_[2][at + rotationFreedom] = 1;
    }
    // An angle twists without warping, which makes that mode local; a cell twists by shear, which no pure mode has.
    const double area = warpingProduct(sharp_, shortening, shortening);
    const double size = extent(sharp_);
    const auto addGlobal = [&](Vector mode, double scale) {
        for (const Vector& earlier : global_) {
            addScaled(mode, -warpingProduct(sharp_, earlier, mode), earlier);
        }
        if (const double own = std::sqrt(warpingProduct(sharp_, mode, mode)); own > 1e-7 * scale * std::sqrt(area)) {
            addScaled(global_.emplace_back(mode.size()), 1 / own, mode);
        }
    };
    addGlobal(shortening, 1);
    addGlobal(rigid_[0], size);
    addGlobal(rigid_[1], size);
    if (!closed()) {
        addGlobal(rigid_[2], square(size));
    }
    for (Vector& mode : rigid_) {
        addScaled(mode, -warpingProduct(sharp_, global_[0], mode), global_[0]);
    }
}

void ModeSpaces::buildDistortional()
{
    if (folds() < 2 || folds() > mostFolds) {
        return;
    }
    // Distortional warpings carry no force, moment or bimoment: they are what these conditions leave free.
    const std::size_t points = sharp_.points.size();
    std::vector<Vector> set;
    for (std::size_t point = 0; point < points; ++point) {
        for (Vector& row : agreements(sharp_, meetings_[point], normals_[point] == Vec2{})) {
            extend(set, std::move(row));
        }
    }
    for (const Vector& mode : global_) {
        extend(set, warpingWeights(sharp_, mode));
    }
    const std::size_t conditions = set.size();
    for (std::size_t point = 0; point < points; ++point) {
        Vector single(points);
        single[point] = 1;
        extend(set, std::move(single));
    }
    for (std::size_t index = conditions; index < set.size(); ++index) {
        distortional_.push_back(relaxed(vlasovMode(set[index])));
    }
}

Vector ModeSpaces::vlasovMode(const Vector& warping) const
{
    const auto direction = [&](std::size_t wall) { return unit(runOf(sharp_, sharp_.walls[wall])); };
    const auto slide = [&](std::size_t index) {
        const Wall& wall = sharp_.walls[index];
        return (warping[wall.from] - warping[wall.to]) / norm(runOf(sharp_, wall));
    };
    Vector mode(full_.size());
    for (std::size_t strip = 0; strip < mesh_.wallOf.size(); ++strip) {
        const std::size_t wall = mesh_.wallOf[strip];
        const std::size_t origin = sharp_.walls[wall].from;
        for (const std::size_t node : {mesh_.line.walls[strip].from, mesh_.line.walls[strip].to}) {
            setAcross(mode, node, slide(wall) * direction(wall));
            mode[freedoms * node + warpingFreedom] =
                warping[origin] - slide(wall) * norm(mesh_.line.points[node] - sharp_.points[origin]);
        }
    }
    for (const std::size_t fold : folds_) {
        const std::size_t first = meetings_[fold][0];
        const std::size_t second = squarest(sharp_, meetings_[fold]);
        setAcross(mode, fold,
                  perpendicular(slide(second) * direction(first) - slide(first) * direction(second)) /
                      cross(direction(first), direction(second)));
    }
    return mode;
}

Vector ModeSpaces::relaxed(Vector mode) const
{
    ShiftedSystem frame(local_);
    frame.setWaveNumber(0);
    if (folds() < 2 || !frame.factorise(0)) {
        // Walls that all meet at one fold turn freely about it.
        const Vec2 motion = folds_.empty() ? Vec2{} : acrossAt(mode, folds_[0]);
        for (std::size_t node = 0; node < normals_.size(); ++node) {
            setAcross(mode, node, motion);
        }
        return mode;
    }
    const Vector forces = full_.times(full_.k0, mode);
    Vector bending(local_.size());
    for (std::size_t node = 0; node < normals_.size(); ++node) {
        bending[2 * node] = dot(normals_[node], acrossAt(forces, node));
        bending[2 * node + 1] = forces[freedoms * node + rotationFreedom];
    }
    frame.solve(bending);
    for (std::size_t node = 0; node < normals_.size(); ++node) {
        setAcross(mode, node, acrossAt(mode, node) - bending[2 * node] * normals_[node]);
        mode[freedoms * node + rotationFreedom] -= bending[2 * node + 1];
    }
    return mode;
}

Pencil ModeSpaces::reducedTo(const std::vector<Vector>& basis) const
{
    std::vector<Link> links;
    for (std::size_t row = 0; row < basis.size(); ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            links.emplace_back(row, column);
        }
    }
    Pencil reduced({basis.size(), links}, 1, full_.modulus);
    for (Vector Pencil::* matrix : {&Pencil::k0, &Pencil::k2, &Pencil::k4, &Pencil::g2, &Pencil::g4}) {
        Vector forces;
        for (const auto& [row, column] : links) {
            if (column == 0) {
                forces = full_.times(full_.*matrix, basis[row]);
            }
            reduced.add(reduced.*matrix, row, column, std::array{dot(forces, basis[column])});
        }
    }
    return reduced;
}

Pencil ModeSpaces::global() const
{
    return reducedTo(rigid_);
}

Participation ModeSpaces::byFolds(const Vector& mode) const
{
    const Vector frame = relaxed(mode);
    Vector rigid(mode.size());
    for (const Vector& basis : global_) {
        addScaled(rigid, warpingProduct(sharp_, basis, mode), basis);
    }
    const auto distance = [&](const Vector& first, const Vector& second) {
        double sum = 0;
        for (const Wall& strip : mesh_.line.walls) {
            const Vec2 from = acrossAt(first, strip.from) - acrossAt(second, strip.from);
            const Vec2 to = acrossAt(first, strip.to) - acrossAt(second, strip.to);
            sum += norm(runOf(mesh_.line, strip)) * (dot(from, from) + dot(from, to) + dot(to, to));
        }
        return std::sqrt(sum);
    };
    const double global = distance(rigid, Vector(mode.size()));
    const double distortional = distortional_.empty() && folds() <= mostFolds ? 0 : distance(frame, rigid);
    const double local = distance(mode, frame);
    const double sum = global + distortional + local;
    return {global / sum, distortional / sum, local / sum};
}

} // namespace tesoura::strip
