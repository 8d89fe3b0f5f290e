#include "core/base/number_style.h"

#include "core/base/error.h"
#include "core/base/strings.h"

#include <algorithm>

namespace tesoura {
namespace {

struct NumberCell {
    std::string sign;
    std::string digits; ///< With their points and commas.
    std::string rest;
};

NumberCell parted(std::string_view cell)
{
    std::string text = replaced(trimmed(cell), "−", "-");
    for (const std::string_view noise : {"\u00a0", "\u202f", "'", "’"}) {
        text = replaced(text, noise, " ");
    }
    text = trimmed(text);
    const std::size_t start = std::min(text.find_first_not_of("+- "), text.size());
    const std::size_t end = std::min(text.find_first_not_of("0123456789., ", start), text.size());
    const std::string_view digits = trimmed(std::string_view(text).substr(start, end - start));
    // Spaces may only part thousands.
    const std::vector<std::string_view> groups = split(digits, ' ');
    const bool grouped = std::all_of(groups.begin() + 1, groups.end(), [](std::string_view group) {
        return group.substr(0, group.find_first_of(".,")).size() == 3;
    });
    return {replaced(text.substr(0, start), " ", ""), grouped ? replaced(digits, " ", "") : std::string(digits),
            text.substr(end)};
}

/// Whether `mark` stands only where a thousands separator could.
bool couldGroup(std::string_view digits, char mark)
{
    const std::vector<std::string_view> groups = split(digits.substr(0, digits.find(mark == '.' ? ',' : '.')), mark);
    return groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), [](std::string_view group) { return group.size() == 3; });
}

/// The decimal mark that this number shows by itself, if it does.
std::optional<char> evidentMark(const NumberCell& cell)
{
    const std::size_t last = cell.digits.find_last_of(".,");
    if (last == std::string::npos) {
        return std::nullopt;
    }
    const char mark = cell.digits[last];
    const bool exponent = cell.rest.starts_with('e') || cell.rest.starts_with('E');
    if (exponent || cell.digits.find_first_of(".,") != cell.digits.find(mark) || !couldGroup(cell.digits, mark)) {
        return mark;
    }
    return cell.digits.find(mark) != last ? std::optional(mark == '.' ? ',' : '.') : std::nullopt;
}

} // namespace

NumberStyle::NumberStyle(char separator, std::optional<char> decimalMark)
    : separator_(separator),
      told_(decimalMark),
      pointIsDecimal_(decimalMark == '.'),
      commaIsDecimal_(decimalMark == ',')
{
}

void NumberStyle::observe(std::string_view cell)
{
    const std::optional<char> mark = told_ ? std::nullopt : evidentMark(parted(cell));
    pointIsDecimal_ = pointIsDecimal_ || mark == '.';
    commaIsDecimal_ = commaIsDecimal_ || mark == ',';
}

std::string NumberStyle::plain(std::string_view cell) const
{
    NumberCell number = parted(cell);
    std::optional<char> mark = evidentMark(number);
    if (const std::size_t at = number.digits.find_first_of(".,"); !mark && at != std::string::npos) {
        const char own = number.digits[at];
        if (pointIsDecimal_ != commaIsDecimal_) {
            mark = pointIsDecimal_ ? '.' : ',';
        } else if (!pointIsDecimal_ && separator_ == (own == '.' ? ',' : ';')) {
            mark = own;
        } else {
            throw Error(
                msg("\"{0}\" could have a decimal mark or a thousands separator; say which mark is the decimal one, or "
                    "write it with other than three decimals",
                    trimmed(cell)));
        }
    }
    if (const char grouping = mark == ',' ? '.' : ','; couldGroup(number.digits, grouping)) {
        std::erase(number.digits, grouping);
    }
    return number.sign + replaced(number.digits, ",", ".") + number.rest;
}

} // namespace tesoura
