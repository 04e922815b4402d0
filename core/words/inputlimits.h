#pragma once

#include <cstddef>

// What a reader accepts. Each is checked before the memory that it guards is taken.
namespace cosetscope::limits {

constexpr std::size_t fileBytes = std::size_t{8} << 20;
/// A saved experiment or a definitions file.
constexpr std::size_t recordBytes = std::size_t{256} << 20;
constexpr std::size_t generators = 10'000;
constexpr std::size_t nameLength = 64;
/// Letters in all relators and subgroup generators together, once expanded.
constexpr std::size_t letters = 2'000'000;
/// Relators and subgroup generators together.
constexpr std::size_t words = 200'000;
constexpr int nesting = 100;

} // namespace cosetscope::limits
