# libFuzzer programs for the readers. "./dev fuzz" builds and runs them.
foreach(name notation experiment definitions lesson work certificate)
    add_executable(fuzz-${name} ${name}.cpp)
    target_link_libraries(fuzz-${name} PRIVATE cosetscope_core)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
endforeach()
