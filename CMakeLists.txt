cmake_minimum_required(VERSION 3.22)
project(CosetScope VERSION 0.3.0 DESCRIPTION "Watch, steer and understand Todd-Coxeter coset enumeration" LANGUAGES CXX)

option(COSETSCOPE_WINDOW "Build the window, which needs Qt" ON)
option(COSETSCOPE_TESTS "Build the tests, which need the window" ${COSETSCOPE_WINDOW})
option(COSETSCOPE_WERROR "Treat warnings as errors" OFF)
option(COSETSCOPE_FUZZERS "Build the fuzzers, which need Clang" OFF)
option(COSETSCOPE_PRECOMPILE "Precompile common headers, and compile most files in batches" ON)
option(COSETSCOPE_BUNDLE "On Windows and macOS, install Qt with the window, as a package needs; it takes Qt 6.5" OFF)
option(COSETSCOPE_PORTABLE "Use no extension of the compiler and no call of the system" OFF)
set(COSETSCOPE_HEADERS "" CACHE PATH
    "A folder with the headers of fmt, Highway, CLI11, nlohmann/json and Boost, for a target that has no builds of them")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
include(GNUInstallDirs)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
        -Woverloaded-virtual -Wimplicit-fallthrough $<$<BOOL:${COSETSCOPE_WERROR}>:-Werror>)
    # GCC 12 at -O3 sees overlapping copies in "literal" + std::string where there are none.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
    # GCC spends a tenth of its time on a batch in collecting garbage, unless it may first use so many KiB.
    if(COSETSCOPE_PRECOMPILE AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        add_compile_options(--param=ggc-min-heapsize=1200000)
    endif()
    # Sign conversions are left to Qt's int-based interfaces.
    add_compile_options(-Wno-sign-conversion)
    # A fused multiply-add rounds differently, and a seed must fix a search on every processor.
    add_compile_options(-ffp-contract=off)
elseif(MSVC)
    add_compile_options(/utf-8 /permissive- /bigobj /Zc:__cplusplus)
endif()
add_compile_definitions($<$<BOOL:${COSETSCOPE_PORTABLE}>:COSETSCOPE_PORTABLE> $<$<BOOL:${WIN32}>:NOMINMAX>
    $<$<BOOL:${MSVC}>:_CRT_SECURE_NO_WARNINGS>)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Without this setting, ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
    if(COSETSCOPE_PRECOMPILE AND CMAKE_CXX_COMPILER_ID MATCHES "Clang")
        add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
    endif()
endif()

find_package(Threads REQUIRED)
if(COSETSCOPE_HEADERS)
    # Without Highway's library, waves use only the vectors that the compiler's flags promise. Boost stands in for GMP.
    foreach(library fmt::fmt nlohmann_json::nlohmann_json hwy::hwy CLI11::CLI11 GMP::GMP)
        add_library(${library} INTERFACE IMPORTED)
        target_include_directories(${library} INTERFACE ${COSETSCOPE_HEADERS})
        target_compile_definitions(${library} INTERFACE FMT_HEADER_ONLY HWY_COMPILE_ONLY_STATIC COSETSCOPE_WITHOUT_GMP)
    endforeach()
else()
    find_package(fmt 9 REQUIRED)
    find_package(nlohmann_json 3.10 REQUIRED)
    find_package(hwy 1.0 REQUIRED)
    find_package(CLI11 2 REQUIRED)
    list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
    find_package(GMP REQUIRED)
endif()

add_subdirectory(core)
if(COSETSCOPE_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
    find_package(GIF 5.1 REQUIRED)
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
