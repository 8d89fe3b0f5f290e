#include "core/solid/collapse/collapse.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/log.h"
#include "core/base/process.h"
#include "core/base/working.h"
#include "core/solid/collapse/deck.h"

#include <algorithm>
#include <fstream>
#include <memory>

namespace tesoura::collapse {
namespace {

constexpr double clearFall = 0.995; // Well outside the solver's tolerance on forces.
constexpr double farEnough = 0.96;  // Of the peak; by then the collapsed shape shows.
constexpr int longEnough = 5;       // Increments past the peak, for a slender column whose force falls slowly.
constexpr int pollMilliseconds = 50;

/// The solver at work on one trial, in a folder of its own.
class Run {
public:
    Run(const std::filesystem::path& solver, const std::string& deck)
    {
        writeFile(folder_.path() / "column.inp", deck);
        process_.emplace(
            solver, std::vector<std::string>{"-i", "column"}, folder_.path(), folder_.path() / "log.txt",
            std::vector<std::string>{"GFORTRAN_UNBUFFERED_ALL=y", "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1"});
    }

    [[nodiscard]] bool running() const { return process_.has_value(); }

    /// Returns whether the trial's curve grew.
    bool follow(Trial& trial)
    {
        if (!process_) {
            return false;
        }
        const bool ended = process_->ended(pollMilliseconds);
        std::ifstream file(folder_.path() / "column.dat", std::ios::binary);
        file.seekg(static_cast<std::streamoff>(read_));
        const std::string fresh(std::istreambuf_iterator<char>(file), {});
        read_ += fresh.size();
        printed_ += fresh;
        const std::size_t before = trial.curve.size();
        for (Increment& increment : fresh.empty() ? std::vector<Increment>{} : takeIncrements(printed_, trial.mesh)) {
            trial.curve.push_back({increment.shortening, increment.force});
            trial.displacements = std::move(increment.displacements);
            const auto sincePeak = trial.curve.end() - std::ranges::max_element(trial.curve, {}, &Vec2::y);
            if (increment.force < farEnough * trial.peak() || (trial.pastPeak() && sincePeak > longEnough)) {
                process_.reset();
                break;
            }
        }
        if (ended) {
            process_.reset();
        }
        return trial.curve.size() > before;
    }

    /// The solver's own complaint, or else the end of what it said.
    [[nodiscard]] std::string lastWords() const
    {
        constexpr std::size_t shown = 200;
        const std::string log = readFile(folder_.path() / "log.txt");
        std::string words = log.substr(std::min(log.rfind("*ERROR"), log.size() - std::min(log.size(), shown)), shown);
        std::ranges::replace(words, '\n', ' ');
        words.erase(std::unique(words.begin(), words.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
                    words.end());
        return words;
    }

private:
    TemporaryFolder folder_;
    std::optional<Process> process_;
    std::size_t read_ = 0;
    std::string printed_;
};

/// The rise to the direct strength counts for most, and the fall from the peak for the rest.
double fractionDone(const Trial& trial, double expected)
{
    const double fall = trial.peak() > 0 ? (1 - trial.curve.back().y / trial.peak()) / (1 - farEnough) : 0;
    return 0.6 * std::min(trial.peak() / expected, 1.0) + 0.4 * std::min(fall, 1.0);
}

} // namespace

double Trial::peak() const
{
    return std::ranges::max(curve, {}, &Vec2::y).y;
}

bool Trial::pastPeak() const
{
    return peak() > 0 && curve.back().y < clearFall * peak();
}

Prediction predict(const Column& column, const Options& options)
{
    validate(column);
    const std::optional<std::filesystem::path> solver = findProgram(options.solver);
    if (!solver) {
        throw Error(
            msg("The collapse test needs CalculiX, and \"{0}\" was not found. On Debian, install the package calculix-ccx.",
                utf8(options.solver)),
            ErrorKind::NotFound);
    }
    Prediction prediction{.directStrength = directStrength(column)};
    std::vector<Trial>& trials = prediction.trials;
    std::vector<std::unique_ptr<Run>> runs;
    for (const double sign : signsOf(column)) {
        trials.push_back({sign, shellMesh(column, sign), {Vec2{}}});
        runs.push_back(std::make_unique<Run>(*solver, inputDeck(column, trials.back().mesh)));
    }
    while (std::ranges::any_of(runs, &Run::running)) {
        double done = 1;
        for (std::size_t index = 0; index < runs.size(); ++index) {
            if (runs[index]->follow(trials[index]) && options.grown) {
                options.grown(trials);
            }
            done = std::min(done, fractionDone(trials[index], prediction.directStrength));
        }
        options.progress.report(done);
    }
    const auto weakest = std::ranges::min_element(trials, {}, &Trial::peak);
    prediction.governing = static_cast<std::size_t>(weakest - trials.begin());
    // A trial that stopped above the other's peak cannot govern, wherever its own peak is.
    if (!weakest->pastPeak() || weakest->peak() < 1e-3 * prediction.directStrength) {
        const std::string words = runs[prediction.governing]->lastWords();
        logError("CalculiX: " + words);
        throw Error(msg("CalculiX stopped before the peak, at {0}, so there is no collapse load. It said: {1}",
                        shown(weakest->peak(), Quantity::Force), words),
                    ErrorKind::NotFound);
    }
    prediction.force = weakest->peak();
    return prediction;
}

Text verdictOf(const Prediction& prediction)
{
    return msg("Predicted collapse load {0}; the direct strength method gives {1}, with no resistance factor. "
               "This is a prediction for the chosen imperfections, not a design resistance.",
               shown(prediction.force, Quantity::Force), shown(prediction.directStrength, Quantity::Force));
}

} // namespace tesoura::collapse
