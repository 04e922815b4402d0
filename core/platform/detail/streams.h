#pragma once

#include <cstdio>
#include <filesystem>
#include <optional>

// The system calls behind readFile and writeFile.
namespace cosetscope::platform::detail {

/// The descriptor of this process that the path stands for: one that it names, as /dev/fd/3 does, or standard
/// output or error if that is the same file. No link in the path's last part is followed to find a name.
std::optional<int> descriptorAt(const std::filesystem::path &path);
/// Writes go where the descriptor's own would. nullptr, with errno set, if it is not open for writing.
std::FILE *openDescriptor(int descriptor);

/// As std::fopen, for a name in any script.
std::FILE *openFile(const std::filesystem::path &path, std::string_view mode);
/// Makes a file that must not exist yet. nullptr, with errno set, if that fails.
std::FILE *createFile(const std::filesystem::path &path, bool isPrivate);
/// Gives the file the other's owner, group and permissions, as far as this process may.
void copyAccess(const std::filesystem::path &from, const std::filesystem::path &to);

} // namespace cosetscope::platform::detail
