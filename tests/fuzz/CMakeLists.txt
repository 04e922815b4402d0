# One libFuzzer program for each reader. "./dev fuzz" builds and runs them.
function(add_fuzzer name source)
    add_executable(fuzz-${name} ${source})
    target_link_libraries(fuzz-${name} PRIVATE cosetscope_core)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
endfunction()

foreach(notation pres plain latex gap magma sage sympy kbmag ace)
    add_fuzzer(${notation} notation.cpp)
    target_compile_definitions(fuzz-${notation} PRIVATE NOTATION="${notation}")
endforeach()
add_fuzzer(experiment experiment.cpp)
add_fuzzer(definitions definitions.cpp)
