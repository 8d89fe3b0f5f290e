// The document: its history, its live solution and its autosave.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/design/design.h"
#include "core/io/model_file.h"
#include "core/model/edit/join.h"
#include "core/model/edit/renumber.h"
#include "core/model/edit/split.h"
#include "gui/document/autosave.h"
#include "gui/document/model_patch.h"
#include "tests/support/expect.h"

#include <QCoreApplication>
#include <QUndoStack>
#include <random>

namespace tesoura::gui {
namespace {

/// Spans of 1 m on rollers, each loaded, with this many combinations.
Model continuousBeam(int spans, int combinations = 0)
{
    Model model = newModel();
    model.analysis = {.method = Method::Linear};
    for (int node = 1; node <= spans + 1; ++node) {
        model.nodes.push_back({NodeId{node}, {node - 1.0, 0}});
        model.supports.push_back({NodeId{node}, {node == 1, true}});
    }
    for (int span = 1; span <= spans; ++span) {
        model.members.push_back({MemberId{span}, NodeId{span}, NodeId{span + 1}, MemberType::Frame,
                                 model.sections[0].id, model.materials[0].id});
        model.loadCases[0].distributed.push_back({MemberId{span}, LoadDirection::GlobalY, -1e3, -1e3});
    }
    model.loadCases[0].selfWeight = 0;
    for (int count = 1; count <= combinations; ++count) {
        model.combinations.push_back({.id = "C" + std::to_string(count), .factors = {{"G", 1.0 * count}}});
    }
    return model;
}

void editAtRandom(Model& model, std::mt19937& random)
{
    const auto point = [&] { return Vec3{static_cast<double>(random() % 8), static_cast<double>(random() % 5)}; };
    const auto some = [&] {
        edit::Parts parts;
        for (const Member& member : model.members) {
            if (random() % 5 == 0) {
                parts.members.insert(member.id);
            }
        }
        return parts;
    };
    const std::vector<std::function<void()>> edits{
        [&] {
            edit::addMember(model, point(), point(),
                            {.section = model.sections[0].id, .material = model.materials[0].id},
                            edit::Crossings::Join);
        },
        [&] { edit::erase(model, some()); },
        [&] { edit::divide(model, some().members, 2); },
        [&] { edit::transform(model, some(), edit::rotation(point(), {0, 0, 1}, 0.3)); },
        [&] { edit::copy(model, some(), std::array{edit::reflection(point(), {1, 0, 0})}); },
        [&] { edit::mergeNodes(model, 0.6); },
        [&] { edit::renumber(model); },
        [&] { std::ranges::shuffle(model.members, random); },
        [&] { std::ranges::shuffle(model.loadCases, random); },
        [&] { model.loadCases.emplace_back(LoadCase(model.loadCases[0])).id = std::to_string(random()); },
        [&] { model.loadCases[0].id = std::to_string(random()); },
        [&] { model.title = model.project.logo = std::to_string(random()); },
        [&] { model.groups.push_back({std::to_string(random())}); }};
    edits[random() % edits.size()]();
}

TEST(Document, UndoingRandomEditsRestoresEveryModelExactly)
{
    for (unsigned seed = 1; seed <= 5; ++seed) {
        std::mt19937 random(seed);
        Document document;
        document.reset(continuousBeam(8));
        std::vector history{document.model()};
        while (history.size() < 60) {
            test::errorOf([&] { document.edit("edit", [&](Model& model) { editAtRandom(model, random); }); });
            if (document.model() != history.back()) {
                history.push_back(document.model());
            }
        }
        QUndoStack& stack = document.undoStack();
        ASSERT_EQ(stack.count(), 59);
        for (const int target : {0, 59, 20, 41, 0}) {
            while (stack.index() != target) {
                stack.index() < target ? stack.redo() : stack.undo();
                ASSERT_TRUE(document.model() == history[static_cast<std::size_t>(stack.index())]) << "seed " << seed;
            }
        }
        EXPECT_FALSE(document.modified());
    }
}

TEST(Document, AnUndoStepCopiesOnlyWhatChanged)
{
    const Model before = continuousBeam(50'000);
    Model after = before;
    after.members[123].group = "one";
    edit::removeExactly(after, {.members = {MemberId{7}, MemberId{30'000}}});
    after.nodes.push_back({NodeId{60'000}, {0, 1}});
    const ModelPatch forward(before, after);
    const ModelPatch backward(after, before);
    EXPECT_EQ(forward.copiedParts(), 2U);  // The changed member and the new node.
    EXPECT_EQ(backward.copiedParts(), 5U); // The changed member, and two with their loads.
    EXPECT_TRUE(forward.appliedTo(before) == after && backward.appliedTo(after) == before);
}

TEST(Document, ARefusedEditChangesNothing)
{
    Document document;
    document.reset(continuousBeam(2));
    EXPECT_THROW(document.edit("bad", [](Model& model) { model.nodes.pop_back(); }), Error);
    document.edit("idle", [](Model&) {});
    EXPECT_TRUE(document.model() == continuousBeam(2));
    EXPECT_EQ(document.undoStack().count(), 0);
}

TEST(Document, AGestureIsOneStepUnlessItIsSavedOnTheWay)
{
    const TemporaryFolder folder;
    Document document;
    const int gesture = document.newGesture();
    for (const char* title : {"a", "b", "c", "d"}) {
        document.edit("type", [&](Model& model) { model.title = title; }, gesture);
        if (*title == 'b') {
            document.save(folder.path() / "b.tesoura");
        }
    }
    document.undoStack().undo();
    EXPECT_EQ(document.model().title, "b");
    EXPECT_FALSE(document.modified());
    document.undoStack().undo();
    EXPECT_EQ(document.model().title, "");
}

TEST(Document, DeliversOnlyTheSolutionOfTheCurrentModel)
{
    Document document;
    document.reset(continuousBeam(1));
    QObject::connect(&document, &Document::solved, [&] { EXPECT_EQ(document.solution().model, document.snapshot()); });
    for (int load = 2; load <= 200; ++load) {
        document.edit("load", [&](Model& model) {
            model.loadCases[0].distributed[0].q1 = model.loadCases[0].distributed[0].q2 = -load;
        });
        EXPECT_FALSE(document.upToDate());
        QCoreApplication::processEvents();
    }
    ASSERT_TRUE(document.waitUntilSolved());
    EXPECT_NEAR(document.solution().design->results.combinations[0].reactions[0][Uy], 100, 1e-9); // qL/2
}

TEST(Document, SolvesTheShownCombinationOfALargeModelFirst)
{
    Document document;
    document.reset(continuousBeam(1000, 9));
    document.showCombination("C7");
    std::vector<std::string> previewed;
    QObject::connect(&document, &Document::previewed, [&] {
        EXPECT_FALSE(document.upToDate());
        for (const frame::CombinationResult& result : document.preview().design->results.combinations) {
            previewed.push_back(result.combination.id);
        }
    });
    document.edit("title", [](Model& model) { model.title = "long"; });
    ASSERT_TRUE(document.waitUntilSolved());
    EXPECT_THAT(previewed, testing::ElementsAre("C7"));
    EXPECT_FALSE(document.preview().design);
}

TEST(Document, ForgetsTheSelectionAndTheCombinationThatAreGone)
{
    Document document;
    document.reset(continuousBeam(2, 2));
    document.select({.members = {MemberId{1}, MemberId{2}}});
    document.showCombination("C2");
    document.edit("less", [](Model& model) {
        edit::erase(model, {.members = {MemberId{2}}});
        model.combinations.pop_back();
    });
    EXPECT_EQ(document.selection().members, std::set{MemberId{1}});
    ASSERT_TRUE(document.waitUntilSolved());
    EXPECT_EQ(document.shownCombination(), "");
}

TEST(Autosave, KeepsUnsavedWorkAndOffersOnlyThatOfDeadRuns)
{
    const TemporaryFolder folder;
    const auto copies = [] { return std::distance(std::filesystem::directory_iterator(recoveryFolder()), {}); };
    Document document;
    std::optional<Autosave> autosave(std::in_place, document);
    document.save(folder.path() / "galpão.tesoura");
    document.edit("title", [](Model& model) { model.title = "unsaved"; });
    ASSERT_TRUE(autosave->flush());
    EXPECT_THAT(lostWork(), testing::IsEmpty());

    // A kill leaves the files with no living owner.
    for (const auto& file : std::filesystem::directory_iterator(recoveryFolder())) {
        std::filesystem::copy(file, folder.path() / ("killed" + file.path().extension().string()));
    }
    autosave.reset();
    EXPECT_EQ(copies(), 0);
    for (const char* name : {"killed.tesoura", "killed.origin"}) {
        std::filesystem::copy(folder.path() / name, recoveryFolder() / name);
    }
    const std::vector<LostWork> lost = lostWork();
    ASSERT_EQ(lost.size(), 1U);
    EXPECT_EQ(readModel(lost[0].copy).title, "unsaved");
    EXPECT_EQ(lost[0].original, document.path());
    discard(lost[0]);
    EXPECT_EQ(copies(), 0);
}

} // namespace
} // namespace tesoura::gui
