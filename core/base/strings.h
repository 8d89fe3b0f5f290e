// Small operations on UTF-8 text that do not depend on the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tesoura {

/// Without leading and trailing white space, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// ASCII letters in lower case.
std::string lowered(std::string_view text);

/// Lower case and without Latin-1 accents, to compare what people type: "Nó" gives "no".
std::string folded(std::string_view text);

std::vector<std::string_view> split(std::string_view text, char separator);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::size_t characterCount(std::string_view text);

/// The candidate that `word` is most likely a misspelling of, or empty.
std::string_view closestWord(std::string_view word, const std::vector<std::string_view>& candidates);

} // namespace tesoura
