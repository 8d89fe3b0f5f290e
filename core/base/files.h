// Reading files, and writing them so that a failure leaves the old one whole.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace tesoura {

inline constexpr std::size_t largestFileBytes = std::size_t{128} << 20;

std::filesystem::path pathFromUtf8(std::string_view text);
std::string utf8(const std::filesystem::path& path);

/// In lower case, with its dot.
std::string fileEnding(const std::filesystem::path& path);

/// The bytes of a file. Throws an Error that names it.
std::string readFile(const std::filesystem::path& path, std::size_t largest = largestFileBytes);

/// Writes beside `path`, flushes to the disk, and renames. Throws an Error that names the file and the cause.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// The same, for libraries that want a file's name: `write` is given the temporary one, and throws if it fails.
void replaceFile(const std::filesystem::path& path, const std::function<void(const std::filesystem::path&)>& write);

/// A new, private folder that is removed with all that it holds.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

} // namespace tesoura
