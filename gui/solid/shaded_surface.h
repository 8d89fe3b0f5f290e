// Paints a solid scene with OpenGL.
#pragma once

#include "gui/solid/solid_scene.h"

class QWidget;

namespace tesoura::gui {

/// Whether this display gives a context in which the shaders work.
bool canShade();

/// It shows the scene and the camera as they are whenever it is updated. Both must outlive it.
QWidget* newShadedSurface(const SolidScene& scene, const SolidCamera& camera, QWidget* parent);

} // namespace tesoura::gui
