#include "core/notations/presformat.h"

#include "core/notations/reading.h"
#include "core/notations/writing.h"

namespace cosetscope {

Presentation readPres(std::string_view text)
{
    return readPresentation(text, Notation::Pres).presentation;
}

std::string writePres(const Presentation &presentation)
{
    return writePresentation(presentation, Notation::Pres);
}

} // namespace cosetscope
