// Runs tests under the environment's locale, so that ctest can repeat them with a decimal comma.
#include <gtest/gtest.h>

#include <clocale>

int main(int argc, char** argv)
{
    if (std::setlocale(LC_ALL, "") == nullptr && std::getenv("LOCPATH") != nullptr) {
        std::fputs("The locale that was asked for is missing\n", stderr);
        return 1;
    }
    testing::InitGoogleTest(&argc, argv);
    return RUN_ALL_TESTS();
}
