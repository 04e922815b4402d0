#include "ui/features/start/startpage.h"

#include "core/driver/runner.h"
#include "core/engine/presets.h"
#include "core/examples/examples.h"
#include "core/words/typography.h"
#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/graph/graphscene.h"
#include "ui/views/map/mapview.h"
#include "ui/views/table/tablescene.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace cosetscope::ui {
namespace {

Frame frameOf(const char *name, Step step, const Requests &requests = {}, const Options &options = {})
{
    Runner runner;
    runner.load({example(name).presentation, example(name).options.value_or(options)});
    runner.seek(step);
    while (!runner.isIdle())
        runner.work();
    return runner.frameOf({}, requests);
}

void paintFirstTable(QPainter &painter, const Frame &frame, const QRectF &room)
{
    QFont type = painter.font();
    type.setPixelSize(24);
    const TableGeometry geometry = TableGeometry::round(frame, type);
    const double scale =
        std::min(room.width() / geometry.size.width(), room.height() / geometry.size.height());
    painter.translate(room.center());
    painter.scale(scale, scale);
    painter.translate(-QRectF({}, geometry.size).center());
    paintTable(painter, {frame, geometry});
}

void paintSolid(QPainter &painter, const Frame &frame, const QRectF &room)
{
    const QRectF solid = room.adjusted(0, 1.6 * painter.fontMetrics().height(), 0, 0);
    painter.setPen(theme::text());
    painter.drawText(room, Qt::AlignHCenter, qs(formatGroup(frame.scheme->presentation())));
    painter.translate(solid.topLeft());
    paintGraph(painter, frame, graphSceneOf(frame, solid.size(), painter.fontMetrics().height()));
}

void paintCollapse(QPainter &painter, const Frame &frame, const QRectF &room)
{
    const double side = std::max(std::min(room.width(), room.height()), 8.0);
    const std::optional<MapMoment> &end = frame.answers.to<MapRequest>();
    if (!end)
        return;
    const Collapse &collapse = frame.collapses.front();
    DrawnMap map(end->within(collapse, collapse.deaths / 4).value(),
                 qRound(side * painter.device()->devicePixelRatioF()));
    map.picture = Mapper().draw(map.scene);
    map.picture.tiles.clear();
    paintMap(painter, map, {room.center() - QPointF(side, side) / 2, QSizeF(side, side)});
}

class Door : public QAbstractButton {
public:
    using Picture = void (*)(QPainter &, const Frame &, const QRectF &);

    Door(const char *name, const QString &title, const QString &line, Frame frame, Picture picture)
        : m_frame(std::move(frame)), m_picture(picture)
    {
        setObjectName(name);
        setText(title);
        setAccessibleDescription(line);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::StrongFocus);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        paintCard(painter, *this);
        const double em = fontMetrics().height();
        const QRectF inner = QRectF(rect()).adjusted(1.3 * em, 1.3 * em, -1.3 * em, -em);
        const QRectF words(inner.left(), inner.bottom() - 5 * em, inner.width(), 5 * em);
        painter.save();
        m_picture(painter, m_frame, inner.adjusted(0, 0, 0, -6 * em));
        painter.restore();
        painter.setPen(theme::faintText());
        painter.drawText(words.adjusted(0, 1.9 * em, 0, 0), Qt::TextWordWrap, accessibleDescription());
        QFont type = bold(font());
        type.setPixelSize(fontInfo().pixelSize() * 3 / 2);
        painter.setFont(type);
        painter.setPen(theme::text());
        painter.drawText(words, Qt::AlignLeft, text());
    }

    void keyPressEvent(QKeyEvent *event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

private:
    Frame m_frame;
    Picture m_picture;
};

} // namespace

StartPage::StartPage(const QStringList &recentFiles)
    : m_title(plainLabel("CosetScope")), m_skip(new QCheckBox("Skip this page from now on"))
{
    constexpr qsizetype mostListed = 4;
    setObjectName("startPage");
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    m_skip->setObjectName("skipStartPage");
    Requests graph;
    graph.set(std::optional(GraphRequest()));
    Requests map;
    map.set(std::optional(MapRequest()));
    auto *doors = new QHBoxLayout;
    doors->setSpacing(18);
    const auto add = [&](Door *door, void (StartPage::*chosen)()) {
        doors->addWidget(door, 1);
        connect(door, &Door::clicked, this, chosen);
    };
    add(new Door("learnDoor", "Learn the method",
                 "Short lessons in which you fill in a coset table, and see why it is a proof.",
                 frameOf("s3", Step{9}, {}, withStrategy({}, Strategy::Textbook)), paintFirstTable),
        &StartPage::lessonChosen);
    add(new Door("typeDoor", "Type or paste a group",
                 "From a textbook, GAP, Magma or LaTeX. Step through it, or make the moves yourself.",
                 frameOf("a4", Step::Never, graph), paintSolid),
        &StartPage::typingChosen);
    add(new Door("watchDoor", "Watch a collapse",
                 "See a table grow to tens of thousands of cosets, and then fall to a handful.",
                 frameOf("t13-mac-3-3", Step::Never, map, withStrategy({}, Strategy::Felsch)), paintCollapse),
        &StartPage::collapseChosen);
    setFocusProxy(doors->itemAt(0)->widget());

    auto *foot = new QHBoxLayout;
    if (!recentFiles.isEmpty())
        foot->addWidget(plainLabel("Recent:"));
    for (const QString &file : recentFiles.mid(0, mostListed)) {
        const QString name = fontMetrics().elidedText(QFileInfo(file).fileName(), Qt::ElideMiddle,
                                                      10 * fontMetrics().height());
        QToolButton *button = smallButton("recentFile", withoutMnemonics(name), plainToolTip(file));
        connect(button, &QToolButton::clicked, this, [this, file] { emit fileChosen(file); });
        foot->addWidget(button);
    }
    foot->addStretch();
    foot->addWidget(m_skip);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_title);
    layout->addWidget(plainLabel("Watch, steer and understand Todd-Coxeter coset enumeration."));
    layout->addSpacing(16);
    layout->addLayout(doors, 1);
    layout->addSpacing(10);
    layout->addLayout(foot);
}

void StartPage::resizeEvent(QResizeEvent * /*event*/)
{
    QFont type = bold();
    type.setPixelSize(fontInfo().pixelSize() * 5 / 2);
    m_title->setFont(type);
    const int above = std::max(height() / 12, (height() - width() / 2) / 2);
    layout()->setContentsMargins(width() / 16, above, width() / 16, above);
}

} // namespace cosetscope::ui
