// The rotating log, for maintainers: it is in English, and silent until it is started.
#pragma once

#include <filesystem>
#include <string_view>

namespace tesoura {

/// Keeps tesoura.log and three older files of 1 MiB in `folder`. Returns false if it cannot write there.
bool startLog(const std::filesystem::path& folder);

/// The user's folder for the program's state: XDG_STATE_HOME, ~/.local/state or LOCALAPPDATA.
std::filesystem::path stateFolder();

void logInfo(std::string_view line);
void logError(std::string_view line);

} // namespace tesoura
