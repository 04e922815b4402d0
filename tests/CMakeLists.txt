find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# Suites of the core link no part of the window, so they can be built without it.
add_library(cosetscope_testing STATIC support/groups.cpp support/programs.cpp)
target_link_libraries(cosetscope_testing PUBLIC cosetscope_core cosetscope_driver Qt6::Gui Qt6::Test)
target_compile_definitions(cosetscope_testing PUBLIC
    SOURCE_DIR="${PROJECT_SOURCE_DIR}" BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
add_library(cosetscope_user STATIC support/user.cpp)
target_link_libraries(cosetscope_user PUBLIC cosetscope_testing cosetscope_ui)
if(COSETSCOPE_PRECOMPILE)
    target_precompile_headers(cosetscope_testing PRIVATE <QtCore> <QTest> <filesystem> <random> support/groups.h)
    target_precompile_headers(cosetscope_user PRIVATE <QtWidgets> <QTest> <filesystem> <random> support/user.h)
endif()
add_custom_target(moc_for_tests)

# Each tst_*.cpp is one program, and one test for ctest.
file(GLOB suites CONFIGURE_DEPENDS */tst_*.cpp)
foreach(suite IN LISTS suites)
    get_filename_component(name "${suite}" NAME_WE)
    add_executable(${name} "${suite}")
    set_target_properties(${name} PROPERTIES
        AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    set(support cosetscope_testing)
    if(suite MATCHES "/ui/tst_[a-z]+.cpp$")
        set(support cosetscope_user)
    endif()
    target_link_libraries(${name} PRIVATE ${support})
    if(COSETSCOPE_PRECOMPILE)
        target_precompile_headers(${name} REUSE_FROM ${support})
        # This file of moc's is empty, and reading the headers would be all its cost.
        set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/mocs_compilation.cpp
            PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
    endif()
    add_dependencies(moc_for_tests ${name}_autogen)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.txt")
endforeach()

# The longest suites start first, so that no core stands idle at the end.
set_tests_properties(tst_gap tst_oracle tst_lessons tst_watching tst_memory tst_byhand tst_graph PROPERTIES COST 60)

add_dependencies(tst_options cosetscope-cli cosetscope-figures)

# tst_install builds a project of its own, which must be compiled as the library was.
target_compile_definitions(tst_install PRIVATE CMAKE_PROGRAM="${CMAKE_COMMAND}")
set_target_properties(tst_install PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
file(CONFIGURE OUTPUT toolchain.cmake CONTENT [[
set(CMAKE_GENERATOR "${CMAKE_GENERATOR}" CACHE INTERNAL "")
set(CMAKE_CXX_COMPILER "${CMAKE_CXX_COMPILER}" CACHE FILEPATH "")
set(CMAKE_CXX_FLAGS "${CMAKE_CXX_FLAGS}" CACHE STRING "")
]])
# These copies are only for clang-tidy to know their flags.
add_executable(consumer EXCLUDE_FROM_ALL packaging/consumer/order.cpp)
target_link_libraries(consumer PRIVATE cosetscope_core)
add_executable(library-example EXCLUDE_FROM_ALL packaging/example/index.cpp)
target_link_libraries(library-example PRIVATE cosetscope_core)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(cosetscope-bench ${bench_sources})
target_link_libraries(cosetscope-bench PRIVATE cosetscope_user)

add_executable(victim ui/victim.cpp)
target_link_libraries(victim PRIVATE cosetscope_user)
set_target_properties(victim cosetscope-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
if(COSETSCOPE_PRECOMPILE)
    target_precompile_headers(victim REUSE_FROM cosetscope_user)
    target_precompile_headers(cosetscope-bench REUSE_FROM cosetscope_user)
endif()

# The engine's speed is not what the tests' own code is for, and this halves their build time.
if(CMAKE_BUILD_TYPE STREQUAL "Release" AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
endif()
