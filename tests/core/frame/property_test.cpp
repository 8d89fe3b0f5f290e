// Laws that every analysis must obey, on seeded random frames with every kind of joint, support and load.
#include "core/io/model_file.h"
#include "core/model/index.h"
#include "tests/core/frame/frames.h"

#include <random>

namespace tesoura::test {
namespace {

constexpr unsigned seeds = 12;

class RandomFrame {
public:
    explicit RandomFrame(unsigned seed) : random_(seed), depth_(seed % 2) {}

    Model make()
    {
        std::vector<Vec3> nodes;
        std::vector<std::pair<int, int>> members;
        for (int node = 1; node <= 9; ++node) {
            const int level = (node - 1) / 3;
            const Vec3 at = Vec3{4.0 * (node % 3), 3.0 * level, node % 3 == 1 ? 4.0 : 0} + 0.4 * vector();
            nodes.push_back(depth_ > 0 ? Vec3{at.x, at.z, at.y} : Vec3{at.x, at.y});
            if (level > 0) {
                members.insert(members.end(), {{node - 3, node}, {node, node % 3 == 0 ? node - 2 : node + 1}});
            }
        }
        members.emplace_back(1, 5);
        Model model = frameOf(nodes, members, depth_ > 0 ? Space::Three : Space::Plane);
        model.sections[0].profile.given = {2e-3, 2e-5, 0.8e-5, 4e-6, 1e-4, 2e-4};
        model.analysis.shearDeformation = any() > 0;
        model.loadCases[0].selfWeight = 1.3;
        for (Member& member : model.members) {
            detail(member);
            load(member.id, model.loadCases[0]);
        }
        model.members.back() = {MemberId{13}, NodeId{1}, NodeId{5}, MemberType::Truss, "s", "m"};
        hold(model, 1, "xyzXYZ");
        hold(model, 2, "xyz").springs = {0, 0, 0, 2e6, 1e6, 3e6};
        hold(model, 3, "xyzZ").rotation = turn();
        model.loadCases[0].settlements = {{NodeId{3}, {1e-3 * any(), 1e-3 * any()}}};
        for (int node = 4; node <= 9; ++node) {
            push(model, node, force(2e3));
            push(model, node, {0, -3e4 * (1 - depth_), -3e4 * depth_});
        }
        return model;
    }

    double any() { return std::uniform_real_distribution<double>(-1, 1)(random_); }

    Vec6 force(double size)
    {
        const Vec3 along = size * vector();
        const Vec3 about = size * turn();
        return {along.x, along.y, along.z, about.x, about.y, about.z};
    }

private:
    Vec3 vector() { return {any(), any(), depth_ * any()}; }
    Vec3 turn() { return {depth_ * any(), depth_ * any(), any()}; }

    void detail(Member& member)
    {
        member.roll = depth_ * 3 * any();
        for (MemberEnd& end : member.ends) {
            end.hinged = number(member.id) % 2 == 0 && any() > 0.5;
            end.rigidLength = std::max(0.0, 0.3 * any());
            end.springX = any() > 0.4 ? std::optional(4e6) : std::nullopt;
            end.springY = any() > 0.6 ? std::optional(2e6) : std::nullopt;
        }
    }

    /// All of it lies within 2 m of node i, or covers the whole member.
    void load(MemberId id, LoadCase& loads)
    {
        loads.point.push_back({id, 0.5 + 0.45 * any(), force(3e3)});
        const auto direction = any() > 0 ? LoadDirection::GlobalX : LoadDirection::ProjectedY;
        loads.distributed.push_back({id, direction, 4e3 * any(), 4e3 * any(), 0.4 + 0.39 * any(), 1.5 + 0.4 * any()});
        loads.temperature.push_back({id, 10 * any(), 30 * any()});
    }

    std::mt19937 random_;
    double depth_;
};

/// What must not change, by node id: displacements in both orders, reactions, the peak moment and critical factors.
std::vector<double> answersOf(const Model& model)
{
    const ModelIndex index(model);
    std::vector<double> answers = factorsOf(model, 2);
    for (const Method method : {Method::Linear, Method::SecondOrder, Method::Nonlinear}) {
        const auto result = solved(model, method);
        for (int node = 1; node <= 9; ++node) {
            for (const double value : result.displacements[index.of(NodeId{node})]) {
                answers.push_back(value * 100);
            }
        }
        for (const Vec6& reaction : result.reactions) {
            std::ranges::transform(reaction, std::back_inserter(answers), [](double value) { return value / 1e4; });
        }
        answers.push_back(std::ranges::max(result.members, {}, &frame::MemberResult::maxAbsMoment).maxAbsMoment / 1e4);
    }
    return answers;
}

void expectUnchangedBy(const std::function<void(Model&)>& change)
{
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const Model model = RandomFrame(seed).make();
        Model changed = model;
        change(changed);
        EXPECT_THAT(answersOf(changed), testing::Pointwise(testing::DoubleNear(2e-6), answersOf(model)))
            << "seed " << seed;
    }
}

TEST(Properties, ReactionsBalanceTheLoads)
{
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const Model model = RandomFrame(seed).make();
        const ModelIndex index(model);
        Vec3 force;
        Vec3 moment;
        const auto add = [&](Vec3 at, const Vec6& load) {
            force += {load[0], load[1], load[2]};
            moment += cross(at, {load[0], load[1], load[2]}) + Vec3{load[3], load[4], load[5]};
        };
        const auto along = [&](MemberId id, double at) {
            return index.position(index.member(id).i) + at * index.axes(index.member(id)).x;
        };
        for (const NodalLoad& load : model.loadCases[0].nodal) {
            add(index.position(load.node), load.force);
        }
        for (const PointLoad& load : model.loadCases[0].point) {
            add(along(load.member, load.at), load.force);
        }
        for (const DistributedLoad& load : model.loadCases[0].distributed) {
            const double h = *load.to - load.from;
            const double projection = std::sqrt(1 - square(index.axes(index.member(load.member)).x.y));
            for (const auto& [at, q] : {std::pair{load.from + h / 3, load.q1}, {*load.to - h / 3, load.q2}}) {
                add(along(load.member, at),
                    load.direction == LoadDirection::GlobalX ? Vec6{q * h / 2} : Vec6{0, projection * q * h / 2});
            }
        }
        for (const Member& member : model.members) {
            const Vec3 weight = -1.3 * 7850 * 9.80665 * 2e-3 * index.length(member) * upward(model.space);
            add(along(member.id, index.length(member) / 2), {weight.x, weight.y, weight.z});
        }
        const auto result = solved(model);
        for (std::size_t support = 0; support < model.supports.size(); ++support) {
            add(index.position(model.supports[support].node), result.reactions[support]);
        }
        EXPECT_LT(norm(force) + norm(moment), 1e-5) << "seed " << seed;
        EXPECT_LT(solved(model, Method::SecondOrder).imbalance, 1e-9);
    }
}

TEST(Properties, EndForcesAreThoseOfTheSpanSolution)
{
    for (unsigned seed = 0; seed < seeds; ++seed) {
        Model model = RandomFrame(seed).make();
        model.loadCases[0].selfWeight = 0;
        model.loadCases[0].point.clear();
        model.loadCases[0].distributed.clear();
        model.loadCases[0].temperature.clear();
        const auto result = solved(model);
        const auto listed = [](const frame::Forces& f) { return std::array{f.n, f.vy, f.vx, f.t, f.mx, f.my}; };
        for (std::size_t member = 0; member < model.members.size(); ++member) {
            for (const std::size_t end : {0U, 1U}) {
                EXPECT_THAT(
                    listed(result.members[member].ends[end]),
                    testing::Pointwise(testing::DoubleNear(1e-6),
                                       listed(result.spans->at(member, 99.0 * static_cast<double>(end)).forces)));
            }
        }
    }
}

/// Maxwell and Betti, between a point within a member and a node.
TEST(Properties, DisplacementsAreReciprocal)
{
    for (unsigned seed = 0; seed < seeds; ++seed) {
        RandomFrame random(seed);
        Model model = random.make();
        const Vec6 atNode = random.force(1e3);
        const Vec6 inSpan{1e3 * random.any(), 1e3 * random.any()};
        const double at = 1 + random.any();
        model.loadCases = {{.id = "A", .nodal = {{NodeId{8}, atNode}}},
                           {.id = "B", .point = {{MemberId{4}, at, inSpan}}}};
        const frame::Results results = frame::analyse(model);
        const Vec6& moved = results.combinations.at(1).displacements[7];
        EXPECT_THAT(dot(results.combinations[0].spans->at(3, at).displacement, {inSpan[0], inSpan[1]}),
                    within(std::inner_product(moved.begin(), moved.end(), atNode.begin(), 0.0), 1e-8));
    }
}

TEST(Properties, RenumberingChangesNothing)
{
    std::mt19937 random(1);
    expectUnchangedBy([&](Model& model) {
        std::ranges::shuffle(model.nodes, random);
        std::ranges::shuffle(model.members, random);
    });
}

TEST(Properties, ReversingMembersChangesNothing)
{
    expectUnchangedBy([](Model& model) {
        const ModelIndex index(model);
        const auto mirrored = [&](MemberId id, double at) { return index.length(index.member(id)) - at; };
        for (PointLoad& load : model.loadCases[0].point) {
            load.at = mirrored(load.member, load.at);
        }
        for (DistributedLoad& load : model.loadCases[0].distributed) {
            load = {load.member,
                    load.direction,
                    load.q2,
                    load.q1,
                    mirrored(load.member, *load.to),
                    mirrored(load.member, load.from)};
        }
        for (TemperatureLoad& load : model.loadCases[0].temperature) {
            load.gradientY *= model.space == Space::Plane ? -1 : 1;
        }
        for (Member& member : model.members) {
            std::swap(member.i, member.j);
            std::swap(member.ends[0], member.ends[1]);
            member.roll = -member.roll;
        }
    });
}

TEST(Properties, SplittingMembersChangesNothing)
{
    expectUnchangedBy([](Model& model) {
        const Model whole = model;
        const ModelIndex index(whole);
        LoadCase& loads = model.loadCases[0];
        for (std::size_t which = 0; which + 1 < whole.members.size(); ++which) {
            // At 1 m: past the point load, and inside the distributed one.
            Member rest = whole.members[which];
            model.nodes.push_back({nextNodeId(model), index.position(rest.i) + index.axes(rest).x});
            rest.id = nextMemberId(model);
            model.members[which].j = rest.i = model.nodes.back().id;
            model.members[which].ends[1] = rest.ends[0] = {};
            model.members.push_back(rest);
            const DistributedLoad load = loads.distributed[which];
            const double q = load.q1 + (load.q2 - load.q1) * (1 - load.from) / (*load.to - load.from);
            loads.distributed[which] = {load.member, load.direction, load.q1, q, load.from};
            loads.distributed.push_back({rest.id, load.direction, q, load.q2, 0, *load.to - 1});
            loads.temperature.push_back({rest.id, loads.temperature[which].change, loads.temperature[which].gradientY});
        }
    });
}

TEST(Properties, MovingTheModelChangesNothing)
{
    expectUnchangedBy([](Model& model) {
        for (Node& node : model.nodes) {
            node.position += {512'345.5, 7'654'321.25, model.space == Space::Plane ? 0 : 800.0};
        }
    });
}

TEST(Properties, ChangingTheUnitsChangesNothing)
{
    expectUnchangedBy([](Model& model) {
        model.units = {LengthUnit::Millimetre, ForceUnit::KilogramForce};
        model = parseModel(modelText(model));
    });
}

} // namespace
} // namespace tesoura::test
