// The forces that each member must resist: every ultimate combination, all along it, with the Cb of its segment.
#pragma once

#include "core/design/basis.h"
#include "core/design/span_loads.h"

#include <map>

namespace tesoura::design {

struct LocatedDemand {
    steel::Demand demand;
    std::size_t combination = 0;
    double at = 0;
};

/// Members that share one diagram of moments between braces. Every member is in one segment.
struct Segment {
    std::vector<Piece> pieces;
    double length = 0;
    int bays = 0; ///< Equal lengths between braces; 0 where the braces' places are unknown, and Cb is 1.
};

std::vector<Segment> segmentsOf(const Basis& basis);

/// The basis and the results must outlive it.
class DemandSource {
public:
    DemandSource(const Basis& basis, const frame::Results& results);

    /// Room to work in, which one thread keeps from one call to the next.
    struct Batch {
        std::vector<std::vector<LocatedDemand>> byPiece;
        std::vector<frame::Station> stations;
        std::vector<SpanLoads> loads;
    };

    /// Fills `batch.byPiece` with the demands of one solved combination.
    void collect(const Segment& segment, std::size_t combination, Batch& batch) const;

    /// The ultimate combinations that have a solution.
    [[nodiscard]] const std::vector<std::size_t>& combinations() const { return combinations_; }

private:
    [[nodiscard]] SpanLoads bendingLoads(std::size_t member, const Combination& combination) const;
    [[nodiscard]] LocatedDemand demandAt(const Segment& segment, std::size_t combination, const Batch& batch,
                                         double along, std::size_t& piece) const;
    void applyCb(const Segment& segment, std::size_t combination, Batch& batch) const;

    const Basis* basis_;
    const frame::Results* results_;
    std::vector<std::size_t> combinations_;
    std::vector<std::map<std::string, SpanLoads, std::less<>>> trussLoads_; ///< By member and load case.
};

} // namespace tesoura::design
