// The command line, from its words to its exit status.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace tesoura::cli {

/// `words` leaves out the program's name.
int run(std::vector<std::string> words, std::ostream& out, std::ostream& err);

} // namespace tesoura::cli
