#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <stdexcept>
#include <string>

namespace cosetscope {

/// A file that could not be read or written. what() names the file and the cause.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The bytes of a file, or of standard input for "-". Refuses more than maxBytes.
std::string readFile(const std::filesystem::path &path, std::size_t maxBytes);

/// Writes beside the file and renames, so that a crash or a full disk leaves any old file whole.
/// A path that is not a regular file, such as a pipe, is written directly.
void writeFile(const std::filesystem::path &path, const std::function<void(std::ostream &)> &write);
void writeFile(const std::filesystem::path &path, std::string_view contents);

} // namespace cosetscope
