// Modal identification: a mode as a sum of the axial modes of each space (Grigoletti, 2008, equations 53 to 55).
#include "core/base/units.h"
#include "core/strip/folds.h"
#include "core/strip/spaces.h"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace tesoura::strip {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr std::size_t mostNodes = 250;

/// The stiffness under uniform compression, in the coordinates whose vector norm is taken. That norm mixes lengths and
/// rotations, so it depends on the unit: published values are in mm. It also counts nodes, so each is weighted by the
/// width that it stands for: any mesh then gives what an even one would.
class AxialProblem {
public:
    AxialProblem(const Pencil& pencil, const CentreLine& strips, double k)
        : pencil_(pencil), system_(pencil), scale_(pencil.size())
    {
        system_.setWaveNumber(k);
        Vector widths(strips.points.size());
        for (const Wall& strip : strips.walls) {
            widths[strip.from] += norm(runOf(strips, strip));
            widths[strip.to] += norm(runOf(strips, strip));
        }
        for (std::size_t node = 0; node < widths.size(); ++node) {
            scale_.segment<freedoms>(static_cast<Index>(freedoms * node)) =
                std::sqrt(widths[node]) * Eigen::Vector4d(1 / si::mm, 1 / si::mm, k / si::mm, 1);
        }
    }

    [[nodiscard]] VectorXd scaled(const Vector& mode) const
    {
        return scale_.cwiseProduct(Eigen::Map<const VectorXd>(mode.data(), scale_.size()));
    }

    /// The length of the coefficients of `basis · coordinates` in that space's buckling modes, each of length 1.
    [[nodiscard]] double share(const MatrixXd& basis, const VectorXd& coordinates) const
    {
        if (basis.cols() == 0) {
            return 0;
        }
        const MatrixXd geometric = reduced(system_.geometric(), basis);
        const Eigen::GeneralizedSelfAdjointEigenSolver<MatrixXd> modes(reduced(system_.elastic(), basis), geometric);
        const MatrixXd shapes = basis * modes.eigenvectors();
        const VectorXd work = geometric * coordinates;
        double sum = 0;
        for (Index mode = 0; mode < shapes.cols(); ++mode) {
            sum += square(modes.eigenvectors().col(mode).dot(work)) * shapes.col(mode).squaredNorm();
        }
        return std::sqrt(sum);
    }

private:
    [[nodiscard]] MatrixXd reduced(const Vector& matrix, const MatrixXd& basis) const
    {
        const MatrixXd own = scale_.cwiseInverse().asDiagonal() * basis;
        MatrixXd forces(own.rows(), own.cols());
        for (Index column = 0; column < own.cols(); ++column) {
            pencil_.multiply(matrix, {own.col(column).data(), pencil_.size()},
                             {forces.col(column).data(), pencil_.size()});
        }
        return own.transpose() * forces;
    }

    const Pencil& pencil_;
    ShiftedSystem system_;
    VectorXd scale_;
};

} // namespace

std::optional<Participation> ModeSpaces::participation(const Vector& mode, double length) const
{
    if (closed() || normals_.size() > mostNodes) {
        return std::nullopt;
    }
    Mesh compressed = mesh_;
    std::ranges::fill(compressed.stresses, 1.0);
    const Pencil axial = assembled(compressed, elastic_, Contraction::InFull);
    AxialProblem problem(axial, mesh_.line, pi / length);

    const auto globals = static_cast<Index>(global_.size());
    const auto distortionals = static_cast<Index>(distortional_.size());
    const auto locals = static_cast<Index>(2 * normals_.size() - folds());
    const auto size = static_cast<Index>(mode.size());
    MatrixXd basis = MatrixXd::Zero(size, globals + distortionals + locals);
    Index column = 0;
    for (const std::vector<Vector>* space : {&global_, &distortional_}) {
        for (const Vector& each : *space) {
            basis.col(column++) = problem.scaled(each).normalized();
        }
    }
    for (std::size_t node = 0; node < normals_.size(); ++node) {
        const auto at = static_cast<Index>(freedoms * node);
        basis(at + Index{rotationFreedom}, column++) = 1;
        if (normals_[node] != Vec2{}) {
            basis(at, column) = normals_[node].x;
            basis(at + 1, column++) = normals_[node].y;
        }
    }
    // The other modes are a null space, which is never singular.
    const Eigen::HouseholderQR<MatrixXd> factors(basis);
    const MatrixXd others =
        factors.householderQ() * MatrixXd::Identity(size, size).rightCols(size - basis.cols()).eval();
    const VectorXd target = problem.scaled(mode);
    const VectorXd pure = factors.solve(target);
    const VectorXd rest = others.transpose() * target;
    const double global = problem.share(basis.leftCols(globals), pure.head(globals));
    const double distortional =
        problem.share(basis.middleCols(globals, distortionals), pure.segment(globals, distortionals));
    const double local = problem.share(basis.rightCols(locals), pure.tail(locals));
    const double other = problem.share(others, rest);
    const double sum = global + distortional + local + other;
    return Participation{global / sum, distortional / sum, local / sum, other / sum};
}

} // namespace tesoura::strip
