#include "gui/lightest/lightest_feature.h"

#include "core/model/index.h"
#include "core/section/designation.h"
#include "gui/document/document.h"
#include "gui/lightest/collapse_dialog.h"
#include "gui/lightest/search_dialog.h"
#include "gui/paint/strings.h"
#include "gui/sizing/sizing_feature.h"
#include "gui/window/workspace.h"

namespace tesoura::gui {
namespace {

/// The selected member if it is cold-formed; otherwise one of Chodraui's test columns, as a start.
collapse::Column startingColumn(const Document& document)
{
    const ModelIndex index(document.model());
    for (const MemberId id : document.selection().members) {
        const Member& member = index.member(id);
        const Material& steel = index.material(member);
        if (const Profile& profile = index.section(member).profile;
            isColdFormed(profile.shape) && !isPair(profile) && steel.fy) {
            return {.profile = profile,
                    .length = index.length(member),
                    .fy = *steel.fy,
                    .fu = steel.fu.value_or(*steel.fy),
                    .e = steel.e};
        }
    }
    return {.profile = parseDesignation("U 100x50x2.38"), .length = 0.85, .fy = 375 * si::MPa, .fu = 513 * si::MPa};
}

} // namespace

void installLightestSection(Workspace& workspace)
{
    workspace.addSeparator(Menu::Design);
    workspace.addAction(Menu::Design, "lightest-section", ui("Find the lightest section…"),
                        [&workspace] { (new SearchDialog(workspace, {}))->show(); });
    addGroupAction(
        workspace, "optimise-group", ui("Optimise this group…"),
        [&workspace](const std::vector<MemberId>& members) { (new SearchDialog(workspace, members))->open(); });
    workspace.addAction(Menu::Design, "collapse-test", ui("Test a column to collapse…"), [&workspace] {
        (new CollapseDialog(startingColumn(workspace.document()), &workspace.widget()))->show();
    });
}

} // namespace tesoura::gui
