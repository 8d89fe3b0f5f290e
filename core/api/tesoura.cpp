#include "tesoura/tesoura.h"

#include "core/base/error.h"
#include "core/base/version.h"
#include "core/frame/analysis.h"
#include "core/generate/generate.h"
#include "core/io/model_file.h"
#include "core/model/index.h"
#include "core/model/names.h"
#include "core/model/validation.h"
#include "core/optimise/sizing.h"
#include "core/section/designation.h"
#include "core/strip/critical.h"

namespace tesoura::v1 {

struct Structure::Data {
    Model model;
};

std::string version()
{
    return std::string(programVersion());
}

Structure::Structure(Data data) : data_(std::make_shared<const Data>(std::move(data))) {}

Structure Structure::open(const std::filesystem::path& path)
{
    return Structure({readModel(path)});
}

Structure Structure::parse(const std::string& text)
{
    return Structure({parseModel(text)});
}

Structure Structure::generate(const std::string& kind, const std::map<std::string, double>& parameters)
{
    return Structure({generate::generate({kind, {parameters.begin(), parameters.end()}})});
}

std::string Structure::text() const
{
    return modelText(data_->model);
}

void Structure::save(const std::filesystem::path& path) const
{
    writeModel(data_->model, path);
}

Structure Structure::withProfile(const std::vector<int>& members, const std::string& designation) const
{
    const ModelIndex index(data_->model);
    std::vector<std::size_t> positions;
    for (const int id : members) {
        positions.push_back(index.of(MemberId{id}));
    }
    Model model = data_->model;
    optimise::assignProfile(model, positions, parseDesignation(designation));
    validate(model);
    return Structure({std::move(model)});
}

Structure Structure::sized() const
{
    return Structure({optimise::sizeModel(data_->model).model});
}

std::vector<CombinationResults> Structure::analyse(const std::string& method) const
{
    const std::optional<Method> chosen = valueNamed<Method>(method);
    if (!chosen) {
        throw Error(msg("\"{0}\" is not one of: {1}", method, listOfNames<Method>()));
    }
    const Model& model = data_->model;
    const frame::Results results = frame::analyse(model, {*chosen});
    if (results.mechanism) {
        throw Error(results.mechanism->description, ErrorKind::Unsolvable);
    }
    std::vector<CombinationResults> all;
    for (const frame::CombinationResult& found : results.combinations) {
        CombinationResults& each =
            all.emplace_back(CombinationResults{found.combination.id, found.refusal.value_or(Text()).str()});
        for (std::size_t node = 0; node < found.displacements.size(); ++node) {
            each.displacements[number(model.nodes[node].id)] = found.displacements[node];
        }
        for (std::size_t support = 0; support < found.reactions.size(); ++support) {
            each.reactions[number(model.supports[support].node)] = found.reactions[support];
        }
        for (std::size_t member = 0; member < found.members.size(); ++member) {
            const frame::MemberResult& forces = found.members[member];
            each.members[number(model.members[member].id)] = {forces.ends[0].n, forces.ends[1].n, forces.maxAbsMoment};
        }
    }
    return all;
}

Check Structure::check() const
{
    const Model& model = data_->model;
    const ModelIndex index(model);
    const design::Design design = design::checkModel(model);
    Check check{design.status() == design::Status::Passes, design.mass};
    for (std::size_t member = 0; member < model.members.size(); ++member) {
        const design::MemberDesign& found = design.members[member];
        check.members[number(model.members[member].id)] = {sectionName(index.section(model.members[member])),
                                                           found.utilisation, std::string(found.governingKey),
                                                           found.notChecked.str()};
    }
    for (const Text& warning : design.warnings) {
        check.warnings.push_back(warning.str());
    }
    return check;
}

SectionProperties propertiesOf(const std::string& designation)
{
    const tesoura::SectionProperties found = sectionProperties(parseDesignation(designation));
    return {found.area, found.ix, found.iy, found.ixy, found.j, found.cw};
}

CriticalStresses criticalStressesOf(const std::string& designation, double elasticModulus)
{
    if (!(elasticModulus > 0)) {
        throw Error(msg("{0} must be greater than zero", "E"));
    }
    const strip::CriticalStresses found =
        strip::criticalStresses(parseDesignation(designation), {elasticModulus}, strip::compression);
    const auto stress = [](const std::optional<strip::Critical>& mode) {
        return mode ? std::optional(mode->stress) : std::nullopt;
    };
    return {stress(found.local), stress(found.distortional)};
}

} // namespace tesoura::v1
