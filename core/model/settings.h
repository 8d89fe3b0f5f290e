// How a model is to be analysed, checked and presented.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace tesoura {

enum class Method { Linear, SecondOrder, TwoCycle, PDelta, B1B2, GammaZ, Nonlinear };

struct AnalysisSettings {
    /// If absent, checks use second order, as today's standards require, and a bare analysis is linear.
    std::optional<Method> method;
    bool shearDeformation = false;
    bool notionalLoads = false;    ///< Checks add the standard's notional loads to the ultimate combinations.
    bool reducedStiffness = false; ///< Checks use 0.8 EA and 0.8 EI where the sway class calls for it.
    int taylorTerms = 0;           ///< 1 to 5 for Silva's series; 0 for the exact stiffness.
    double gammaF3 = 1;            ///< The nonlinear method divides loads by it and multiplies their effects by it.
    double gammaZFactor = 0.95;    ///< The γz method multiplies horizontal loads by this times γz.

    bool operator==(const AnalysisSettings&) const = default;
};

enum class SteelCode { Aisi1996, Nbr8800_1986, Nbr8800_2008, Nbr8800_2024, Nbr14762_2010 };
enum class ColdFormedMethod { EffectiveWidth, EffectiveSection, DirectStrength };

struct SteelSettings {
    SteelCode rolled = SteelCode::Nbr8800_2024; ///< Also for welded shapes, tubes and bars.
    SteelCode coldFormed = SteelCode::Nbr14762_2010;
    ColdFormedMethod method = ColdFormedMethod::EffectiveWidth;
    double deflectionLimit = 250;  ///< n of span / n, in service combinations; 0 for no limit.
    double driftLimit = 300;       ///< n of height / n at the top.
    double storeyDriftLimit = 500; ///< With two storeys or more.
    int maxProfiles = 0;           ///< How many different profiles sizing may use; 0 for any number.
    double pricePerKg = 0;         ///< Where a material gives none.
    double paintPricePerM2 = 0;

    bool operator==(const SteelSettings&) const = default;
};

enum class ConcreteCode { Nbr6118_2003, Nbr6118_2023 };
enum class LocalSecondOrder { Curvature, Stiffness };

struct ConcretePrice {
    double fck = 0;
    double perM3 = 0;

    bool operator==(const ConcretePrice&) const = default;
};

struct ConcreteSettings {
    ConcreteCode code = ConcreteCode::Nbr6118_2023;
    LocalSecondOrder localMethod = LocalSecondOrder::Curvature;
    double cover = 0.03; ///< To the stirrups.
    double fyk = 500e6;
    double maxSteelRatio = 0.04; ///< Away from laps.
    double driftLimit = 1700;    ///< n of height / n.
    double storeyDriftLimit = 850;
    double minSide = 0.2;
    double maxSide = 2;
    bool optimiseFck = false;          ///< Each concrete material that columns use is one band of storeys.
    std::vector<ConcretePrice> prices; ///< If empty, the program's own.
    double steelPricePerKg = 8;
    double formworkPricePerM2 = 90;

    bool operator==(const ConcreteSettings&) const = default;
};

/// For the cover of the memorial and the title block of sheets.
struct Project {
    std::string client;
    std::string site;
    std::string company;
    std::string engineer;
    std::string crea;
    std::string art;
    std::string revision;
    std::string date;
    std::string logo; ///< A PNG or JPEG in base 64.

    bool operator==(const Project&) const = default;
};

/// What a model was generated from, so that it can be generated again.
struct Recipe {
    std::string kind;
    std::map<std::string, std::variant<double, std::string>> parameters; ///< By flag, in the flag's own units.
    std::string fingerprint; ///< Of what was generated, to notice edits made by hand.

    bool operator==(const Recipe&) const = default;
};

} // namespace tesoura
