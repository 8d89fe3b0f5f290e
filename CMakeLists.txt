cmake_minimum_required(VERSION 3.25)
project(Tesoura VERSION 1.0.0 DESCRIPTION "Analysis and design of steel and concrete frames" LANGUAGES CXX)

option(TESOURA_WERROR "Treat compiler warnings as errors" OFF)
option(TESOURA_TESTS "Build the tests and benchmarks" ON)

include(installer/cmake/Toolchain.cmake)
include(installer/cmake/Embed.cmake)

add_subdirectory(core)
add_subdirectory(gui)
add_subdirectory(app)
include(installer/cmake/Install.cmake)

if(TESOURA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
