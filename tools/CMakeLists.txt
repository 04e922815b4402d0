file(GLOB figure_sources CONFIGURE_DEPENDS figures/*.cpp)
add_executable(cosetscope-figures ${figure_sources})
target_link_libraries(cosetscope-figures PRIVATE cosetscope_core)
set_target_properties(cosetscope-figures PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
