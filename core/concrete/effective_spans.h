// The rigid ends that give concrete beams their effective spans (NBR 6118, 14.6.2.4), which follow the columns' sizes.
#pragma once

#include "core/model/model.h"

#include <span>

namespace tesoura::concrete {

/// The end of a beam on the head of a column. Members are positions in the model's list.
struct BeamSeat {
    std::size_t beam = 0;
    std::size_t end = 0;
    std::size_t column = 0;
    Vec2 direction; ///< Of the beam, in the column's section.
};

/// Of every level, rectangular concrete beam.
std::vector<BeamSeat> beamSeats(const Model& model);

/// Those whose rigid end is that of the effective span already. None if the model does not use effective spans.
std::vector<BeamSeat> effectiveSeats(const Model& model);

/// Makes each rigid from the column's axis to 0.3 of the beam's depth inside the column's face. An L, a U or a polygon
/// counts as its thinnest leg.
void setEffectiveSpans(Model& model, std::span<const BeamSeat> seats);

/// The beams whose rigid end reaches beyond their column's face, as after a column was made smaller by hand.
std::vector<MemberId> overlongRigidEnds(const Model& model);

} // namespace tesoura::concrete
