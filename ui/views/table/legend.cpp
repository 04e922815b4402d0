#include "ui/views/table/legend.h"

#include "core/group/powers.h"
#include "core/words/typography.h"
#include "ui/kit/flowlayout.h"
#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QCheckBox>
#include <QPainter>

namespace cosetscope::ui {
namespace {

class Key : public QWidget {
public:
    Key(Topic topic, QString label, const QString &meaning, QColor (*fill)() = nullptr)
        : m_topic(topic), m_fill(fill), m_label(std::move(label))
    {
        setAccessibleName(m_label);
        setToolTip(meaning);
    }

    QSize sizeHint() const override
    {
        return {side() + 10 + fontMetrics().horizontalAdvance(m_label), side() + 4};
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        paintMark(painter, QRectF(1, 2, side(), side()), m_topic, "");
        if (m_fill != nullptr)
            painter.fillRect(1, 2, side(), side(), m_fill());
        painter.setPen(theme::text());
        painter.drawText(rect().adjusted(side() + 5, 0, 0, 0), Qt::AlignVCenter, m_label);
    }

private:
    int side() const { return fontMetrics().height(); }

    Topic m_topic;
    QColor (*m_fill)();
    QString m_label;
};

} // namespace

Legend::Legend(Model &model)
{
    setObjectName("legend");
    auto *layout = new FlowLayout(this);
    layout->setContentsMargins(7, 0, 0, 2);
    layout->addWidget(new Key(Topic::Definition, "definition", "A new coset, and the entry that defines it"));
    layout->addWidget(
        new Key(Topic::Deduction, "deduction", "An entry that was forced, or inherited from a dead row"));
    layout->addWidget(new Key(Topic::Coincidence, "coincidence", "Two numbers that name one coset"));
    m_gapKey = new Key(Topic::Gap, "gap of length one",
                       "Defining this cell closes a relator and gives a deduction for free");
    m_benchKeys = {
        new Key(
            Topic::Housekeeping, "+ deductions",
            "A shortest gap, with the deductions that it brings. The more it yields, the stronger its shade",
            [] { return theme::gapShade(0.9); }),
        new Key(Topic::Housekeeping, "− cosets",
                "Defining this cell brings a coincidence, and so many cosets die", &theme::error),
        new Key(Topic::Housekeeping, "plan",
                "While the analysis is on: the chosen plan's next definitions, in order. Rows that no plan "
                "uses fade",
                &theme::pointer)};
    for (QWidget *key : m_benchKeys + QList{m_gapKey})
        layout->addWidget(key);
    layout->addWidget(
        new Key(Topic::Housekeeping, "used by the scan", "The entries that led to this step", &theme::trail));
    m_overviewKeys = {new Key(Topic::Housekeeping, "complete", "In the strip: live rows with no empty cell",
                              &theme::completeRows),
                      new Key(Topic::Housekeeping, "with holes", "In the strip: live rows with an empty cell",
                              &theme::rowsWithHoles)};
    for (QWidget *key : m_overviewKeys)
        layout->addWidget(key);

    auto *powers = new QCheckBox("powers of h");
    powers->setObjectName("powersBox");
    powers->setFocusPolicy(Qt::TabFocus);
    powers->setToolTip("The modified Todd-Coxeter method: show the power of h in each entry");
    layout->addWidget(powers);
    powers->hide();
    connect(powers, &QCheckBox::toggled, &model.explanation, &Explanation::setShowsPowers);
    connect(&model.explanation, &Explanation::showsPowersChanged, powers, &QCheckBox::setChecked);
    connect(&model.run, &Run::frameChanged, powers, [powers, &model] {
        const Frame &frame = model.run.frame();
        const Presentation &presentation = frame.scheme->presentation();
        const SpelledWord *generator =
            frame.step <= longestReplayedRun ? cyclicGeneratorOf(presentation) : nullptr;
        if (generator != nullptr)
            powers->setText(withoutMnemonics(
                qs("powers of h = " + shortened(formatWord(*generator, presentation.generators), 12))));
        powers->setVisible(generator != nullptr);
    });
}

void Legend::setBenchShown(bool shown)
{
    m_gapKey->setVisible(!shown);
    for (QWidget *key : m_benchKeys)
        key->setVisible(shown);
}

void Legend::setOverviewShown(bool shown)
{
    for (QWidget *key : m_overviewKeys)
        key->setVisible(shown);
}

} // namespace cosetscope::ui
