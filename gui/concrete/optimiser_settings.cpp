#include "gui/concrete/optimiser_settings.h"

#include "core/base/error.h"
#include "core/concrete/cost.h"
#include "gui/paint/strings.h"
#include "gui/widgets/quantity_edit.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <algorithm>

namespace tesoura::gui {
namespace {

void requirePrice(double price)
{
    if (price < 0) {
        throw Error(msg("A price cannot be negative"));
    }
}

QuantityEdit* priceField(const char* name, double& price, const std::function<void()>& changed)
{
    auto* const field = new QuantityEdit;
    field->setObjectName(name);
    field->setValue(price);
    field->edited = [&price, changed](double value) {
        requirePrice(value);
        price = value;
        changed();
    };
    return field;
}

QuantityEdit* sideField(const char* name, double& side, const std::function<void()>& changed)
{
    auto* const field = new QuantityEdit(dimension::length, {LengthUnit::Centimetre});
    field->setObjectName(name);
    field->setValue(side);
    field->edited = [&side, changed](double value) {
        if (value <= 0) {
            throw Error(msg("A side must be positive"));
        }
        side = value;
        changed();
    };
    return field;
}

/// Emptying it takes the class off the list.
QuantityEdit* classField(ConcreteSettings& settings, double fck, const std::function<void()>& changed)
{
    const auto isThis = [fck](const ConcretePrice& price) { return std::abs(price.fck - fck) < 1; };
    auto* const field = new QuantityEdit;
    field->setObjectName(QString("price-C%1").arg(qRound(fck / si::MPa)));
    const std::vector<ConcretePrice> prices = concrete::concretePrices(settings);
    if (const auto found = std::ranges::find_if(prices, isThis); found != prices.end()) {
        field->setValue(found->perM3);
    }
    const auto set = [&settings, isThis, fck, changed](std::optional<double> value) {
        std::vector<ConcretePrice> list = concrete::concretePrices(settings);
        std::erase_if(list, isThis);
        if (value) {
            requirePrice(*value);
            list.insert(std::ranges::lower_bound(list, fck, {}, &ConcretePrice::fck), {fck, *value});
        } else if (list.empty()) {
            throw Error(msg("At least one class of concrete needs a price"));
        }
        settings.prices = std::move(list);
        changed();
    };
    field->edited = set;
    field->emptied = [set] { set(std::nullopt); };
    return field;
}

QGroupBox* classPrices(ConcreteSettings& settings, const std::function<void()>& changed)
{
    std::vector<double> classes;
    for (int fck = 20; fck * si::MPa <= concrete::strongestConcrete(settings.code); fck += fck < 60 ? 5 : 10) {
        classes.push_back(fck * si::MPa);
    }
    for (const ConcretePrice& price : settings.prices) {
        if (std::ranges::none_of(classes, [&](double fck) { return std::abs(price.fck - fck) < 1; })) {
            classes.insert(std::ranges::lower_bound(classes, price.fck), price.fck);
        }
    }
    auto* const box = new QGroupBox(ui("Price of concrete, per m³"));
    auto* const grid = new QGridLayout(box);
    for (int place = 0; const double fck : classes) {
        grid->addWidget(new QLabel("C" + qs(toText(fck / si::MPa))), place / 2, 2 * (place % 2));
        grid->addWidget(classField(settings, fck, changed), place / 2, 2 * (place % 2) + 1);
        ++place;
    }
    return box;
}

} // namespace

QWidget* makeOptimiserSettings(ConcreteSettings& settings, const std::function<void()>& changed)
{
    auto* const page = new QWidget;
    auto* const form = new QFormLayout(page);
    form->setContentsMargins({});
    form->addRow(ui("Smallest side"), sideField("min-side", settings.minSide, changed));
    form->addRow(ui("Largest side"), sideField("max-side", settings.maxSide, changed));
    auto* const strength = new QCheckBox(ui("Choose fck too, among those priced"));
    strength->setObjectName("optimise-fck");
    strength->setToolTip(ui("Each concrete that columns are made of is one band of storeys"));
    strength->setChecked(settings.optimiseFck);
    QObject::connect(strength, &QCheckBox::toggled, page, [&settings, changed](bool on) {
        settings.optimiseFck = on;
        changed();
    });
    form->addRow(strength);
    form->addRow(ui("Price of steel, per kg"), priceField("price-steel", settings.steelPricePerKg, changed));
    form->addRow(ui("Price of formwork, per m²"), priceField("price-formwork", settings.formworkPricePerM2, changed));
    form->addRow(classPrices(settings, changed));
    return page;
}

} // namespace tesoura::gui
