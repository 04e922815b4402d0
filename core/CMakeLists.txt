function(install_core_library name)
    set_target_properties(cosetscope_${name} PROPERTIES EXPORT_NAME ${name})
    install(TARGETS cosetscope_${name} EXPORT CosetScopeTargets COMPONENT library)
endfunction()

# One library a folder. Each links only what it may use, and none can find Qt's headers.
function(add_core_library folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(cosetscope_${folder} STATIC ${sources})
    target_include_directories(cosetscope_${folder} PUBLIC
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/cosetscope>)
    target_compile_features(cosetscope_${folder} PUBLIC cxx_std_20)
    target_link_libraries(cosetscope_${folder} PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads ${ARGN})
    # Most of the time to compile a small file goes on its headers. Files that hold the engine stay apart, since what the
    # compiler inlines in them depends on how much it is given at once.
    if(COSETSCOPE_PRECOMPILE AND NOT folder MATCHES "^(platform|engine)$")
        set_target_properties(cosetscope_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16)
    endif()
    if(COSETSCOPE_PRECOMPILE AND folder STREQUAL "platform")
        target_precompile_headers(cosetscope_platform PRIVATE <algorithm> <atomic> <chrono> <filesystem> <functional>
            <map> <memory> <optional> <set> <span> <variant> <vector> <fmt/format.h>)
    elseif(COSETSCOPE_PRECOMPILE)
        target_precompile_headers(cosetscope_${folder} REUSE_FROM cosetscope_platform)
    endif()
    # These serve the two programs alone. They are not installed, so that they are free to change.
    if(NOT folder MATCHES "^(collapse|driver|proofs|writeup)$")
        install_core_library(${folder})
    endif()
endfunction()

add_core_library(platform)
add_core_library(words)
target_link_libraries(cosetscope_words PRIVATE GMP::GMP)
set_source_files_properties(words/detail/integer.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
add_core_library(engine cosetscope_words cosetscope_platform)
target_link_libraries(cosetscope_engine PRIVATE hwy::hwy)
add_core_library(notations cosetscope_engine)
add_core_library(history cosetscope_notations)
set_source_files_properties(history/timeline.cpp history/derivation.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_core_library(analysis cosetscope_engine)
add_core_library(search cosetscope_history cosetscope_analysis)
add_core_library(results cosetscope_analysis cosetscope_notations)
add_core_library(checker cosetscope_words)
add_core_library(certificates cosetscope_checker cosetscope_history cosetscope_results)
add_core_library(group cosetscope_certificates)
add_core_library(solve cosetscope_group)
add_core_library(examples cosetscope_analysis cosetscope_notations)
add_core_library(graph cosetscope_engine)
add_core_library(teaching cosetscope_history cosetscope_examples)
add_core_library(proofs cosetscope_group cosetscope_search)
add_core_library(writeup cosetscope_proofs)
add_core_library(collapse cosetscope_writeup cosetscope_solve)
add_core_library(driver cosetscope_collapse cosetscope_group cosetscope_graph)

file(GLOB embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*
    ${PROJECT_SOURCE_DIR}/resources/lessons/* ${PROJECT_SOURCE_DIR}/resources/web/*
    ${PROJECT_SOURCE_DIR}/resources/*.svg)
list(JOIN embedded "|" embedded_argument)
add_custom_command(OUTPUT embedded.cpp
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=embedded.cpp -DBASE=${PROJECT_SOURCE_DIR}/resources
        -DFILES=${embedded_argument} -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${embedded} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    COMMENT "Embedding resources"
    VERBATIM)
target_sources(cosetscope_examples PRIVATE embedded.cpp)

add_library(cosetscope_core INTERFACE)
target_link_libraries(cosetscope_core INTERFACE cosetscope_search cosetscope_solve cosetscope_graph cosetscope_teaching)
install_core_library(core)
