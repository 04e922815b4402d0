#include "core/teaching/solution.h"

#include "core/teaching/detail/sheet.h"

namespace cosetscope {

Article workedSolution(Timeline timeline)
{
    return *workedSolution(std::move(timeline), Deadline());
}

std::optional<Article> workedSolution(Timeline timeline, const Deadline &deadline)
try {
    return detail::asArticle(detail::solutionSheet(std::move(timeline), deadline));
} catch (const Stopped &) {
    return std::nullopt;
}

} // namespace cosetscope
