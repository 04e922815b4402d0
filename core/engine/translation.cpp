#include "core/engine/translation.h"
#include "core/platform/compiler.h"

#include <algorithm>
#include <tuple>

namespace cosetscope {

TranslationMap::TranslationMap(const CosetTable &table, Column generator, Count active)
    : m_originals(table.rowCount() + 1), m_images(table.rowCount() + 1), m_next(1),
      m_mostFindings(active / 4 + 64)
{
    const Row image = table.at(table.first(), generator);
    m_nodes.reserve(active + 1);
    m_nodes.emplace_back();
    m_nodes.push_back({table.first(), image});
    m_originals[number(Coset::Subgroup)] = m_images[number(table.coset(image))] = Place::First;
}

void TranslationMap::grow(const CosetTable &table)
{
    constexpr std::size_t cosetsAtOnce = 16;
    for (const std::size_t end = m_next + cosetsAtOnce; m_next < std::min(end, m_nodes.size()); ++m_next) {
        // The rows of later cosets are fetched first, and then the places of their neighbours.
        const Node &far = m_nodes[std::min(m_next + 24, m_nodes.size() - 1)];
        table.prefetch(far.original);
        table.prefetch(far.image);
        const Node near = m_nodes[std::min(m_next + 12, m_nodes.size() - 1)];
        for (std::size_t index = 0; index < table.columnCount(); ++index) {
            platform::prefetch(
                &m_originals[number(table.coset(table.at(near.original, columnNumber(index))))]);
            platform::prefetch(&m_images[number(table.coset(table.at(near.image, columnNumber(index))))]);
        }
        const auto here = static_cast<Place>(m_next);
        const Node from = node(here);
        for (std::size_t index = 0; index < table.columnCount(); ++index) {
            const Column column = columnNumber(index);
            const Row original = table.at(from.original, column);
            const Row image = table.at(from.image, column);
            Place &asOriginal = m_originals[number(table.coset(original))];
            Place &asImage = m_images[number(table.coset(image))];
            if (asOriginal != asImage) {
                // An entry that leads to a later place is met again from there.
                if (asOriginal != Place::None && asOriginal <= here)
                    m_findings.push_back({here, asOriginal, column, false});
                if (asImage != Place::None && asImage <= here)
                    m_findings.push_back({here, asImage, column, true});
            } else if (asOriginal == Place::None && original != Row::None && image != Row::None) {
                asOriginal = asImage = static_cast<Place>(m_nodes.size());
                m_nodes.push_back({original, image, here, column});
            }
        }
    }
    if (m_findings.size() >= m_mostFindings)
        m_next = m_nodes.size();
}

TranslationMap::Loop TranslationMap::loopOf(const Finding &finding, const Scheme &scheme) const
{
    std::vector<Column> out;
    std::vector<Column> home;
    Place from = finding.from;
    // A parent comes before its children, so the two ends climb to where their paths part.
    for (Place to = finding.to; from != to;) {
        Place &later = from > to ? from : to;
        if (from > to)
            out.push_back(node(later).column);
        else
            home.push_back(scheme.inverse(node(later).column));
        later = node(later).parent;
    }
    Loop loop{known(finding, from),
              carried(finding, from),
              {out.rbegin(), out.rend()},
              static_cast<std::uint32_t>(out.size())};
    loop.word.push_back(finding.column);
    loop.word.insert(loop.word.end(), home.begin(), home.end());
    return loop;
}

std::size_t TranslationMap::bytes() const
{
    return m_nodes.size() * sizeof(Node) + (m_originals.size() + m_images.size()) * sizeof(Place) +
           m_findings.size() * sizeof(Finding);
}

bool TranslationState::operator==(const TranslationState &other) const
{
    const auto plain = [](const TranslationState &of) {
        return std::tie(of.dueAt, of.activeAtFirst, of.activeAtLatest, of.foundBefore, of.generator,
                        of.nextColumn, of.growing, of.applied);
    };
    return plain(*this) == plain(other) &&
           (grown && other.grown ? *grown == *other.grown : grown == other.grown);
}

} // namespace cosetscope
