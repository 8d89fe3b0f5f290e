#include "gui/output/output_feature.h"

#include "core/memorial/memorial.h"
#include "gui/output/preview_dialog.h"
#include "gui/paint/exports.h"
#include "gui/paint/memorial_pages.h"
#include "gui/widgets/choice_box.h"
#include "gui/widgets/form_dialog.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>

namespace tesoura::gui {
namespace {

Writer modelWriter(const paint::ExportOptions& options)
{
    return [options](const Solution& solution, const std::filesystem::path& path, const Progress& progress) {
        return paint::exportModel(*solution.model, *solution.design, path, options, progress);
    };
}

class MemorialDialog : public PreviewDialog {
public:
    explicit MemorialDialog(Workspace& workspace) : PreviewDialog(workspace, ui("Calculation memorial"))
    {
        addLanguageChoice(options_.language);
        addChoice("detail", ui("Level of detail"), choiceBox(options_.detail));
        for (const Named<memorial::Chapter>& chapter : namesOf(memorial::Chapter{})) {
            auto* box = new QCheckBox(qs(titleOf(chapter.value)));
            box->setObjectName(qs(chapter.name));
            box->setChecked(true);
            connect(box, &QCheckBox::toggled, this, [this, which = chapter.value](bool wanted) {
                if (wanted) {
                    options_.leftOut.erase(which);
                } else {
                    options_.leftOut.insert(which);
                }
                refreshSoon();
            });
            form().addRow(box);
        }
    }

private:
    [[nodiscard]] Typesetting typesetting() const override
    {
        return [options = options_](const Solution& solution, const Progress& progress) {
            return paint::paginate(compose(*solution.model, *solution.design, options, progress.part(0, 0.7)),
                                   progress.part(0.7, 1));
        };
    }

    [[nodiscard]] Saving saving() const override
    {
        const auto write = [options = options_](const Solution& solution, const std::filesystem::path& path,
                                                const Progress& progress) {
            paint::checkMemorialEnding(path);
            paint::exportMemorial(compose(*solution.model, *solution.design, options, progress.part(0, 0.5)), path,
                                  progress.part(0.5, 1));
            return std::vector<Text>();
        };
        return {
            .filters = {"PDF (*.pdf)", "Word (*.docx)", "HTML (*.html)"}, .nameSuffix = "-memorial", .write = write};
    }

    memorial::Options options_;
};

class SheetsDialog : public PreviewDialog {
public:
    explicit SheetsDialog(Workspace& workspace) : PreviewDialog(workspace, ui("Drawing sheets"))
    {
        addLanguageChoice(options_.language);
        auto* papers = new QComboBox;
        papers->addItem(ui("Automatic"));
        for (const Named<drawing::Paper>& paper : namesOf(drawing::Paper{})) {
            papers->addItem(qs(paper.name), static_cast<int>(paper.value));
        }
        addOptionalChoice("paper", ui("Paper"), papers, options_.paper);
        auto* scales = new QComboBox;
        scales->addItem(ui("Automatic"));
        for (const int scale : drawing::standardScales) {
            scales->addItem("1:" + QString::number(scale), scale);
        }
        addOptionalChoice("scale", ui("Scale"), scales, options_.scale);
        addChoice("views", ui("Members"), choiceBox(options_.linework));
        addChoice("marks", ui("Marks"), choiceBox(options_.marks));
    }

private:
    template <typename Value>
    void addOptionalChoice(const char* name, const QString& label, QComboBox* box, std::optional<Value>& value)
    {
        connect(box, &QComboBox::currentIndexChanged, this, [box, &value](int index) {
            value = index == 0 ? std::nullopt : std::optional(static_cast<Value>(box->currentData().toInt()));
        });
        addChoice(name, label, box);
    }

    [[nodiscard]] Typesetting typesetting() const override
    {
        return [options = options_](const Solution& solution, const Progress& progress) {
            std::vector<paint::Page> pages;
            for (drawing::Sheet& sheet : composeSheets(*solution.model, *solution.design, options, progress)) {
                pages.push_back(paint::pageOf(std::move(sheet.drawing), sheet.size));
            }
            return pages;
        };
    }

    [[nodiscard]] Saving saving() const override
    {
        return {.filters = {"PDF (*.pdf)", "DXF (*.dxf)", "SVG (*.svg)"}, .write = modelWriter({options_})};
    }

    drawing::SheetOptions options_;
};

/// Asks for one choice, and then for the file.
template <typename Enum>
void chooseAndSave(Workspace& workspace, const Saving& saving, const QString& label, Enum first,
                   paint::ExportOptions (*optionsFor)(Enum))
{
    auto* dialog = new FormDialog(saving.title, ui("Save as…"), &workspace.widget());
    const auto choice = std::make_shared<Enum>(first);
    auto* form = new QFormLayout;
    form->addRow(label, choiceBox(*choice));
    dialog->body().addLayout(form);
    dialog->confirmed = [&workspace, saving = saving, choice, optionsFor]() mutable {
        saving.write = modelWriter(optionsFor(*choice));
        askAndSave(workspace, workspace.widget(), saving);
    };
    dialog->open();
}

void exportLineDrawing(Workspace& workspace)
{
    chooseAndSave<drawing::Marks>(
        workspace, {ui("Export the line drawing"), {"DXF (*.dxf)"}}, ui("Marks"), drawing::Marks::Positions,
        [](drawing::Marks marks) { return paint::ExportOptions{.sheets = {.marks = marks}, .layouts = false}; });
}

void exportCsv(Workspace& workspace)
{
    chooseAndSave<drawing::Schedule>(workspace, {ui("Export a table"), {"CSV (*.csv)"}}, ui("Table"),
                                     drawing::Schedule::Sizing,
                                     [](drawing::Schedule table) { return paint::ExportOptions{.table = table}; });
}

} // namespace

void installOutput(Workspace& workspace)
{
    workspace.addAction(Menu::Model, "project-data", ui("Project data…"),
                        [&workspace] { openProjectDialog(workspace, workspace.widget()); });

    QAction* memorial = workspace.addAction(Menu::Export, "export-memorial", ui("Calculation memorial…"),
                                            [&workspace] { (new MemorialDialog(workspace))->show(); });
    memorial->setShortcut(QKeySequence("Ctrl+Shift+M"));
    QAction* sheets = workspace.addAction(Menu::Export, "export-sheets", ui("Drawing sheets…"),
                                          [&workspace] { (new SheetsDialog(workspace))->show(); });
    workspace.addToToolbar(memorial);
    workspace.addToToolbar(sheets);
    workspace.addAction(Menu::Export, "export-dxf", ui("Line drawing in DXF…"),
                        [&workspace] { exportLineDrawing(workspace); });
    workspace.addAction(Menu::Export, "export-step", ui("Solid model in STEP…"), [&workspace] {
        askAndSave(workspace, workspace.widget(),
                   {ui("Export the solid model"), {"STEP (*.step *.stp)"}, {}, modelWriter({})});
    });
    workspace.addAction(Menu::Export, "export-xlsx", ui("All tables in XLSX…"), [&workspace] {
        askAndSave(workspace, workspace.widget(), {ui("Export the tables"), {"Excel (*.xlsx)"}, {}, modelWriter({})});
    });
    workspace.addAction(Menu::Export, "export-csv", ui("One table in CSV…"), [&workspace] { exportCsv(workspace); });
}

} // namespace tesoura::gui
