// The stock profiles and steels that come with the program. resources/catalogues credits their sources.
#pragma once

#include "core/section/profile.h"

#include <string>
#include <vector>

namespace tesoura {

struct CatalogueEntry {
    std::string series; ///< W, HP, CS, CVS, VS, U, Ue, Ue zn, Z90, Z45, Cr, L, L in, U in, I in, TC, TR or BR.
    std::string name;   ///< Its designation.
    Profile profile;
};

const std::vector<CatalogueEntry>& catalogue();

struct SteelGrade {
    std::string name;
    double fy = 0;
    double fu = 0;
    bool confirmed = true; ///< False where the sources disagree: the user should check the mill's certificate.
};

const std::vector<SteelGrade>& steelGrades();

} // namespace tesoura
