// The library's texts as Qt's.
#pragma once

#include "core/base/text.h"

#include <QString>
#include <filesystem>

namespace tesoura {

template <>
inline Text toText(const QString& value)
{
    return Text::verbatim(value.toStdString());
}

QString qs(std::string_view utf8);
/// In the current language.
QString qs(const Text& text);

std::filesystem::path toPath(const QString& name);

/// A translated text for the window: msg() as a QString.
template <typename... Arguments>
QString ui(const char* source, const Arguments&... arguments)
{
    return qs(msg(source, arguments...));
}

} // namespace tesoura
