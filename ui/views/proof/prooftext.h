#pragma once

#include "ui/views/proof/proofsetter.h"

#include <QAbstractScrollArea>

namespace cosetscope::ui {

/// A written proof, with one substitution picked out. It scrolls by rows, and typesets only those in sight.
class ProofText : public QAbstractScrollArea {
    Q_OBJECT

public:
    ProofText();

    void setProof(std::shared_ptr<const ProofSetter> proof);
    /// Picks out a substitution, by its place, and scrolls to it if need be.
    void setCurrent(std::size_t substitution);
    /// Where the row is in the viewport. It is empty if the row is out of sight.
    QRectF rectOf(std::size_t row) const;

signals:
    void chosen(std::size_t substitution);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    struct Placed {
        std::size_t index = 0;
        ProofSetter::Row row;
        QRectF box;
    };

    ProofSetter::Format format() const;
    std::vector<Placed> rowsInSight() const;
    /// The first row, when as many as fit in this height end with the given one.
    std::size_t topFor(std::size_t lastRow, double height) const;
    void fitScrollBar();
    void reveal();

    std::shared_ptr<const ProofSetter> m_proof;
    const ProofSetter::Substitution *m_current = nullptr;
};

} // namespace cosetscope::ui
