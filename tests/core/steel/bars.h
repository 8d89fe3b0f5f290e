// Bars and tables of worked values for the tests of the steel standards. Lengths are in mm, stresses in MPa, forces in
// kN and moments in kN·m.
#pragma once

#include "core/steel/common/strengths.h"
#include "tests/support/expect.h"

namespace tesoura::test {

struct Spans {
    double klx = 0;
    double kly = 0;
    double klz = 0;
    double lb = 0;
};

/// E is 200 000, G 77 000 and fu 1.6 fy. The member is as long as its longest span.
steel::Bar barOf(const Profile& profile, SteelCode code, double fy, const Spans& spans = {});
steel::Bar barOf(std::string_view designation, SteelCode code, double fy, const Spans& spans = {});

/// Sagging compresses +y, and Right compresses +x.
enum class Force { Tension, Compression, Sagging, Hogging, Right, Left, ShearY, ShearX, Torque };

/// In N or N·m, with no steps.
steel::Strength strengthOf(const steel::Bar& bar, Force force, double cb = 1);

/// In kN or kN·m. It also expects that the steps hold, and end in that value.
double workedStrength(const steel::Bar& bar, Force force, double cb = 1);

struct WorkedCase {
    const char* branch;
    const char* section;
    double fy;
    Force force;
    Spans spans;
    double cb;
    double expected;
};

/// The expected values come from a separate Python calculation, written from the standards' formulas. It shares only
/// the gross section constants with the program: it finds Ne as an eigenvalue and effective sections by fibres.
void expectWorked(SteelCode code, const std::vector<WorkedCase>& cases,
                  const std::function<void(steel::Bar&)>& adjust = {});

} // namespace tesoura::test
