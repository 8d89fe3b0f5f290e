// The items of a Drawing as DXF entities. Group codes are those of Autodesk's DXF reference.
#pragma once

#include "core/drawing/drawing.h"

#include <map>

namespace tesoura {

/// Pairs of a group code and a value. No value can hold a line break, and so none can pass for a code.
struct DxfGroups {
    std::string text;

    DxfGroups& operator()(int code, std::string_view value);
    DxfGroups& operator()(int code, double value);
    DxfGroups& operator()(int code, int value);
    /// x, y and z go to `code`, `code` + 10 and `code` + 20.
    DxfGroups& operator()(int code, Vec3 point);
    DxfGroups& operator()(int code, Vec2 point);
};

/// A block: model space, a layout's paper space, or the picture of a dimension.
struct DxfBlock {
    std::string name;
    std::string handle; ///< Of its record.
    bool onPaper = false;
    DxfGroups entities;
};

/// Writes entities, and remembers what the tables must then define.
class DxfEntities {
public:
    std::string newHandle();

    /// The name of the layer as it will be written: legal, and one for names that differ only in case.
    const std::string& layer(const std::string& name);

    void add(DxfBlock& block, const drawing::Drawing& drawing);
    void addLine(DxfBlock& block, const std::string& layer, Vec3 from, Vec3 to, const drawing::Pen& pen);
    void addText(DxfBlock& block, const std::string& layer, const drawing::Label& label, double z = 0);
    DxfGroups& begin(DxfBlock& block, std::string_view type, const std::string& layer, const drawing::Pen& pen);

    std::map<std::string, std::string> layers;     ///< By their names, folded.
    std::map<double, std::string> dimensionStyles; ///< By the height of their text.
    std::vector<DxfBlock> dimensionBlocks;

private:
    void addPath(DxfBlock& block, const std::string& layer, const drawing::Path& path);
    void addArc(DxfBlock& block, const std::string& layer, const drawing::Arc& arc);
    void addFill(DxfBlock& block, const std::string& layer, const drawing::Path& path);
    void addDimension(DxfBlock& block, const std::string& layer, const drawing::DimensionLine& dimension);

    unsigned handles_ = 0x1F;
};

/// By drawing::Dash.
inline constexpr std::string_view dxfLineTypes[] = {"Continuous", "DASHED", "DOT", "CENTER"};

} // namespace tesoura
