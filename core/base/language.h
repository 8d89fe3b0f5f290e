// The languages of the program, and the look-up of translations.
#pragma once

#include <optional>
#include <string_view>

namespace tesoura {

enum class Language { English, Portuguese };

/// The language of the window and of messages. Documents are given their own.
Language currentLanguage();
void setCurrentLanguage(Language language);

/// Reads "en", "pt_BR", "pt-BR.UTF-8" and the like.
std::optional<Language> languageNamed(std::string_view name);
std::string_view languageName(Language language);

/// From LANGUAGE, LC_ALL, LC_MESSAGES and LANG.
Language environmentLanguage();

/// The entry of translations/ for an English text, or that text.
std::string_view translate(std::string_view source, Language language);

} // namespace tesoura
