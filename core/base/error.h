// The one exception of the library. Its text names the place and the cause.
#pragma once

#include "core/base/text.h"

#include <stdexcept>

namespace tesoura {

enum class ErrorKind {
    Input,      ///< Bad input or usage.
    Output,     ///< A file could not be written.
    Unsolvable, ///< A mechanism, or a load past the critical one.
    NotFound,   ///< A search ended with no design, or a run with no result.
    Cancelled,
};

class Error : public std::runtime_error {
public:
    explicit Error(Text text, ErrorKind kind = ErrorKind::Input);

    [[nodiscard]] const Text& text() const { return text_; }
    [[nodiscard]] ErrorKind kind() const { return kind_; }

    /// The same error, with "place: " before its text.
    [[nodiscard]] Error at(const Text& place) const;

private:
    Text text_;
    ErrorKind kind_;
};

} // namespace tesoura
