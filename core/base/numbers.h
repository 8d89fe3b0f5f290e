// Numbers as people type and read them. Nothing here depends on the process's locale.
#pragma once

#include "core/base/language.h"
#include "core/base/units.h"

#include <optional>
#include <string>
#include <string_view>

namespace tesoura {

/// A finite number with a decimal point or comma and nothing else: "2,5", "-1.5e3", "+4".
std::optional<double> parseNumber(std::string_view text);

/// What a field takes: a number or a sum such as "20/3" or "2*(1,5+1)", and perhaps a unit, as in "250 cm" or
/// "25 kgf/m²". With no unit it is in `units`. Returns SI, or throws an Error that says what is wrong.
double parseQuantity(std::string_view text, Dimension of, const Units& units);

/// Rounded to significant digits, but never in the integer part, and without trailing zeros. Very large and very
/// small values take a power of ten, as in "3.015×10⁷".
std::string formatNumber(double value, int significantDigits = 4, Language language = currentLanguage());

/// Never gives "-0.00".
std::string formatFixed(double value, int decimals, Language language = currentLanguage());

/// For files and for fields that are edited: a decimal point, and no noise from conversions of units.
std::string formatExact(double value, int significantDigits = 15);

} // namespace tesoura
