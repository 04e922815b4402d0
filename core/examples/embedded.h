#pragma once

#include <string_view>

namespace cosetscope {

/// A file under resources/ that was compiled in, such as "examples/s3.pres". Empty if there is none.
std::string_view embeddedFile(std::string_view path);

} // namespace cosetscope
