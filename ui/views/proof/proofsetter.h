#pragma once

#include "core/writeup/writeup.h"
#include "ui/views/proof/typeset.h"

namespace cosetscope::ui {

/// A written proof as a list of rows, for the window and for paper. A row is a paragraph, a relation or a
/// link of a chain. Only the rows that are asked for are typeset, so the length of the proof costs next to
/// nothing.
class ProofSetter {
public:
    struct Format {
        QFont font;
        double width = 0;
        /// A longer formula loses its middle.
        qsizetype mostCharacters = std::numeric_limits<qsizetype>::max();

        double leading() const { return 1.45 * font.pixelSize(); }
    };

    /// A row that has been typeset, in lines of equal height.
    class Row {
    public:
        void add(Typeset text, double left, int firstLine = 0, bool isAside = false);
        int lineCount() const;
        /// Draws in the colour of the painter's pen, but labels and reasons in the other colour.
        void draw(QPainter &painter, int line, QPointF startOfBaseline, const QColor &forAsides) const;

        double spaceAbove = 0;

    private:
        struct Item {
            Typeset text;
            double left = 0;
            int firstLine = 0;
            bool isAside = false;
        };

        std::vector<Item> m_items;
    };

    /// A link that shows a substitution. The row before it has the piece that is replaced.
    struct Substitution {
        const proofs::Lemma *lemma = nullptr;
        std::size_t link = 0;
        std::size_t row = 0;
    };

    explicit ProofSetter(proofs::WrittenProof written);
    ProofSetter(const ProofSetter &) = delete;
    ProofSetter &operator=(const ProofSetter &) = delete;
    ~ProofSetter() = default;

    const proofs::WrittenProof &written() const { return m_written; }
    const std::vector<Substitution> &substitutions() const { return m_substitutions; }
    std::size_t rowCount() const { return m_rows.size(); }
    /// The wash is for the marked piece of the word with which the row ends.
    Row set(std::size_t row, const Format &format, const QColor &wash = {}) const;
    /// Whether a page may start with this row, without parting a chain.
    bool startsBlock(std::size_t row) const;
    /// The row as plain text.
    QString textOf(std::size_t row) const;

private:
    enum class Kind : std::uint8_t { Statement, Opening, Relation, HowToRead, Link, Result, Closing };

    struct Source {
        Kind kind{};
        /// The place of the relation or the lemma, and that of the link in its chain.
        std::size_t index = 0;
        std::size_t link = 0;
    };

    Spans spansOfRow(const Source &source, const QColor &wash) const;
    Row setLink(const Source &source, const Format &format, const QColor &wash) const;

    proofs::WrittenProof m_written;
    std::vector<Source> m_rows;
    std::vector<Substitution> m_substitutions;
};

/// The formula with its piece underlined, on the wash if that is a valid colour.
Spans spansOf(const proofs::MarkedFormula &formula, const QColor &wash = {});
Spans operator+(Spans spans, const Spans &more);

} // namespace cosetscope::ui
