// Catalogues, examples and translations, compiled into the library.
#pragma once

#include <span>
#include <string_view>

namespace tesoura {

struct EmbeddedFile {
    std::string_view path; ///< From the project's root, as in "resources/examples/pavilion.tesoura".
    std::string_view content;
};

std::span<const EmbeddedFile> embeddedFiles();

/// Empty if there is no such file.
inline std::string_view embeddedFile(std::string_view path)
{
    for (const EmbeddedFile& file : embeddedFiles()) {
        if (file.path == path) {
            return file.content;
        }
    }
    return {};
}

} // namespace tesoura
