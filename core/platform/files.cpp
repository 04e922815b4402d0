#include "core/platform/files.h"

#include "core/platform/detail/errors.h"
#include "core/platform/detail/streams.h"
#include "core/platform/platform.h"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <memory>
#include <ostream>
#include <random>

namespace cosetscope {
namespace {

namespace fs = std::filesystem;
using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE *)>;

OpenFile openFile(const fs::path &path, const char *mode)
{
    return {platform::detail::openFile(path, mode), &std::fclose};
}

std::string nameOf(const fs::path &path)
{
    const std::u8string name = path.u8string();
    return {name.begin(), name.end()};
}

[[noreturn]] void fail(std::string_view verb, const fs::path &path,
                       std::error_code error = platform::detail::lastError())
{
    throw FileError(fmt::format("cannot {} {}: {}", verb, nameOf(path), platform::detail::causeOf(error)));
}

/// Lets a std::ostream write to a file of the C library, which does the buffering.
class FileBuffer : public std::streambuf {
public:
    explicit FileBuffer(std::FILE *file) : m_file(file) {}

protected:
    int_type overflow(int_type byte) override
    {
        return byte == traits_type::eof() ? traits_type::not_eof(byte) : std::fputc(byte, m_file);
    }
    std::streamsize xsputn(const char *bytes, std::streamsize count) override
    {
        return static_cast<std::streamsize>(std::fwrite(bytes, 1, static_cast<std::size_t>(count), m_file));
    }

private:
    std::FILE *m_file;
};

/// If the file did not open, errno must still say why.
void writeTo(std::FILE *file, const fs::path &name, const std::function<void(std::ostream &)> &write)
{
    if (file == nullptr)
        fail("write", name);
    errno = 0;
    FileBuffer buffer(file);
    std::ostream stream(&buffer);
    write(stream);
    if (stream.fail() || std::fflush(file) != 0)
        fail("write", name);
}

/// Where the path leads, even if nothing is there yet. It stops at the name of an open descriptor.
fs::path followLinks(const fs::path &path)
{
    constexpr int mostLinks = 40;
    fs::path target = path;
    std::error_code error;
    for (int links = 0; fs::is_symlink(target, error) && !platform::detail::descriptorAt(target); ++links) {
        target = target.parent_path() / fs::read_symlink(target, error);
        if (error || links == mostLinks)
            fail("write", path,
                 error ? error : std::make_error_code(std::errc::too_many_symbolic_link_levels));
    }
    return target;
}

struct ScratchFile {
    fs::path path;

    ~ScratchFile()
    {
        std::error_code ignored;
        fs::remove(path, ignored);
    }
};

} // namespace

std::string readFile(const fs::path &path, std::size_t maxBytes)
{
    const OpenFile file = path == "-" ? OpenFile(stdin, [](std::FILE *) { return 0; }) : openFile(path, "rb");
    if (!file)
        fail("read", path);
    std::string contents;
    std::array<char, 65536> block{};
    while (std::feof(file.get()) == 0) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
        if (std::ferror(file.get()) != 0)
            fail("read", path);
        contents.append(block.data(), count);
        if (contents.size() > maxBytes)
            throw FileError(fmt::format("cannot read {}: it is larger than the limit of {} {}", nameOf(path),
                                        maxBytes >> (maxBytes < 1 << 20 ? 10 : 20),
                                        maxBytes < 1 << 20 ? "KiB" : "MiB"));
    }
    return contents;
}

bool isStream(const fs::path &path)
{
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    return path == "-" || (fs::exists(status) && !fs::is_regular_file(status) && !fs::is_directory(status)) ||
           platform::detail::descriptorAt(followLinks(path));
}

void writeFile(const fs::path &path, const std::function<void(std::ostream &)> &write)
{
    if (path == "-")
        return writeTo(stdout, "to standard output", write);
    const fs::path target = followLinks(path);
    if (const std::optional<int> descriptor = platform::detail::descriptorAt(target)) {
        std::fflush(stdout); // What was printed before must come before.
        return writeTo(OpenFile(platform::detail::openDescriptor(*descriptor), &std::fclose).get(), path,
                       write);
    }
    std::error_code error;
    const fs::file_status old = fs::status(path, error);
    if (fs::exists(old) && !fs::is_regular_file(old))
        return writeTo(openFile(path, "wb").get(), path, write);
    // Renaming would replace even a read-only file.
    if (fs::exists(old) && !openFile(path, "r+b"))
        fail("write", path);

    const fs::path name =
        target.parent_path() / fmt::format(".cosetscope-{:08x}.tmp", std::random_device()());
    // The old file may be private, so its successor is private until it is whole.
    OpenFile file(platform::detail::createFile(name, fs::exists(old)), &std::fclose);
    if (!file)
        fail("write", path);
    const ScratchFile scratch{name};
    writeTo(file.get(), path, write);
    if (!platform::syncToDisk(file.get()) || std::fclose(file.release()) != 0)
        fail("write", path);
    if (fs::exists(old))
        platform::detail::copyAccess(target, scratch.path);
    fs::rename(scratch.path, target, error);
    if (error)
        fail("write", path, error);
}

void writeFile(const fs::path &path, std::string_view contents)
{
    writeFile(path, [&](std::ostream &stream) { stream << contents; });
}

void removeFile(const fs::path &path)
{
    std::error_code error;
    if (isStream(path) || !fs::is_regular_file(path, error) || !openFile(path, "r+b"))
        return;
    if (fs::remove(followLinks(path), error); error)
        fail("remove", path, error);
}

} // namespace cosetscope
