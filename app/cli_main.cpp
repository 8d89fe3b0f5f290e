#include "app/cli/run.h"
#include "core/base/log.h"

#include <iostream>

int main(int argc, char** argv)
{
    tesoura::startLog(tesoura::stateFolder());
    return tesoura::cli::run({argv + 1, argv + argc}, std::cout, std::cerr);
}
