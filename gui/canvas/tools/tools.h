// Every tool but the one that selects. Each is a class in a file of its own.
#pragma once

#include "gui/canvas/tool.h"

#include <memory>

namespace tesoura::gui {

class MemberStyle;

std::unique_ptr<Tool> memberTool(Drafter& drafter, std::shared_ptr<MemberStyle> style);
std::unique_ptr<Tool> arcTool(Drafter& drafter, std::shared_ptr<MemberStyle> style);
std::unique_ptr<Tool> nodeTool(Drafter& drafter);
std::unique_ptr<Tool> measureTool(Drafter& drafter);

std::unique_ptr<Tool> moveTool(Drafter& drafter);
std::unique_ptr<Tool> stretchTool(Drafter& drafter);
std::unique_ptr<Tool> copyTool(Drafter& drafter);
std::unique_ptr<Tool> arrayTool(Drafter& drafter);
std::unique_ptr<Tool> rotateTool(Drafter& drafter);
std::unique_ptr<Tool> mirrorTool(Drafter& drafter);
std::unique_ptr<Tool> divideTool(Drafter& drafter);
std::unique_ptr<Tool> mergeTool(Drafter& drafter);
/// It places whatever `piece` holds when it is taken up.
std::unique_ptr<Tool> joinTool(Drafter& drafter, std::shared_ptr<const Model> piece);

std::unique_ptr<Tool> supportTool(Drafter& drafter);
std::unique_ptr<Tool> springTool(Drafter& drafter);
std::unique_ptr<Tool> hingeTool(Drafter& drafter);
std::unique_ptr<Tool> braceTool(Drafter& drafter);
std::unique_ptr<Tool> forceTool(Drafter& drafter);
std::unique_ptr<Tool> distributedTool(Drafter& drafter);
std::unique_ptr<Tool> settlementTool(Drafter& drafter);
std::unique_ptr<Tool> temperatureTool(Drafter& drafter);

} // namespace tesoura::gui
