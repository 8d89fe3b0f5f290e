// Example II of Rodrigues (2005), on a plan fitted to its results, as the original is lost.
#include "core/design/design.h"
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/optimise/columns.h"
#include "tests/support/expect.h"

namespace tesoura {
namespace {

using test::within;

Model rodriguesTower(const generate::Given& changes)
{
    const Model example = readModel("resources/examples/tower-24.tesoura");
    Recipe recipe = example.recipe.value();
    for (const auto& [name, value] : changes) {
        recipe.parameters[name] = value;
    }
    Model model = generate::generate(recipe);
    model.concrete = example.concrete;
    return model;
}

TEST(RodriguesTower, SwaysAndIsLoadedAsPrinted)
{
    // Tables 8.12 and 8.13 and figure 8.15, with columns of 100 × 30 cm.
    const design::Design checked = design::checkModel(rodriguesTower({{"column-depth", 1.0}}));
    EXPECT_NEAR(checked.results.combinations[1].gammaZ.value(), 1.18, 0.01);
    EXPECT_NEAR(checked.results.combinations[3].gammaZ.value(), 1.12, 0.01);
    EXPECT_THAT(checked.service.at(0).utilisation(), within(0.9658, 0.05));
    EXPECT_THAT(checked.members[2].extremes.compression, within(6360e3, 0.05));
}

TEST(RodriguesTower, ReachesItsOptimumByBothMethods)
{
    const Model example = readModel("resources/examples/tower-24.tesoura");
    const optimise::ColumnOptimum sqp = optimise::optimiseColumns(example);
    for (const optimise::ColumnStatus* status : {&sqp.continuous, &sqp.rounded}) {
        // Table 8.14.
        EXPECT_THAT(status->sizes[0].now.depth * status->sizes[0].now.width, within(1.0079 * 0.30, 0.15));
        EXPECT_LE(status->worstConstraint, 1e-3);
    }
    const optimise::ColumnOptimum interior = optimise::optimiseColumns(example, {optimise::ColumnMethod::Interior});
    EXPECT_THAT(interior.continuous.quantities.cost, within(sqp.continuous.quantities.cost, 0.01));
    EXPECT_THAT(interior.rounded.quantities.cost, within(sqp.rounded.quantities.cost, 0.01));

    // Figure 8.10 shows a saving of 18 %.
    const optimise::ColumnOptimum stepped = optimise::optimiseColumns(rodriguesTower({{"section-changes", 1.0}}));
    EXPECT_NEAR(1 - stepped.rounded.quantities.cost / sqp.rounded.quantities.cost, 0.18, 0.03);
}

} // namespace
} // namespace tesoura
