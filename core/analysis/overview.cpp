#include "core/analysis/overview.h"

#include <algorithm>

namespace cosetscope {

std::vector<Stripe> overviewOf(const CosetTable &table, std::size_t stripes)
{
    constexpr Count mostLooks = 24;
    const Count rows = table.rowCount();
    std::vector<Stripe> overview(std::min<Count>(stripes, rows));
    for (std::size_t index = 0; index < overview.size(); ++index) {
        const Count begin = rows * index / overview.size();
        const Count size = rows * (index + 1) / overview.size() - begin;
        const Count looks = std::min(size, mostLooks);
        Stripe &stripe = overview[index];
        for (Count look = 0; look < looks; ++look) {
            const Coset coset = cosetNumber(1 + begin + size * look / looks);
            ++(!table.isAlive(coset)     ? stripe.dead
               : table.isComplete(coset) ? stripe.complete
                                         : stripe.withHoles);
        }
    }
    return overview;
}

} // namespace cosetscope
