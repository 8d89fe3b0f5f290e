// Remembers critical stresses, since a model has few sections and is checked again at every edit.
#include "core/strip/critical.h"

#include <mutex>
#include <unordered_map>

namespace tesoura::strip {
namespace {

constexpr std::size_t mostRemembered = 20000; // About 10 MB.

struct Question {
    Profile profile;
    Elastic elastic;
    Loading loading;

    bool operator==(const Question&) const = default;
};

struct QuestionHash {
    std::size_t operator()(const Question& question) const
    {
        const Profile& p = question.profile;
        const Loading& loading = question.loading;
        auto hash = static_cast<std::size_t>(p.shape);
        const auto mix = [&hash](double value) { hash = hash * 1000003 + std::hash<double>{}(value); };
        for (const double value : {p.depth, p.width, p.thickness, p.lip, p.radius, p.pairing.distance,
                                   question.elastic.e, loading.n, loading.mx, loading.my}) {
            mix(value);
        }
        for (const Vec2 point : p.drawn.points) {
            mix(point.x);
            mix(point.y);
        }
        return hash;
    }
};

} // namespace

CriticalStresses cachedCriticalStresses(const Profile& profile, const Elastic& elastic, const Loading& loading)
{
    static std::mutex mutex;
    static std::unordered_map<Question, CriticalStresses, QuestionHash> answers;
    Question question{profile, elastic, loading};
    {
        const std::scoped_lock lock(mutex);
        if (const auto found = answers.find(question); found != answers.end()) {
            return found->second;
        }
    }
    const CriticalStresses answer = criticalStresses(profile, elastic, loading);
    const std::scoped_lock lock(mutex);
    if (answers.size() >= mostRemembered) {
        answers.clear();
    }
    answers.emplace(std::move(question), answer);
    return answer;
}

} // namespace tesoura::strip
