add_library(cosetscope_arguments STATIC arguments.cpp)
target_link_libraries(cosetscope_arguments PUBLIC cosetscope_core PRIVATE CLI11::CLI11)
target_compile_definitions(cosetscope_arguments PRIVATE COSETSCOPE_VERSION="${PROJECT_VERSION}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(cosetscope-cli ${cli_sources})
target_link_libraries(cosetscope-cli PRIVATE cosetscope_arguments nlohmann_json::nlohmann_json)
install(TARGETS cosetscope-cli COMPONENT programs)

if(COSETSCOPE_WINDOW)
    add_executable(cosetscope window/main.cpp)
    target_link_libraries(cosetscope PRIVATE cosetscope_arguments cosetscope_ui)
    install(TARGETS cosetscope COMPONENT programs)
endif()
