#include "gui/output/saving.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/drawing/schedules.h"
#include "gui/paint/strings.h"

#include <QFileDialog>

namespace tesoura::gui {
namespace {

QString endingOfFilter(const QString& filter)
{
    return filter.section("*.", 1, 1).section(')', 0, 0).trimmed();
}

void saveTo(Workspace& workspace, const Saving& saving, const QString& name)
{
    const auto work = [&workspace, saving, name,
                       current = currentSolution(workspace.document())](const Progress& progress) -> Workspace::Finish {
        try {
            const Solution solution = completed(current, progress.part(0, 0.2));
            std::vector<Text> remarks = saving.write(solution, toPath(name), progress.part(0.2, 1));
            remarks.insert(remarks.begin(), msg("Wrote {0}", QDir::toNativeSeparators(name)));
            if (solution.design->status() != design::Status::Passes) {
                remarks.push_back(drawing::verdictOf(*solution.design));
            }
            return [&workspace, saving, outcome = Text::joined(remarks, ". ")] {
                workspace.notify(qs(outcome));
                if (saving.tell) {
                    saving.tell(qs(outcome));
                }
            };
        } catch (const Error& error) {
            return [saving, error] {
                if (saving.tell) {
                    saving.tell(qs(error.text()));
                }
                throw error;
            };
        }
    };
    workspace.runTask(saving.title, work);
}

} // namespace

Solution currentSolution(const Document& document)
{
    return document.upToDate() ? document.solution() : Solution{document.snapshot()};
}

Solution completed(Solution solution, const Progress& progress)
{
    if (!solution.design) {
        solution.design = std::make_shared<const design::Design>(design::checkModel(*solution.model, progress));
    }
    return solution;
}

void askAndSave(Workspace& workspace, QWidget& parent, const Saving& saving)
{
    const std::filesystem::path& model = workspace.document().path();
    auto* dialog = new QFileDialog(&parent, saving.title, qs(utf8(model.parent_path())));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(saving.filters);
    dialog->setDefaultSuffix(endingOfFilter(saving.filters.front()));
    dialog->selectFile((model.empty() ? ui("structure") : qs(utf8(model.stem()))) + saving.nameSuffix + "." +
                       dialog->defaultSuffix());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& filter) { dialog->setDefaultSuffix(endingOfFilter(filter)); });
    QObject::connect(dialog, &QFileDialog::fileSelected, &workspace.widget(),
                     [&workspace, saving](const QString& name) { saveTo(workspace, saving, name); });
    dialog->open();
}

} // namespace tesoura::gui
