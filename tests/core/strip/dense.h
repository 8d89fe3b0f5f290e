// The same matrices as dense ones, solved the usual way: the reference of tests and the baseline of the benchmark.
#pragma once

#include "core/strip/pencil.h"

#include <Eigen/Eigenvalues>

namespace tesoura::test {

class DensePencil {
public:
    explicit DensePencil(const strip::Pencil& pencil)
    {
        const auto size = static_cast<Eigen::Index>(pencil.size());
        for (const strip::Vector* blocks : {&pencil.k0, &pencil.k2, &pencil.k4, &pencil.g2, &pencil.g4}) {
            Eigen::MatrixXd& matrix = matrices_.emplace_back(size, size);
            for (Eigen::Index column = 0; column < size; ++column) {
                strip::Vector single(pencil.size());
                single[static_cast<std::size_t>(column)] = 1;
                pencil.multiply(*blocks, single, {matrix.col(column).data(), pencil.size()});
            }
        }
    }

    /// From Kg x = μ K x, whose largest μ is the inverse of the lowest critical stress. No modes are computed.
    [[nodiscard]] double lowestStress(double length) const
    {
        const double q = square(pi / length);
        const Eigen::MatrixXd elastic = matrices_[0] + q * (matrices_[1] + q * matrices_[2]);
        const Eigen::MatrixXd geometric = q * (matrices_[3] + q * matrices_[4]);
        const Eigen::GeneralizedSelfAdjointEigenSolver<Eigen::MatrixXd> solver(geometric, elastic,
                                                                               Eigen::EigenvaluesOnly);
        return 1 / solver.eigenvalues().maxCoeff();
    }

private:
    std::vector<Eigen::MatrixXd> matrices_;
};

} // namespace tesoura::test
