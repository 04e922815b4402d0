cmake_minimum_required(VERSION 3.22)
project(CosetScope VERSION 0.1.0 DESCRIPTION "Watch, steer and understand Todd-Coxeter coset enumeration" LANGUAGES CXX)

option(COSETSCOPE_WINDOW "Build the window, which needs Qt" ON)
option(COSETSCOPE_TESTS "Build the tests, which need the window" ${COSETSCOPE_WINDOW})
option(COSETSCOPE_WERROR "Treat warnings as errors" OFF)
option(COSETSCOPE_FUZZERS "Build the fuzzers, which need Clang" OFF)
option(COSETSCOPE_PRECOMPILE "Precompile Qt's headers, and compile the views in batches" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
include(GNUInstallDirs)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
        -Woverloaded-virtual -Wimplicit-fallthrough $<$<BOOL:${COSETSCOPE_WERROR}>:-Werror>)
    # GCC 12 at -O3 sees overlapping copies in "literal" + std::string where there are none.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
    # Sign conversions are left to Qt's int-based interfaces.
    add_compile_options(-Wno-sign-conversion)
endif()

find_package(Threads REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(CLI11 2 REQUIRED)

add_subdirectory(core)
if(COSETSCOPE_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
    # Qt 6.4's moc cannot parse libstdc++'s <concepts>, and has no need to.
    set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(COSETSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tools)
endif()
if(COSETSCOPE_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()
