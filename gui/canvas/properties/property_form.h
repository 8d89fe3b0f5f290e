// A form whose fields each show what several parts have in common, and set it in all of them.
#pragma once

#include "core/model/model.h"

#include <QStringList>
#include <QWidget>
#include <functional>

class QComboBox;
class QFormLayout;

namespace tesoura::gui {

class Workspace;

template <typename Value>
struct Binding {
    /// Absent where the parts differ.
    std::function<std::optional<Value>()> common;
    std::function<void(Model&, const Value&)> set;
};

/// Some parts of the model, of one kind.
template <typename Part>
struct Subject {
    /// Copies of them as they are now.
    std::function<std::vector<Part>&()> copies;
    std::function<void(Model&, const std::function<void(Part&)>&)> change;

    /// `field` returns a reference to one field of a part.
    template <typename Field>
    auto of(Field field) const
    {
        using Value = std::remove_cvref_t<std::invoke_result_t<Field, Part&>>;
        return as<Value>([field](Part& part) { return std::invoke(field, part); },
                         [field](Part& part, const Value& value) { std::invoke(field, part) = value; });
    }

    template <typename Value>
    Binding<Value> as(std::function<Value(Part&)> get, std::function<void(Part&, const Value&)> put) const
    {
        const auto common = [copies = copies, get]() -> std::optional<Value> {
            std::optional<Value> shared;
            for (Part& part : copies()) {
                if (shared && *shared != get(part)) {
                    return std::nullopt;
                }
                shared.emplace(get(part));
            }
            return shared;
        };
        return {common, [change = change, put](Model& model, const Value& value) {
                    change(model, [&](Part& part) { put(part, value); });
                }};
    }

    /// An enumeration, as the position of its value.
    template <typename Enum>
    Binding<int> position(Enum Part::* field) const
    {
        return as<int>([field](Part& part) { return static_cast<int>(part.*field); },
                       [field](Part& part, int value) { part.*field = static_cast<Enum>(value); });
    }
};

/// `name` is a field's objectName, after "property-".
class PropertyForm : public QWidget {
public:
    explicit PropertyForm(Workspace& workspace);

    void heading(const QString& text, QWidget* beside = nullptr);
    void number(const QString& name, const QString& label, Dimension of, const Binding<double>& binding,
                const QString& suffix = {});
    /// It may be emptied, and then shows `placeholder`.
    void number(const QString& name, const QString& label, Dimension of, const Binding<std::optional<double>>& binding,
                const QString& placeholder, const QString& suffix = {});
    /// Shown in degrees.
    void angle(const QString& name, const QString& label, const Binding<double>& binding);
    void check(const QString& name, const QString& label, const Binding<bool>& binding);
    void choice(const QString& name, const QString& label, const QStringList& choices, const Binding<int>& binding);
    QComboBox* words(const QString& name, const QString& label, const std::function<QStringList()>& choices,
                     const Binding<std::string>& binding);
    void row(const QString& label, QWidget* field);

    /// One undo step. Throws an Error if the model refuses it.
    void commit(const QString& label, const std::function<void(Model&)>& change);
    /// The same, but the user is told, and the fields are put back.
    void attempt(const QString& label, const std::function<void(Model&)>& change);
    void refresh();
    /// It edits nothing more, and is deleted once its own signals have returned.
    void retire();

private:
    Workspace& workspace_;
    QFormLayout* rows_;
    std::vector<std::function<void()>> refreshers_;
    bool retired_ = false;
};

} // namespace tesoura::gui
