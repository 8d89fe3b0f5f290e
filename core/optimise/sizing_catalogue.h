// The profiles that sizing chooses from: the program's, the user's own, and which of them a supplier stocks.
#pragma once

#include "core/section/properties.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tesoura::optimise {

struct StockEntry {
    std::string series;
    std::string name; ///< Its designation.
    Profile profile;
    bool stocked = false;
    bool own = false; ///< It is not in the program's catalogue.

    bool operator==(const StockEntry&) const = default;
};

using Stock = std::vector<StockEntry>;

/// The program's catalogue, with nothing marked as stocked.
Stock standardStock();

/// Adds the profiles of a CSV table and takes its marks. Its columns are the designation and, optionally, the series
/// and whether it is stocked; with no such column, all that it lists is. Throws an Error that names the line.
Stock withTable(Stock stock, std::string_view bytes);
/// The same, from a file that the Error names.
Stock withFile(Stock stock, const std::filesystem::path& path);

/// The user's own profiles and marks, as a table that withTable() reads.
std::string stockTable(const Stock& stock);

/// In the order of their first entries.
std::vector<std::string> seriesIn(const Stock& stock);

/// A series may be narrowed to a size, as in "U 150".
bool isOf(const StockEntry& entry, const std::string& series);

struct Candidate {
    std::string name;
    Profile profile;
    SectionProperties properties;
    bool stocked = false;
};

struct CandidateFilter {
    std::vector<std::string> series; ///< If empty, every profile of the same shape as the present one.
    std::optional<double> maxDepth;
    bool stockedOnly = false;
};

/// What could stand in for `present`, lightest first. It is among them itself, unless the filter bars it. A pair stays
/// a pair, with its battens and its width; only parts too wide for that width get a larger one.
std::vector<Candidate> candidatesFor(const Profile& present, const Stock& stock, const CandidateFilter& filter = {});

/// The next candidate that is heavier, or lighter.
std::optional<Profile> nextProfile(const Profile& present, const std::vector<Candidate>& candidates, bool heavier);

} // namespace tesoura::optimise
