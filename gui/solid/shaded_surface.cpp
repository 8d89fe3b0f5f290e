#include "gui/solid/shaded_surface.h"

#include "core/base/error.h"
#include "core/solid/mesh.h"
#include "gui/paint/drawing_painter.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLBuffer>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>
#include <QOpenGLWidget>
#include <algorithm>

namespace tesoura::gui {
namespace {

constexpr const char* vertexShader = R"(
attribute highp vec3 position;
attribute highp vec3 normal;
uniform highp mat4 toClip;
uniform highp mat4 toEye;
varying mediump float light;
void main() {
    highp vec3 facing = normalize((toEye * vec4(normal, 0.0)).xyz);
    light = 0.42 + 0.5 * max(dot(facing, vec3(-0.36, 0.72, 0.59)), 0.0) + 0.22 * abs(facing.z);
    gl_Position = toClip * vec4(position, 1.0);
})";

constexpr const char* fragmentShader = R"(
uniform mediump vec4 colour;
varying mediump float light;
void main() { gl_FragColor = vec4(colour.rgb * light, 1.0); })";

bool linkShaders(QOpenGLShaderProgram& program)
{
    return program.addShaderFromSourceCode(QOpenGLShader::Vertex, vertexShader) &&
           program.addShaderFromSourceCode(QOpenGLShader::Fragment, fragmentShader) && program.link();
}

QVector4D column(Vec3 vector, float w = 0)
{
    return {static_cast<float>(vector.x), static_cast<float>(vector.y), static_cast<float>(vector.z), w};
}

/// A section that has no solid is shown by its axis.
std::vector<solid::Vertex> trianglesOrNone(const Profile& profile)
{
    try {
        return solid::meshOf(profile);
    } catch (const Error&) {
        return {};
    }
}

class ShadedSurface : public QOpenGLWidget, protected QOpenGLFunctions {
public:
    ShadedSurface(const SolidScene& scene, const SolidCamera& camera, QWidget* parent)
        : QOpenGLWidget(parent), scene_(scene), camera_(camera)
    {
        QSurfaceFormat wanted = format();
        wanted.setSamples(4);
        wanted.setDepthBufferSize(24);
        setFormat(wanted);
    }

    ~ShadedSurface() override
    {
        makeCurrent();
        meshes_.clear();
        program_.reset();
        doneCurrent();
    }

protected:
    void initializeGL() override
    {
        initializeOpenGLFunctions();
        meshes_.clear();
        program_ = std::make_unique<QOpenGLShaderProgram>();
        linkShaders(*program_);
    }

    void paintGL() override
    {
        const QColor ground = palette().color(QPalette::Base);
        glClearColor(ground.redF(), ground.greenF(), ground.blueF(), 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        if (!program_->bind()) {
            return;
        }
        double depth = 1;
        for (const SolidBar& bar : scene_.bars) {
            depth = std::max(depth, norm(bar.start - camera_.target) + bar.length + 2 * bar.radius);
        }
        QMatrix4x4 lens;
        lens.scale(
            column({2 * camera_.scale / camera_.size.width(), 2 * camera_.scale / camera_.size.height(), -1 / depth})
                .toVector3D());
        for (const SolidBar& bar : scene_.bars) {
            drawBar(bar, lens);
        }
    }

private:
    struct Mesh {
        Profile profile;
        QOpenGLBuffer buffer; ///< The axis, as two vertices, and then the triangles.
        int vertices = 0;
    };

    const Mesh& bindMesh(std::size_t section)
    {
        const Profile& profile = scene_.model->sections[section].profile;
        Mesh& mesh = meshes_[section];
        if (!mesh.buffer.isCreated() || mesh.profile != profile) {
            std::vector<QVector3D> data{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 0}};
            for (const solid::Vertex& vertex : trianglesOrNone(profile)) {
                data.insert(data.end(), {column(vertex.position).toVector3D(), column(vertex.normal).toVector3D()});
            }
            mesh.profile = profile;
            mesh.vertices = static_cast<int>(data.size() / 2);
            mesh.buffer.create();
            mesh.buffer.bind();
            mesh.buffer.allocate(data.data(), static_cast<int>(data.size() * sizeof(QVector3D)));
        }
        mesh.buffer.bind();
        for (const auto& [name, offset] : {std::pair("position", 0), std::pair("normal", 1)}) {
            program_->enableAttributeArray(name);
            program_->setAttributeBuffer(name, GL_FLOAT, offset * static_cast<int>(sizeof(QVector3D)), 3,
                                         2 * sizeof(QVector3D));
        }
        return mesh;
    }

    void drawBar(const SolidBar& bar, const QMatrix4x4& lens)
    {
        const drawing::Projection projection = camera_.projection();
        const Axes eye{projection.right, projection.up, projection.towardsViewer()};
        // Positions are taken from the target in doubles, since floats would lose UTM coordinates.
        QMatrix4x4 toEye;
        toEye.setColumn(0, column(eye.toLocal(-bar.axes.z)));
        toEye.setColumn(1, column(eye.toLocal(bar.axes.y)));
        toEye.setColumn(2, column(eye.toLocal(bar.length * bar.axes.x)));
        toEye.setColumn(3, column(eye.toLocal(bar.start - camera_.target), 1));
        const Mesh& mesh = bindMesh(bar.section);
        program_->setUniformValue("toEye", toEye);
        program_->setUniformValue("toClip", lens * toEye);
        program_->setUniformValue("colour", paint::toQColor(bar.colour));
        // A bar thinner than a pixel would break up.
        if (mesh.vertices == 2 || bar.radius * camera_.scale < 0.7) {
            glDrawArrays(GL_LINES, 0, 2);
        } else {
            glDrawArrays(GL_TRIANGLES, 2, mesh.vertices - 2);
        }
    }

    const SolidScene& scene_;
    const SolidCamera& camera_;
    std::unique_ptr<QOpenGLShaderProgram> program_;
    std::map<std::size_t, Mesh> meshes_;
};

} // namespace

bool canShade()
{
    // These platforms may give a context, but crash on a widget that uses it.
    if (QStringList{"offscreen", "minimal", "vnc"}.contains(QGuiApplication::platformName())) {
        return false;
    }
    QOffscreenSurface surface;
    surface.create();
    QOpenGLContext context;
    if (!context.create() || !context.makeCurrent(&surface)) {
        return false;
    }
    QOpenGLShaderProgram program;
    return linkShaders(program);
}

QWidget* newShadedSurface(const SolidScene& scene, const SolidCamera& camera, QWidget* parent)
{
    return new ShadedSurface(scene, camera, parent);
}

} // namespace tesoura::gui
