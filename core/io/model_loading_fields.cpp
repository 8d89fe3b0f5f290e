// The keys of load cases and combinations.
#include "core/io/model_fields.h"
#include "core/model/names.h"

namespace tesoura {
namespace {

void describeForce(Fields& fields, Vec6& force)
{
    for (std::size_t freedom = 0; freedom < freedomCount; ++freedom) {
        fields.number(forceNames[freedom], force[freedom], fields.unit(forceDimension(freedom)));
    }
}

void describeDistributed(Fields& fields, DistributedLoad& load)
{
    fields.id("member", load.member);
    fields.choice("direction", load.direction, {}, Need::Required);
    fields.number("q1", load.q1, fields.unit(dimension::lineLoad), Need::Required);
    if (fields.reading()) {
        load.q2 = load.q1;
    }
    fields.number("q2", load.q2, fields.unit(dimension::lineLoad), load.q1);
    fields.number("from", load.from, fields.unit(dimension::length));
    fields.number("to", load.to, fields.unit(dimension::length));
}

void describeLoadCase(Fields& fields, LoadCase& loadCase)
{
    fields.text("id", loadCase.id, Need::Required);
    fields.text("title", loadCase.title);
    fields.choice("kind", loadCase.kind, LoadKind::Unspecified);
    fields.texts("with_winds", loadCase.withWinds);
    fields.number("self_weight", loadCase.selfWeight, 1);
    fields.list("nodal", loadCase.nodal, [](Fields& keys, NodalLoad& load) {
        keys.id("node", load.node);
        describeForce(keys, load.force);
    });
    fields.list("point", loadCase.point, [](Fields& keys, PointLoad& load) {
        keys.id("member", load.member);
        keys.number("at", load.at, keys.unit(dimension::length), Need::Required);
        describeForce(keys, load.force);
    });
    fields.list("distributed", loadCase.distributed, describeDistributed);
    fields.list("settlements", loadCase.settlements, [](Fields& keys, Settlement& load) {
        keys.id("node", load.node);
        for (const auto& [freedom, name] : namesOf(Freedom{})) {
            keys.number(name, load.displacement[freedom], keys.unit(displacementDimension(freedom)));
        }
    });
    fields.list("temperature", loadCase.temperature, [](Fields& keys, TemperatureLoad& load) {
        keys.id("member", load.member);
        keys.number("change", load.change, 1);
        keys.number("gradient_y", load.gradientY, 1 / keys.unit(dimension::length));
        keys.number("gradient_z", load.gradientZ, 1 / keys.unit(dimension::length));
    });
}

void describeCombination(Fields& fields, Combination& combination)
{
    fields.text("id", combination.id, Need::Required);
    fields.text("title", combination.title);
    fields.choice("state", combination.state, LimitState::Ultimate);
    const auto read = [&](const Json& json) {
        for (const Json& entry : json.entries()) {
            combination.factors.push_back({entry.key, entry.number()});
        }
    };
    const auto write = [&](JsonWriter& json) {
        json.beginObject();
        for (const LoadFactor& factor : combination.factors) {
            writeRounded(json.key(factor.loadCase), factor.factor);
        }
        json.end();
    };
    fields.custom("factors", true, read, write, Need::Required);
    fields.object("notional", combination.notional != Vec3{}, [&](Fields& keys) {
        keys.number("x", combination.notional.x, 1);
        keys.number("y", combination.notional.y, 1);
    });
}

} // namespace

void describeLoading(Fields& fields, Model& model)
{
    fields.list("load_cases", model.loadCases, describeLoadCase);
    fields.list("combinations", model.combinations, describeCombination);
}

} // namespace tesoura
