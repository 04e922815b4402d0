add_library(cosetscope_arguments STATIC arguments.cpp)
target_link_libraries(cosetscope_arguments PUBLIC cosetscope_core PRIVATE CLI11::CLI11)
target_compile_definitions(cosetscope_arguments PRIVATE COSETSCOPE_VERSION="${PROJECT_VERSION}")
# CLI11 takes half as long to compile this way.
target_compile_options(cosetscope_arguments PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(cosetscope-cli ${cli_sources})
target_link_libraries(cosetscope-cli PRIVATE cosetscope_arguments cosetscope_writeup nlohmann_json::nlohmann_json)
set_target_properties(cosetscope-cli PROPERTIES UNITY_BUILD ${COSETSCOPE_PRECOMPILE})
install(TARGETS cosetscope-cli COMPONENT programs)

if(COSETSCOPE_WINDOW)
    add_executable(cosetscope window/main.cpp)
    target_link_libraries(cosetscope PRIVATE cosetscope_arguments cosetscope_ui)
    set_target_properties(cosetscope PROPERTIES WIN32_EXECUTABLE ON MACOSX_BUNDLE ${COSETSCOPE_BUNDLE}
        MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/packaging/Info.plist.in
        MACOSX_BUNDLE_BUNDLE_NAME CosetScope MACOSX_BUNDLE_GUI_IDENTIFIER org.cosetscope.CosetScope
        MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION} MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    install(TARGETS cosetscope BUNDLE DESTINATION . COMPONENT programs RUNTIME COMPONENT programs)
    if(COSETSCOPE_BUNDLE AND (WIN32 OR APPLE))
        qt_generate_deploy_app_script(TARGET cosetscope OUTPUT_SCRIPT deploy)
        install(SCRIPT ${deploy} COMPONENT programs)
    endif()
endif()
