#include "core/solid/collapse/deck.h"

#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/section/properties.h"

#include <map>

namespace tesoura::collapse {
namespace {

constexpr double ultimateStrain = 0.2;
constexpr double plateStiffness = 200; // Times E: rigid enough, and no harder to converge on.

std::string figure(double value)
{
    return formatExact(value, 10); // CalculiX reads at most 20 characters of a number.
}

std::string nodeLine(std::size_t node, Vec3 at)
{
    return std::to_string(node + 1) + ", " + figure(at.x / si::mm) + ", " + figure(at.y / si::mm) + ", " +
           figure(at.z / si::mm) + "\n";
}

/// Ramberg and Osgood's rounded curve, with fy as the 0.2 % proof stress. Its exponent is that usual for the flats of
/// cold-formed sections.
double plasticStrain(double stressOverFy)
{
    return 0.002 * std::pow(stressOverFy, 7.6);
}

/// The rounded curve from half of fy, and then a straight line to fu; in true stress and strain.
std::string materialCards(const Column& column)
{
    std::string cards = "*MATERIAL, NAME=PLATE\n*ELASTIC\n" + figure(plateStiffness * column.e / si::MPa) +
                        ", 0.3\n*MATERIAL, NAME=STEEL\n*ELASTIC\n" + figure(column.e / si::MPa) + ", 0.3\n*PLASTIC\n" +
                        figure(0.5 * column.fy / si::MPa) + ", 0\n";
    const auto addPoint = [&](double stress, double plastic) {
        cards +=
            figure(stress * (1 + stress / column.e + plastic) / si::MPa) + ", " + figure(std::log(1 + plastic)) + "\n";
    };
    for (const double fraction : {0.6, 0.7, 0.8, 0.9, 1.0}) {
        addPoint(fraction * column.fy, plasticStrain(fraction));
    }
    addPoint(column.fu, ultimateStrain);
    return cards;
}

std::string shellCards(const ShellMesh& mesh)
{
    std::map<std::pair<bool, double>, std::string> byKind;
    for (std::size_t index = 0; index < mesh.shells.size(); ++index) {
        const Shell& shell = mesh.shells[index];
        std::string& lines = byKind[{shell.rigid, shell.thickness}];
        lines += std::to_string(index + 1);
        for (const std::size_t node : shell.nodes) {
            lines += ", " + std::to_string(node + 1);
        }
        lines += "\n";
    }
    std::string cards;
    int set = 0;
    for (const auto& [kind, lines] : byKind) {
        const std::string name = "WALLS" + std::to_string(++set);
        cards += "*ELEMENT, TYPE=S8R, ELSET=" + name + "\n" + lines + "*SHELL SECTION, ELSET=" + name +
                 ", MATERIAL=" + (kind.first ? "PLATE\n" : "STEEL\n") + figure(kind.second / si::mm) + "\n";
    }
    return cards;
}

/// Keeps an end section plane. Its node `pin` holds the axial movement, and the next one holds cos θ − 1 and sin θ of
/// the plate's rotation as two free unknowns, which makes the constraint both linear and exact. CalculiX's own rigid
/// bodies stop converging near the peak.
std::string plateCards(const ShellMesh& mesh, std::size_t end, std::size_t pin, Ends ends)
{
    const std::string pinName = std::to_string(pin + 1);
    const std::string turn = std::to_string(pin + 2);
    std::string equations = "*EQUATION\n";
    std::string supports = "*BOUNDARY\n" + pinName + (end == 0 ? ", 1, 3\n" : ", 1, 2\n") + turn +
                           (ends == Ends::Fixed ? ", 1, 3\n" : ", 2, 2\n");
    for (const std::size_t node : mesh.ends[end]) {
        const std::string name = std::to_string(node + 1);
        const std::string arm = figure(-mesh.nodes[node].x / si::mm);
        equations += "2\n" + name + ", 1, 1, " + turn + ", 1, " + arm + "\n3\n" + name + ", 3, 1, " + pinName +
                     ", 3, -1, " + turn + ", 3, " + arm + "\n";
        supports += name + ", 2, 2\n";
    }
    const Vec3 at{0, 0, mesh.nodes[mesh.ends[end][0]].z};
    return "*NODE, NSET=PIN" + std::to_string(end + 1) + "\n" + nodeLine(pin, at) + "*NODE\n" + nodeLine(pin + 1, at) +
           equations + supports;
}

/// A pinned column snaps back at its peak: it sheds elastic shortening faster than it gains any by bowing, which no
/// controlled shortening can follow. So the ram pushes through a spring of negative stiffness that cancels most of the
/// elastic part, and the ram's travel keeps growing. The column's own loading and shortening are unchanged by it.
constexpr double cancelled = 0.9;

double axialFlexibility(const Column& column)
{
    return flexibleLength(column) / (column.e * sectionProperties(column.profile).area);
}

/// About how far the ram goes to the peak: what is left of the elastic shortening, that of the bow at first yield, and
/// the plastic part.
double travelToPeak(const Column& column)
{
    const SectionProperties properties = sectionProperties(column.profile);
    const double force = directStrength(column);
    const double reach = std::sqrt(properties.i2 / properties.area) / 2.5; // The core radius, W / A.
    const double bow = reach * std::max(column.fy * properties.area / force - 1, 0.0);
    const double local = std::min(0.5, column.fy * properties.area / force - 1) / 2; // Buckled walls are softer.
    return (1 - cancelled + std::max(local, 0.1)) * force * axialFlexibility(column) +
           square(pi * bow) / (4 * column.length) +
           plasticStrain(force / (column.fy * properties.area)) * column.length;
}

/// The numbers of a line of a printed table: a node and three components.
std::optional<Vec3> printedVector(std::string_view line)
{
    std::vector<double> numbers;
    for (const std::string_view word : split(line, ' ')) {
        if (!word.empty()) {
            numbers.push_back(parseNumber(word).value_or(0)); // Fortran drops the E from a vanishing 1.0E-100.
        }
    }
    return numbers.size() == 4 && numbers[0] > 0 ? std::optional(Vec3{numbers[1], numbers[2], numbers[3]})
                                                 : std::nullopt;
}

} // namespace

std::string inputDeck(const Column& column, const ShellMesh& mesh)
{
    std::string deck = "*HEADING\nA column tested to collapse, written by Tesoura. N, mm, MPa.\n*NODE, NSET=SHELL\n";
    for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
        deck += nodeLine(node, mesh.nodes[node]);
    }
    deck += materialCards(column) + shellCards(mesh);
    deck +=
        plateCards(mesh, 0, mesh.nodes.size(), column.ends) + plateCards(mesh, 1, mesh.nodes.size() + 2, column.ends);
    const std::string pin = std::to_string(mesh.nodes.size() + 3);
    const std::size_t ramNode = mesh.nodes.size() + 4;
    const std::string ram = std::to_string(ramNode + 1);
    deck += "*NODE, NSET=RAM\n" + nodeLine(ramNode, {0, 0, 1.01 * column.length}) +
            "*ELEMENT, TYPE=SPRING2, ELSET=LINK\n" + std::to_string(mesh.shells.size() + 1) + ", " + pin + ", " + ram +
            "\n*SPRING, ELSET=LINK\n3, 3\n" +
            formatFixed(-si::mm / (cancelled * axialFlexibility(column)), 6, Language::English) + "\n";
    // Time is the ram's travel in mm.
    const double travel = travelToPeak(column) / si::mm;
    const double first = (1 - cancelled) * directStrength(column) * axialFlexibility(column) / si::mm / 3;
    const std::string full = figure(15 * travel);
    return deck + "*BOUNDARY\n" + ram +
           ", 1, 3\n*STEP, NLGEOM, INC=400\n*CONTROLS, PARAMETERS=TIME INCREMENTATION\n8, 12, 14, 24, 16, 7, , 7\n*STATIC\n" +
           figure(first) + ", " + full + ", " + figure(first / 500) + ", " + figure(std::max(first, travel / 10)) +
           "\n*BOUNDARY\n" + ram + ", 3, 3, -" + full +
           "\n*NODE PRINT, NSET=PIN2\nU\n*NODE PRINT, NSET=RAM\nRF\n*NODE PRINT, NSET=SHELL\nU\n*END STEP\n";
}

std::vector<Increment> takeIncrements(std::string& printed, const ShellMesh& mesh)
{
    std::vector<Increment> increments;
    std::vector<Vec3> rows;
    std::size_t taken = 0;
    for (std::size_t start = 0, end = 0; (end = printed.find('\n', start)) != std::string::npos; start = end + 1) {
        if (const std::optional<Vec3> row =
                printedVector(trimmed(std::string_view(printed).substr(start, end - start)))) {
            rows.push_back(*row);
        }
        // The pin's displacement and the ram's force come first.
        if (rows.size() == 2 + mesh.nodes.size()) {
            Increment& increment = increments.emplace_back(Increment{-rows[0].z * si::mm, -rows[1].z});
            for (std::size_t node = 2; node < rows.size(); ++node) {
                increment.displacements.push_back(rows[node] * si::mm);
            }
            rows.clear();
            taken = end + 1;
        }
    }
    printed.erase(0, taken);
    return increments;
}

} // namespace tesoura::collapse
