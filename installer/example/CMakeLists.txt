cmake_minimum_required(VERSION 3.16)
project(LightestTruss LANGUAGES CXX)

find_package(Tesoura 1 REQUIRED)

add_executable(lightest-truss lightest_truss.cpp)
target_link_libraries(lightest-truss PRIVATE Tesoura::core)
