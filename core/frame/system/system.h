// A structure with its first-order stiffness factorised, or the mechanism that prevents it.
#pragma once

#include "core/frame/results.h"
#include "core/frame/system/assembly.h"

namespace tesoura::frame {

class System {
public:
    System(const Model& model, double stiffnessFactor);
    /// Of a model that differs little from the original's, whose factor it borrows.
    System(const Model& model, double stiffnessFactor, const System& original);

    [[nodiscard]] const Structure& structure() const { return structure_; }
    [[nodiscard]] const std::optional<Mechanism>& mechanism() const { return mechanism_; }
    /// First order, unloaded, with every member taut.
    [[nodiscard]] const Elements& elements() const { return elements_; }
    [[nodiscard]] const std::shared_ptr<const Factor>& factor() const { return factor_; }
    [[nodiscard]] bool borrowsFactor() const { return borrowed_; }
    /// Afterwards it can only factorise.
    void dropFactor() { factor_.reset(); }

    [[nodiscard]] Factor newFactor() const { return Factor(structure_.freedoms().pattern); }
    /// Returns how many buckling loads these elements are past, by Wittrick and Williams's count.
    int factorise(const Elements& elements, Factor& factor, std::span<const Coupling> couplings = {}) const;

    /// The first-order stiffness with these members slack, from a copy of its other parts that is assembled once.
    void factoriseSlack(const std::vector<bool>& slack, Factor& factor, std::span<const Coupling> couplings = {}) const;

private:
    void formFirstOrder();
    void assembleUnbraced();
    void hold(const std::vector<int>& equations, std::span<double> values) const;
    void factoriseWith(const std::vector<int>& held, double tolerance, Factor& factor) const;
    [[nodiscard]] std::optional<ByEquation> freeMotion(const Factor& factor) const;
    [[nodiscard]] bool onlySpins(const ByEquation& values) const;
    void pinSpins(Factor& factor);
    void searchMechanism(Factor& factor);

    Structure structure_;
    Elements elements_;
    ByEquation scales_;
    std::vector<int> pins_;        ///< Equations held by springs, to stop spins that nothing resists and nothing feels.
    std::vector<double> unbraced_; ///< The assembled stiffness with every brace slack, if there are braces.
    std::shared_ptr<const Factor> factor_;
    std::optional<Mechanism> mechanism_;
    bool borrowed_ = false;
};

/// "node 3 (ux, uy), node 4 (uy)": the nodes that move most.
Text movingNodes(const Structure& structure, const ByNode& motion);

} // namespace tesoura::frame
