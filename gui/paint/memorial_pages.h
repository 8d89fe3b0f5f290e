// The memorial on A4 pages, with its cover, contents and page numbers.
#pragma once

#include "core/base/progress.h"
#include "core/memorial/document.h"
#include "gui/paint/page.h"

namespace tesoura::paint {

std::vector<Page> paginate(const memorial::Document& document, const Progress& progress = {});

} // namespace tesoura::paint
