#include "ui/shell/workspace.h"

#include "ui/kit/theme.h"
#include "ui/shell/views.h"
#include "ui/views/messages/messagebar.h"
#include "ui/views/table/legend.h"

#include <QCheckBox>
#include <QLabel>
#include <QLayout>
#include <QPainter>
#include <QScopedValueRollback>
#include <QSettings>

namespace cosetscope::ui {

Workspace::Workspace(Model &model, const Views &views)
    : m_model(model), m_views(views), m_legend(new Legend(model)), m_messages(new MessageBar(model.messages)),
      m_gapsHeading(plainLabel("Gaps"))
{
    m_gapsHeading->setIndent(8);
    for (QWidget *view : std::initializer_list<QWidget *>{
             views.header, views.outcome, views.map, views.table, views.overview, m_legend, views.narration,
             views.practice, views.plans, m_gapsHeading, views.inspector})
        adopt(view);
    for (QWidget *page : views.inspector->pages())
        adopt(page);
    adopt(views.chart);
    adopt(views.proof);
    views.proof->setBackgroundRole(QPalette::Window);
    m_messages->setParent(this);

    connect(views.inspector, &Inspector::changed, this, &Workspace::place);
    connect(views.table, &TableView::shapeChanged, this, &Workspace::place);
    connect(views.header, &Header::layoutChosen, this, &Workspace::arrange);
    connect(&model.messages, &Messages::changed, this, &Workspace::place);
    // Practice shows and hides those tables while it is itself being placed.
    connect(
        &model.ownTables, &OwnTables::shownChanged, this,
        [this] {
            emit modeChanged();
            place();
        },
        Qt::QueuedConnection);
    connect(&model.run, &Run::loaded, this, &Workspace::leavePage);
    connect(&model.run, &Run::frameChanged, this, [this] {
        const std::tuple shape{hasLargeSolid(), m_model.run.frame().hasMap,
                               TableGeometry::isLong(m_model.run.frame())};
        if (std::exchange(m_shapeOfRun, shape) != shape)
            place();
    });
    connect(&model.bench, &Bench::changed, this, [this] {
        if (std::exchange(m_linesOfPlans, m_views.plans->linesWanted()) != m_views.plans->linesWanted())
            place();
    });
    connect(&model.rival, &Rival::chosen, this, &Workspace::place);
    connect(
        &model.selection, &SelectionModel::changed, this,
        [this] {
            if (const bool hasPath = !m_model.selection.emphasis().path.empty();
                std::exchange(m_showsPath, hasPath) != hasPath)
                place();
        },
        Qt::QueuedConnection); // The path also goes while the page is being put away.
    connect(&model.evidence, &Evidence::provedInfinite, this, &Workspace::place);
    // A reason or the proof is told in the narration, which an enlarged inspector would hide.
    connect(&model.explanation, &Explanation::changed, this, [this] {
        if (std::exchange(m_subject, m_model.explanation.subject()) != m_model.explanation.subject())
            place();
    });
}

void Workspace::adopt(QWidget *view)
{
    view->setParent(this);
    view->setBackgroundRole(QPalette::Base);
    view->setAutoFillBackground(true);
    if (view->layout() != nullptr)
        view->layout()->setSizeConstraint(QLayout::SetNoConstraint);
    view->hide();
}

void Workspace::setBars(QWidget *transport, QWidget *lesson)
{
    adopt(m_transport = transport);
    adopt(m_lesson = lesson);
    showLayout(m_layout);
}

void Workspace::showPage(QWidget *page)
{
    if (m_page != nullptr)
        m_page->hide();
    m_page = page;
    page->setParent(this);
    page->show();
    page->setFocus();
    emit modeChanged();
    place();
}

void Workspace::leavePage()
{
    if (QWidget *page = std::exchange(m_page, nullptr)) {
        page->hide();
        emit modeChanged();
        place();
        m_views.table->setFocus();
    }
}

void Workspace::arrange(Layout layout)
{
    leavePage();
    if (layout == m_layout)
        m_views.inspector->chooseUsualPage();
    showLayout(layout);
}

void Workspace::showLayout(Layout layout)
{
    const bool isWatching = layout == Layout::Watch;
    m_layout = layout;
    m_views.header->showLayout(layout);
    m_views.table->setContents(!isWatching, layout == Layout::Learn ? 0 : isWatching ? 9 : 13);
    m_views.table->setBench(layout == Layout::Experiment);
    m_views.chart->setOffersReview(layout == Layout::Experiment);
    m_legend->setBenchShown(layout == Layout::Experiment);
    m_views.outcome->setOffersPractice(!isWatching);
    m_views.status->setMemoryWanted(isWatching);
    m_views.chart->queuesBox()->setChecked(isWatching);
    m_views.chart->queuesBox()->setVisible(layout != Layout::Learn);
    m_showsNarration = false;
    m_views.inspector->setLayoutShown(layout);
}

void Workspace::bringUp(QWidget &widget)
{
    leavePage();
    QWidget *panel = &widget;
    while (panel != nullptr && panel->parentWidget() != this)
        panel = panel->parentWidget();
    const std::vector<QWidget *> &pages = m_views.inspector->pages();
    m_isPractising = m_isPractising || panel == m_views.practice;
    const bool isPage = std::count(pages.begin(), pages.end(), panel) > 0;
    m_showsNarration = panel == m_views.narration || (m_showsNarration && !isPage);
    if (isPage && panel->isHidden())
        m_views.inspector->choose(panel);
    if (panel == m_views.map && m_layout != Layout::Watch)
        showLayout(Layout::Watch);
    if (panel == m_views.plans && m_layout != Layout::Experiment)
        showLayout(Layout::Experiment);
    if (panel == m_views.plans && m_views.inspector->isEnlarged())
        m_views.inspector->chooseUsualPage();
    place();
}

void Workspace::putAway(QWidget &panel)
{
    m_isPractising = m_isPractising && &panel != m_views.practice;
    if (&panel == m_views.inspector->page())
        m_views.inspector->chooseUsualPage();
    place();
}

void Workspace::showUsualPanels()
{
    m_showsNarration = false;
    m_views.inspector->chooseUsualPage();
}

void Workspace::setPresenting(bool presenting)
{
    if (m_page != m_views.proof)
        leavePage();
    m_isPresenting = presenting;
    m_views.header->setPresenting(presenting);
    m_views.outcome->setPresenting(presenting);
    if (presenting) {
        m_pageBeforePresenting = {m_layout, m_views.inspector->page()};
        if (m_layout != Layout::Watch)
            m_views.inspector->choose(m_views.graph);
    } else if (m_pageBeforePresenting.first == m_layout) {
        m_views.inspector->choose(m_pageBeforePresenting.second);
    }
    emit modeChanged();
    place();
}

void Workspace::recall(const QSettings &settings)
{
    m_views.inspector->recall(settings);
    showLayout(valueOf(layoutNames, settings.value("layout").toString().toStdString()).value_or(m_layout));
}

void Workspace::store(QSettings &settings) const
{
    settings.setValue("layout", qs(nameOf(layoutNames, m_layout).key));
    m_views.inspector->store(settings);
}

bool Workspace::hasLargeSolid() const
{
    const Frame &frame = m_model.run.frame();
    return frame.status == Status::Complete && frame.counters.active > 20;
}

Needs Workspace::needs() const
{
    const bool showsGraph = m_views.inspector->page() == m_views.graph;
    const bool isNarrationWanted =
        m_isPractising || m_model.explanation.subject() != Explanation::Subject::Step;
    Needs needs{m_layout, size(), fontMetrics().height()};
    needs.lessonHeight = m_lesson->isHidden() ? 0 : m_lesson->heightForWidth(width());
    needs.isNarrationWanted = isNarrationWanted || m_showsNarration;
    needs.hasMap = m_model.run.frame().hasMap;
    needs.hasTwoMaps = m_model.rival.strategy().has_value();
    needs.isTableLong = TableGeometry::isLong(m_model.run.frame());
    needs.hasRoomForGaps =
        m_views.inspector->isOnUsualPage() && m_model.run.frame().status != Status::Complete;
    needs.plansHeight = qRound(m_views.plans->linesWanted() * needs.line);
    needs.transportWidth = m_transport->sizeHint().width();
    needs.isPresenting = m_isPresenting;
    needs.isInspectorLarge = m_views.inspector->isEnlarged() && !isNarrationWanted &&
                             !(m_showsNarration && m_layout == Layout::Watch);
    const int percentForTable = needs.isInspectorLarge || m_layout == Layout::Watch ? 49
                                : m_layout == Layout::Learn                         ? 65
                                : needs.isTableLong                                 ? 73
                                                                                    : 57;
    needs.legendHeight = m_legend->heightForWidth(width() * percentForTable / 100);
    if (!isNarrationWanted && showsGraph && hasLargeSolid())
        needs.narrationShare = 24;
    else if (!m_isPractising && !showsGraph)
        needs.narrationShare = 44;
    // The graph and the chart are of the run, and would not show the student's own work.
    if (m_model.ownTables.isShown()) {
        needs.layout = Layout::Learn;
        needs.hasTimeline = false;
        needs.legendHeight = 0;
        needs.narrationShare = m_views.inspector->isOnUsualPage() ? 100 : needs.narrationShare;
        return needs;
    }
    // The proof that an index is infinite has a whole table to show.
    if (m_model.explanation.subject() == Explanation::Subject::Proof &&
        m_model.evidence.infinity() != nullptr) {
        needs.layout = m_layout == Layout::Watch ? Layout::Watch : Layout::Learn;
        needs.narrationShare = 100;
        return needs;
    }
    if (m_layout != Layout::Learn || !showsGraph || needs.isInspectorLarge)
        return needs;

    // The tables go across the window if they can then be set in larger type, or no longer need to scroll.
    Needs wide = needs;
    wide.isTableWide = true;
    const Arrangement across = arrangementFor(wide);
    const auto merit = [this](const Arrangement &areas) {
        const TableGeometry geometry = m_views.table->geometryAt(areas.table.size());
        return geometry.font.pixelSize() * (geometry.showsAll() ? 1 : 0.6) *
               (geometry.rows >= geometry.rowsWanted ? 1 : 0.5);
    };
    const bool hasRoom = across.narration.height() >= (m_isPractising ? 13 : 10) * needs.line;
    return hasRoom && merit(across) > merit(arrangementFor(needs)) ? wide : needs;
}

void Workspace::place()
{
    if (m_transport == nullptr || m_isPlacing)
        return;
    const QScopedValueRollback placing(m_isPlacing, true);
    m_legend->setOverviewShown(m_layout == Layout::Watch && !m_model.run.frame().hasMap);
    fitLessonType();
    Arrangement areas;
    if (m_page != nullptr) {
        const int tall = m_messages->fitTo(width());
        areas.messages = {0, height() - tall, width(), tall};
        m_page->setGeometry(0, 0, width(), height() - tall);
    } else {
        Needs wanted = needs();
        wanted.messageHeight = [this](int wide) { return m_messages->fitTo(wide); };
        areas = arrangementFor(wanted);
    }
    const auto put = [](QWidget *view, const QRect &area) {
        if (!area.isEmpty())
            view->setGeometry(area);
        view->setVisible(!area.isEmpty());
    };
    const int heading = m_isPresenting ? 0 : 2 * fontMetrics().height() - 2;
    const auto putUnder = [&](QWidget *title, QRect &area) {
        put(title, area.isEmpty() ? QRect() : QRect(area.topLeft(), QSize(area.width(), heading)));
        area.setTop(area.top() + heading);
    };
    put(m_views.header, areas.header);
    m_lesson->setGeometry(areas.lesson);
    put(m_views.outcome, areas.outcome);
    put(m_views.map, areas.map);
    put(m_views.table, areas.table);
    put(m_views.overview, areas.overview);
    put(m_legend, areas.legend);
    // Practice stands in the narration's place. A reason covers it for a while, and does not end it.
    const bool isCovered = m_model.explanation.subject() != Explanation::Subject::Step;
    put(m_views.narration, m_isPractising && !isCovered ? QRect() : areas.narration);
    put(m_views.practice, m_isPractising ? areas.narration : QRect());
    m_views.practice->stackUnder(m_views.narration);
    put(m_transport, areas.transport);
    put(m_views.chart, areas.chart);
    put(m_views.plans, areas.plans);
    // If the gaps are the inspector's page, they take their own area too.
    QWidget *page = m_views.inspector->page();
    if (page == m_views.gaps && areas.gaps.top() == areas.inspector.top())
        areas.inspector |= areas.gaps;
    if (page == m_views.gaps)
        areas.gaps = {};
    putUnder(m_gapsHeading, areas.gaps);
    putUnder(m_views.inspector, areas.inspector);
    // The path of a word that is asked about is lit in the graph too, so the graph stands above the question.
    QRect graph;
    if (page == m_views.group && m_showsPath && m_views.inspector->isEnlarged() &&
        !areas.inspector.isEmpty()) {
        graph = areas.inspector;
        graph.setHeight(graph.height() * 11 / 20);
        areas.inspector.setTop(graph.bottom() + 2);
    }
    for (QWidget *any : m_views.inspector->pages())
        put(any, any == page            ? areas.inspector
                 : any == m_views.gaps  ? areas.gaps
                 : any == m_views.graph ? graph
                                        : QRect());
    put(m_messages, areas.messages);
}

/// A lesson is read from as far away as its table, so the two have one size of type.
void Workspace::fitLessonType()
{
    QFont type;
    type.setPixelSize(qRound(fontInfo().pixelSize() * (m_isPresenting ? 1.25 : 1.4)));
    if (m_lesson->font().pixelSize() != type.pixelSize())
        m_lesson->setFont(type);
    m_views.table->setLargestType(m_lesson->isHidden() ? std::nullopt : std::optional(type.pixelSize()));
}

bool Workspace::event(QEvent *event)
{
    // A child asks for a new layout when it is shown or hidden, or its needs change.
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        place();
    return QWidget::event(event);
}

void Workspace::paintEvent(QPaintEvent * /*event*/)
{
    QPainter(this).fillRect(rect(), theme::rule());
}

} // namespace cosetscope::ui
