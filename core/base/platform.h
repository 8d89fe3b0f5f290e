// What the standard library cannot do. Each function has a branch for POSIX and one for Windows.
#pragma once

#include <cstdio>
#include <filesystem>

namespace tesoura {

/// fopen for any path. Returns null and sets errno if it fails.
std::FILE* openFile(const std::filesystem::path& path, const char* mode);

/// Waits until what was written is on the disk. Returns false and sets errno if it is not.
bool flushToDisk(std::FILE* file);

} // namespace tesoura
