#include "core/concrete/effective_spans.h"

#include "core/concrete/lifts.h"

#include <algorithm>
#include <map>

namespace tesoura::concrete {
namespace {

/// Measures seats, with each column's section worked out once.
class SeatGauge {
public:
    explicit SeatGauge(const Model& model) : model_(model) {}

    const CrossSection& column(const BeamSeat& seat)
    {
        const Member& member = model_.members[seat.column];
        const auto found = sections_.find(member.section);
        return found != sections_.end() ? found->second : sections_[member.section] = crossSection(profileOf(member));
    }

    double rigidEnd(const BeamSeat& seat)
    {
        if (!isConcrete(profileOf(model_.members[seat.column]).shape)) {
            return 0;
        }
        const CrossSection& section = column(seat);
        const double face =
            section.doublySymmetric() ? section.outline.exitDistance({}, seat.direction) : section.leastSide / 2;
        return std::max(face - 0.3 * profileOf(model_.members[seat.beam]).depth, 0.0);
    }

private:
    [[nodiscard]] const Profile& profileOf(const Member& member) const
    {
        return std::ranges::find(model_.sections, member.section, &Section::id)->profile;
    }

    const Model& model_;
    std::map<std::string_view, CrossSection> sections_;
};

double rigidLengthAt(const Model& model, const BeamSeat& seat)
{
    return model.members[seat.beam].ends[seat.end].rigidLength;
}

} // namespace

std::vector<BeamSeat> beamSeats(const Model& model)
{
    const ModelIndex index(model);
    const Vec3 up = upward(model.space);
    std::map<NodeId, std::size_t> columnUnder;
    for (std::size_t place = 0; place < model.members.size(); ++place) {
        if (const Member& member = model.members[place]; isColumn(index, member)) {
            columnUnder[dot(index.axes(member).x, up) > 0 ? member.j : member.i] = place;
        }
    }
    std::vector<BeamSeat> seats;
    for (std::size_t place = 0; place < model.members.size() && !columnUnder.empty(); ++place) {
        const Member& beam = model.members[place];
        const Vec3 along = index.axes(beam).x;
        if (index.section(beam).profile.shape != Shape::ConcreteRectangle || std::abs(dot(along, up)) > 0.1) {
            continue;
        }
        for (const std::size_t end : {0U, 1U}) {
            if (const auto column = columnUnder.find(end == 0 ? beam.i : beam.j); column != columnUnder.end()) {
                const Axes axes = index.axes(model.members[column->second]);
                seats.push_back({place, end, column->second, unit(inSection(axes, along))});
            }
        }
    }
    return seats;
}

std::vector<BeamSeat> effectiveSeats(const Model& model)
{
    std::vector<BeamSeat> seats = beamSeats(model);
    SeatGauge gauge(model);
    std::erase_if(seats, [&](const BeamSeat& seat) {
        return std::abs(rigidLengthAt(model, seat) - gauge.rigidEnd(seat)) > 1e-3;
    });
    const bool used = std::ranges::any_of(seats, [&](const BeamSeat& seat) { return rigidLengthAt(model, seat) > 0; });
    return used ? seats : std::vector<BeamSeat>{};
}

void setEffectiveSpans(Model& model, std::span<const BeamSeat> seats)
{
    if (seats.empty()) {
        return;
    }
    SeatGauge gauge(model);
    const ModelIndex index(model);
    for (const BeamSeat& seat : seats) {
        Member& beam = model.members[seat.beam];
        // However large the columns, some of the beam is left to bend.
        beam.ends[seat.end].rigidLength = std::min(gauge.rigidEnd(seat), 0.4 * index.length(beam));
    }
}

std::vector<MemberId> overlongRigidEnds(const Model& model)
{
    std::vector<MemberId> beams;
    SeatGauge gauge(model);
    for (const BeamSeat& seat : beamSeats(model)) {
        const MemberId beam = model.members[seat.beam].id;
        if (rigidLengthAt(model, seat) > gauge.column(seat).outline.extent(seat.direction) / 2 + 1e-3 &&
            (beams.empty() || beams.back() != beam)) {
            beams.push_back(beam);
        }
    }
    return beams;
}

} // namespace tesoura::concrete
