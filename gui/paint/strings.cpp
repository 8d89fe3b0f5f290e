#include "gui/paint/strings.h"

#include "core/base/files.h"

namespace tesoura {

QString qs(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

QString qs(const Text& text)
{
    return qs(text.str());
}

std::filesystem::path toPath(const QString& name)
{
    return pathFromUtf8(name.toStdString());
}

} // namespace tesoura
