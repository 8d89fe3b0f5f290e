find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(spdlog REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(TBB REQUIRED)
find_package(OpenCASCADE REQUIRED)
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/core/api/")
add_library(tesoura-core STATIC ${sources})
tesoura_embed(tesoura-core resources/catalogues/*.csv resources/examples/*.tesoura translations/pt_BR/*.po
              docs/tutorial*.md)

target_include_directories(tesoura-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(tesoura-core SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR} ${OpenCASCADE_INCLUDE_DIR})
target_precompile_headers(tesoura-core PRIVATE ${TESOURA_STANDARD_HEADERS})
set_source_files_properties(base/version.cpp PROPERTIES COMPILE_DEFINITIONS TESOURA_VERSION="${PROJECT_VERSION}")

set(TESOURA_OCCT_LIBRARIES
    TKernel TKMath TKG2d TKG3d TKGeomBase TKGeomAlgo TKBRep TKTopAlgo TKPrim TKMesh TKHLR TKXSBase TKSTEP TKSTEPBase
    TKCDF TKLCAF TKXCAF TKXDESTEP)
target_link_libraries(tesoura-core PRIVATE
    Eigen3::Eigen spdlog::spdlog nlohmann_json::nlohmann_json TBB::tbb ${CHOLMOD_LIBRARY} ${NLOPT_LIBRARY}
    ${XLSXWRITER_LIBRARY} ${ZIP_LIBRARY} ${TESOURA_OCCT_LIBRARIES})

# What other programs link. It hides everything but the one installed header, so the rest is free to change.
add_library(tesoura-library SHARED api/tesoura.cpp)
set_target_properties(tesoura-library PROPERTIES OUTPUT_NAME tesoura EXPORT_NAME core VERSION ${PROJECT_VERSION} SOVERSION 1
                      WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(tesoura-library INTERFACE cxx_std_17)
target_include_directories(tesoura-library PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:include>)
target_link_libraries(tesoura-library PRIVATE tesoura-core)
target_link_options(tesoura-library PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
