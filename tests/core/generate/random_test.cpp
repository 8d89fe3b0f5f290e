// Seeded random parameters of every kind give a stable structure, whose reactions are area times pressure. The expected
// forces are integrated here over the building's outline, with the zones laid out again from NBR 6123.
#include "tests/core/generate/resultant.h"

#include <random>

namespace tesoura::generate {
namespace {

/// A building as this test understands it, and the parameters that ask for it.
class Trial {
public:
    Trial(const std::string& form, bool shed, unsigned seed) : form_(form), shed_(shed), random_(seed)
    {
        span_ = set("span", between(6, shed ? 14 : 45));
        mono_ = !form.ends_with("arch") && pick("roof", {"duo", "mono"}) == "mono";
        spans_ = form == "portal" ? static_cast<int>(set("spans", std::floor(between(1, shed ? 3 : 4)))) : 1;
        width_ = spans_ * span_;
        bay_ = set("bay", between(3, 6));
        length_ = set("length", std::max(2.1 * bay_, width_ * between(1, shed ? 1.3 : 4)));
        chooseRoof();
        chooseColumns();
        chooseLoads();
    }

    void run()
    {
        const Recipe bare{shed_ ? "shed" : form_, given_};
        const std::optional<loads::WindSetup> setup = kindNamed(bare.kind).wind(resolve(bare));
        ASSERT_TRUE(setup.has_value());
        for (const loads::Zone& zone : windZones(setup.value_or(loads::WindSetup{}).building).zones) {
            ce_[zone.key()] = std::round(between(-15, 8)) / 10;
        }
        given_["ce"] = loads::coefficientsText(ce_);
        const Model model = generate({bare.kind, given_});
        const frame::Results results = test::caseByCase(model);
        ASSERT_FALSE(results.mechanism) << results.mechanism.value_or(frame::Mechanism{}).description.str();
        for (const char* id : {"CP", "SC", "V90", "V270", "V0", "V180", "PI1"}) {
            const frame::CombinationResult& result = test::resultOf(results, id);
            ASSERT_FALSE(result.refusal) << id << result.refusal.value_or(Text{}).str();
            // A curved roof is built of straight bars.
            const double scale = 1e3 * width_ * (shed_ ? length_ : bay_);
            EXPECT_LT(norm(test::carried(model, result) - expected(id)), (curved() ? 3e-2 : 5e-4) * scale) << id;
        }
    }

private:
    double between(double a, double b) { return std::uniform_real_distribution(a, b)(random_); }
    double set(const char* name, double value) { return std::get<double>(given_[name] = value); }
    std::string pick(const char* name, std::vector<std::string> words)
    {
        return std::get<std::string>(given_[name] = words[random_() % words.size()]);
    }
    [[nodiscard]] bool curved() const { return form_ == "circular-arch" || form_ == "parabolic-arch"; }

    void chooseRoof()
    {
        set("purlin-spacing", between(shed_ ? 1 : 0.7, std::min(2.5, span_ / 5)));
        set("brace-spacing", between(1, 8));
        const double run = mono_ ? width_ : span_ / 2;
        if (form_.ends_with("arch")) {
            rise_ = set("rise", span_ * between(0.09, 0.3));
            const double slope = form_ == "circular-arch"
                                     ? std::asin(span_ * rise_ / (square(span_) / 4 + square(rise_)))
                                     : std::atan((form_ == "gabled-arch" ? 2 : 4) * rise_ / span_);
            end_ = set("depth", span_ * between(0.03, 0.08)) / std::max(0.5, std::cos(slope));
            set("hinges", std::floor(between(2, 4)));
            return;
        }
        overhang_ = set("overhang", random_() % 2 == 0 ? 0 : between(0.3, 1.2));
        rise_ = run * between(0.06, mono_ ? 0.2 : 0.6);
        if (form_ == "basket-handle" || form_ == "chicken-foot") {
            end_ = set("end-depth", random_() % 3 == 0 ? 0 : between(0.3, 1.2));
            set("ridge-depth", end_ + rise_);
            flatBottom_ = true;
        } else {
            set("pitch", degrees(std::atan(rise_ / run)));
            end_ = form_ == "portal" ? 0 : set("depth", span_ * between(0.055, 0.15));
        }
    }

    void chooseColumns()
    {
        columns_ = set("column-height", shed_ || form_ == "portal" || random_() % 3 > 0 ? between(3, 9) : 0);
        if (form_ != "portal") {
            pick("profiles", {"cold-formed", "angles", "tubes"});
            pick("column-type", {"solid", "laced"});
        }
        if (form_.ends_with("arch")) {
            pick("tie", {"none", shed_ || (columns_ > 0 && random_() % 2 == 0) ? "rod" : "strut"});
            return;
        }
        pick("base", {"fixed", "pinned"});
        if (form_ != "portal") {
            pick("column-joint", {"pinned", end_ > 0 ? "rigid" : "pinned"});
        }
    }

    void chooseLoads()
    {
        given_["wind"] = "direct";
        q_ = 1e3 * set("pressure", between(0.3, 1));
        cpi_ = set("cpi-across", between(0.1, 0.8));
        dead_ = 1e3 * set("dead", between(0.05, 1));
        wall_ = 1e3 * set("wall-dead", between(0.05, 0.5));
        live_ = 1e3 * set("live", between(0.25, 1));
        if (shed_) {
            given_["frame"] = form_;
            set("sag-rods", std::floor(between(0, 3)));
            set("girt-spacing", between(1.2, 4));
            set("post-spacing", between(2, 8));
        } else {
            frameAt_ = set("frame-at", between(bay_ / 2, length_ - bay_ / 2));
        }
    }

    /// Of the roof over the eaves.
    [[nodiscard]] double roofAt(double x) const
    {
        const double u = x / width_ * 2 - 1;
        if (form_ == "circular-arch") {
            const double radius = (square(span_) / 4 + square(rise_)) / (2 * rise_);
            return std::sqrt(square(radius) - square(x - span_ / 2)) - radius + rise_;
        }
        if (form_ == "parabolic-arch" || mono_) {
            return mono_ ? rise_ * x / width_ : rise_ * (1 - u * u);
        }
        const double inSpan = x - span_ * std::clamp(std::floor(x / span_), 0.0, spans_ - 1.0);
        return rise_ * (1 - std::abs(2 * inSpan / span_ - 1));
    }

    [[nodiscard]] double eaves() const { return (columns_ > 0 ? columns_ : 6) + end_; }
    /// 1, 2 or 3, by the distance from the windward gable.
    [[nodiscard]] int lengthwiseZone(double y) const
    {
        return y < std::min(std::max(width_ / 3, length_ / 4), 2 * eaves()) ? 1 : y < length_ / 2 ? 2 : 3;
    }

    /// `d` is the distance from the windward wall.
    [[nodiscard]] std::string roofZone(const std::string& wind, double d) const
    {
        const auto of = [](std::vector<std::string> names, double position) {
            return names[static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(names.size()) - 1))];
        };
        const bool multiple = spans_ > 1 && !mono_;
        if (wind == "V0" || wind == "V180") {
            return "along." + (curved()   ? of({"VA", "VB", "VC", "VD"}, 4 * d / length_)
                               : multiple ? of({"b1*", "b2*", "b3*"}, d / eaves())
                               : mono_    ? of({"HL1", "HL2", "IJ"}, d < width_ / 2 ? 0 : 1 + 2 * d / length_)
                                          : of({"EG", "FH", "IJ"}, lengthwiseZone(d) - 1));
        }
        if (curved()) {
            const double radius = (square(span_) / 4 + square(rise_)) / (2 * rise_);
            return "across." + of({"1", "2", "3", "4", "5", "6"},
                                  3 + 3 * std::asin((d - span_ / 2) / radius) / std::asin(span_ / 2 / radius));
        }
        return "across." + (multiple        ? of({"a*", "b*", "c*", spans_ == 2 ? "z*" : "d*", "x*", "z*"},
                                                 std::min(2 * d / span_, 2.0 * spans_ - 1))
                            : !mono_        ? of({"EF", "GH"}, 2 * d / width_)
                            : wind == "V90" ? of({"L-low", "H-low"}, 2 * d / width_)
                                            : of({"H-high", "L-high"}, 2 * d / width_));
    }

    /// The pressure on the outside of a wall.
    [[nodiscard]] double onWall(const std::string& id, loads::Face wall, double at) const
    {
        if (id == "PI1") {
            return -cpi_ * q_;
        }
        const bool across = id == "V90" || id == "V270";
        const bool reversed = id == "V270" || id == "V180";
        const bool first = wall == loads::Face::Left || wall == loads::Face::Front;
        if (across == isAcross(wall)) {
            return q_ * ce_.at(across ? (first != reversed ? "across.A" : "across.B")
                                      : (first != reversed ? "along.C" : "along.D"));
        }
        const double d = reversed ? (across ? width_ : length_) - at : at;
        return q_ * ce_.at(across ? std::string(first ? "across.C" : "across.D") +
                                        (d < std::min(2 * eaves(), width_ / 2) ? "1" : "2")
                                  : (first ? "along.A" : "along.B") + std::to_string(lengthwiseZone(d)));
    }

    /// On a metre of the building's length.
    [[nodiscard]] Vec3 onSlice(const std::string& id, double y, int parts) const
    {
        using loads::Face;
        const double left = columns_ + end_;
        const double right = left + (mono_ && (columns_ > 0 || flatBottom_) ? rise_ : 0);
        Vec3 force = id == "CP"   ? Vec3{0, 0, -wall_ * (left + right)}
                     : id == "SC" ? Vec3{}
                                  : Vec3{onWall(id, Face::Left, y) * left - onWall(id, Face::Right, y) * right, 0, 0};
        for (int part = -1; part <= parts; ++part) {
            const double from = part < 0 ? -overhang_ : width_ * part / parts;
            const double to = part == parts ? width_ + overhang_ : width_ * (part + 1) / parts;
            const double x = (from + to) / 2;
            const Vec3 inward{roofAt(to) - roofAt(from), 0, from - to};
            const bool outside = part < 0 || part == parts;
            if (id == "CP" || id == "SC") {
                force.z -= id == "CP" ? dead_ * norm(inward) : live_ * (to - from);
            } else if (id == "PI1") {
                force += (outside ? 0 : -cpi_ * q_) * inward;
            } else {
                const double d = id == "V90" ? x : id == "V270" ? width_ - x : id == "V0" ? y : length_ - y;
                force += (q_ * ce_.at(roofZone(id, d)) -
                          (outside ? onWall(id, part < 0 ? Face::Left : Face::Right, y) : 0)) *
                         inward;
            }
        }
        return force;
    }

    [[nodiscard]] Vec3 expected(const std::string& id) const
    {
        const double from = shed_ ? 0 : frameAt_ - bay_ / 2;
        const double to = shed_ ? length_ : frameAt_ + bay_ / 2;
        // Between these the pressures do not change along the building.
        std::vector<double> cuts{from, to};
        for (const double d : {width_ / 3, width_ / 2, length_ / 4, length_ / 2, eaves(), 2 * eaves()}) {
            cuts.insert(cuts.end(), {std::clamp(d, from, to), std::clamp(length_ - d, from, to)});
        }
        std::ranges::sort(cuts);
        Vec3 force;
        for (std::size_t k = 1; k < cuts.size(); ++k) {
            force += cuts[k] > cuts[k - 1]
                         ? (cuts[k] - cuts[k - 1]) * onSlice(id, (cuts[k] + cuts[k - 1]) / 2, curved() ? 120 : 12)
                         : Vec3{};
        }
        constexpr int strips = 1200;
        for (int strip = 0; strip < strips && shed_ && id != "SC"; ++strip) {
            const double x = width_ * (strip + 0.5) / strips;
            const double area = (eaves() + roofAt(x)) * width_ / strips;
            force += id == "CP"
                         ? Vec3{0, 0, -2 * wall_ * area}
                         : Vec3{0, (onWall(id, loads::Face::Front, x) - onWall(id, loads::Face::Back, x)) * area, 0};
        }
        return force;
    }

    std::string form_;
    bool shed_;
    std::mt19937 random_;
    Given given_;
    std::map<std::string, double> ce_;
    bool mono_ = false, flatBottom_ = false;
    int spans_ = 1;
    double span_ = 0, width_ = 0, bay_ = 0, length_ = 0, rise_ = 0, end_ = 0, overhang_ = 0, columns_ = 0, frameAt_ = 0;
    double q_ = 0, cpi_ = 0, dead_ = 0, wall_ = 0, live_ = 0;
};

void runTrials(bool shed, int each)
{
    unsigned seed = shed ? 5000 : 1;
    for (const Choice& form : findParameter(kindNamed("shed").parameters, "frame")->choices) {
        for (int trial = 0; trial < each; ++trial, ++seed) {
            SCOPED_TRACE(form.name + ", seed " + std::to_string(seed));
            Trial(form.name, shed, seed).run();
        }
    }
}

TEST(RandomStructures, PlaneFramesCarryAreaTimesPressure)
{
    runTrials(false, 25);
}

TEST(RandomStructures, ShedsCarryAreaTimesPressure)
{
    runTrials(true, 3);
}

TEST(RandomStructures, LacedColumnsAreCantilevers)
{
    std::mt19937 random(15);
    for (int trial = 0; trial < 20; ++trial) {
        const double height = std::uniform_real_distribution(3.0, 20.0)(random);
        const double depth = height * std::uniform_real_distribution(0.06, 0.2)(random);
        const Model model = generate({"laced-column",
                                      {{"height", height},
                                       {"depth", depth},
                                       {"lacing", trial % 2 == 0 ? "zigzag" : "parallel"},
                                       {"wind-line", 2.0},
                                       {"wind-force", 3.0},
                                       {"wind-uplift", 10.0}}});
        const frame::Results results = test::caseByCase(model);
        const frame::CombinationResult& wind = test::resultOf(results, "V90");
        EXPECT_NEAR(test::carried(model, wind).x, 2e3 * height + 3e3, 1e-3);
        EXPECT_NEAR(wind.reactions[1][Uy], (1e3 * square(height) + 3e3 * height) / depth - 5e3, 1e-2);
        EXPECT_NEAR(test::carried(model, test::resultOf(results, "SC")).z, -12.5e3, 1e-3);
    }
}

} // namespace
} // namespace tesoura::generate
