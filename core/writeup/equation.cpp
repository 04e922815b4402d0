#include "core/writeup/equation.h"

#include "core/words/typography.h"

namespace cosetscope::proofs {

std::string naturalEquation(const Word &word, const std::vector<std::string> &generators)
{
    return formatWord(word, generators) + " = 1";
}

} // namespace cosetscope::proofs
