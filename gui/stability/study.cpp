#include "gui/stability/study.h"

#include <algorithm>

namespace tesoura::gui {
namespace {

Shape3d shapeOf(const Model& model, const frame::CombinationResult& result)
{
    Shape3d shape(model.members.size());
    std::vector<frame::Station> stations;
    for (std::size_t member = 0; member < shape.size(); ++member) {
        const int steps = model.members[member].type == MemberType::Truss ? 1 : 12;
        result.spans->stations(member, steps, stations);
        const double length = stations.back().at;
        for (int step = 0; step <= steps; ++step) {
            const auto distance = [&](const frame::Station& each) { return std::abs(each.at - length * step / steps); };
            shape[member].push_back(std::ranges::min_element(stations, {}, distance)->displacement);
        }
    }
    return shape;
}

OrderResult orderResult(const Model& model, const frame::Results& results)
{
    OrderResult order{results.combinations.front()};
    if (!order.result.refusal) {
        order.peaks = frame::peaks(model, order.result);
        order.shape = shapeOf(model, order.result);
    }
    return order;
}

} // namespace

Method comparedMethod(const Model& model)
{
    const Method method = model.analysis.method.value_or(Method::Linear);
    return method == Method::Linear ? Method::SecondOrder : method;
}

StabilityStudy studyStability(std::shared_ptr<const Model> shared, const Combination& combination, int modes,
                              const Progress& progress)
{
    const Model& model = *shared;
    StabilityStudy study{.model = std::move(shared), .combination = combination, .method = comparedMethod(model)};
    frame::Options options{.combinations = std::vector{combination}, .progress = progress};
    const frame::Results first = frame::analyse(model, options);
    if (first.mechanism || first.combinations.front().refusal) {
        study.obstacle = first.mechanism ? first.mechanism->description
                                         : msg("Combination \"{0}\" is refused: {1}", combination.id,
                                               *first.combinations.front().refusal);
        return study;
    }
    options.method = Method::SecondOrder;
    const frame::Results second = frame::analyse(model, options);
    study.stability = frame::stability(model, options, first, second);
    options.method = study.method;
    study.first = orderResult(model, first);
    study.second = orderResult(model, study.method == Method::SecondOrder ? second : frame::analyse(model, options));
    study.buckling = frame::buckle(model, {modes, true, options.combinations, progress}).combinations.front();
    return study;
}

} // namespace tesoura::gui
