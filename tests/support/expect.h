// Assertions that many tests share.
#pragma once

#include "core/base/working.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <string>

namespace tesoura::test {

/// EXPECT_THAT(value, within(263e3, 0.02)): a tolerance relative to the expected value.
testing::Matcher<double> within(double expected, double relative);

/// The English text of the Error that `action` throws, or "(no error)".
std::string errorOf(const std::function<void()>& action);

/// Works every step's formula again from its terms, as a checker would, and compares with its result.
testing::AssertionResult stepsHold(const std::vector<Step>& steps);

} // namespace tesoura::test
