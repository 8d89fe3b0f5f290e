// Runs another program, with no shell between.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace tesoura {

/// A name with no folder is looked for along PATH.
std::optional<std::filesystem::path> findProgram(const std::filesystem::path& name);

/// It is killed when this object goes.
class Process {
public:
    /// Starts it in `folder`, with its output going to the file `log`, and with `settings` ("NAME=value") added to the
    /// environment. Throws an Error if it cannot start.
    Process(const std::filesystem::path& program, std::vector<std::string> arguments,
            const std::filesystem::path& folder, const std::filesystem::path& log,
            std::vector<std::string> settings = {});
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    /// Waits up to this long, and says whether it has ended.
    bool ended(int milliseconds);

private:
    std::intptr_t handle_ = 0; ///< 0 once it has ended.
};

} // namespace tesoura
