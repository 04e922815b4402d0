#pragma once

#include "ui/views/proof/gluingscene.h"
#include "ui/views/proof/proofsetter.h"

#include <QWidget>

#include <optional>

namespace cosetscope::ui {

/// One substitution as a picture. The chain so far and the relation cited stand at the top, as loops. Copies
/// of them are glued below, and leave the new relation.
class GluingView : public QWidget {
    Q_OBJECT

public:
    GluingView();

    void setSubstitution(const proofs::Lemma &lemma, std::size_t link, std::vector<std::string> generators);
    void clear();
    /// From 0 to 1.
    void setProgress(double progress);
    /// The arrows that move, as they stand now.
    std::vector<GluingScene::Arrow> arrows() const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    /// What the captions are made of. The chain leads from `start` to `before`, and this link on to `after`.
    struct Words {
        std::string start;
        proofs::MarkedFormula before;
        std::string replacement;
        std::string after;
    };

    double em() const;
    GluingScene::Room room() const;
    void arrange();
    void paintArrows(QPainter &painter, const std::vector<GluingScene::Arrow> &arrows) const;
    void paintCaption(QPainter &painter, const Spans &spans, const QRectF &loop, double baseline) const;

    std::optional<proofs::Gluing> m_gluing;
    std::optional<GluingScene> m_scene;
    std::vector<std::string> m_generators;
    Words m_words;
    double m_progress = 1;
};

} // namespace cosetscope::ui
