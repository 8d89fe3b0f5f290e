// Runs the window's tests with no display, and away from the user's own settings.
#include "core/base/files.h"

#include <gtest/gtest.h>

#include <QApplication>

int main(int argc, char** argv)
{
    const tesoura::TemporaryFolder home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, tesoura::utf8(home.path()).c_str());
    }
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("TESOURA_TEST_PLATFORM", "offscreen").toUtf8());
    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
