#include "core/analysis/standardtable.h"

#include "core/words/detail/bufferedtext.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <ostream>

namespace cosetscope {

StandardTable::StandardTable(const Enumerator &enumerator, const Limits &limits)
    : m_enumerator(enumerator), m_rows{Coset::Subgroup}
{
    const Count rows = enumerator.table().rowCount();
    limits.requireMemory((rows + enumerator.counters().active) * sizeof(Coset), "renumbering the table");
    WorkMeter meter(limits.deadline);
    m_numbers.resize(rows + 1, Coset::None);
    for (std::size_t generator = 0; generator < presentation().generators.size(); ++generator)
        append(m_letters, {letterOf(generator), letterOf(generator, true)});

    m_rows.reserve(enumerator.counters().active);
    m_numbers[1] = Coset::Subgroup;
    for (std::size_t next = 0; next < m_rows.size(); ++next) {
        meter.add(m_letters.size());
        for (const Letter letter : m_letters) {
            const Coset met = enumerator.table().entry({m_rows[next], enumerator.scheme().column(letter)});
            if (met != Coset::None && m_numbers[number(met)] == Coset::None) {
                m_rows.push_back(met);
                m_numbers[number(met)] = cosetNumber(m_rows.size());
            }
        }
    }
}

Coset StandardTable::image(Coset coset, Letter letter) const
{
    const Cell cell{m_rows[number(coset) - 1], m_enumerator.scheme().column(letter)};
    return m_numbers[number(m_enumerator.table().entry(cell))];
}

bool StandardTable::operator==(const StandardTable &other) const
{
    bool same = size() == other.size() && m_letters == other.m_letters;
    for (Count coset = 1; same && coset <= size(); ++coset) {
        for (const Letter letter : m_letters)
            same = same && image(cosetNumber(coset), letter) == other.image(cosetNumber(coset), letter);
    }
    return same;
}

void writeCsv(std::ostream &out, const StandardTable &table, const Deadline &deadline)
{
    out << "coset";
    for (const Letter letter : table.letters())
        out << ',' << formatWord(Word{letter}, table.presentation().generators, WordStyle::Ascii);
    out << '\n';
    const Count rowsPerCheck = WorkMeter::workPerCheck / (table.letters().size() + 64) + 1;
    detail::BufferedText text(out);
    for (Count coset = 1; coset <= table.size() && text; ++coset) {
        if (coset % rowsPerCheck == 0 && deadline.hasPassed()) {
            text.flush();
            out.setstate(std::ios::failbit);
        }
        text << coset;
        for (const Letter letter : table.letters()) {
            text << ',';
            if (const Coset image = table.image(cosetNumber(coset), letter); image != Coset::None)
                text << number(image);
        }
        text << '\n';
    }
    text.flush();
}

} // namespace cosetscope
