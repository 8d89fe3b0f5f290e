// The parts of a Word document that hold its words.
#pragma once

#include "core/memorial/document.h"

namespace tesoura {

/// What word/document.xml holds. Figure n, counted from 1, is related to it as "png<n>" and "svg<n>", and the logo,
/// header and footer as "logo", "header" and "footer".
std::string docxBody(const memorial::Document& document);
std::string docxHeader(const memorial::Document& document);
std::string docxFooter(const memorial::Document& document);

} // namespace tesoura
