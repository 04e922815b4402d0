#pragma once

#include "ui/model/model.h"
#include "ui/shell/arrangement.h"

#include <QWidget>

class QLabel;
class QSettings;

namespace cosetscope::ui {

class Legend;
class MessageBar;
struct Views;

/// Places the views for the chosen workspace. Space follows what the tables need. Messages cover nothing, and
/// the table and the chart stay still when they come or go.
class Workspace : public QWidget, public Panels {
    Q_OBJECT

public:
    Workspace(Model &model, const Views &views);

    /// Takes the widgets that features have made.
    void setBars(QWidget *transport, QWidget *lesson);
    /// Covers the workspace with the page, until a run is loaded or a panel is wanted.
    void showPage(QWidget *page) override;
    void leavePage() override;
    bool showsPage() const { return m_page != nullptr; }

    Layout layout() const override { return m_layout; }
    void arrange(Layout layout) override;
    void bringUp(QWidget &widget) override;
    void putAway(QWidget &panel) override;
    void showUsualPanels() override;
    void setPresenting(bool presenting) override;
    bool isPresenting() const { return m_isPresenting; }

    void recall(const QSettings &settings);
    void store(QSettings &settings) const;

signals:
    /// Presenting has started or stopped, or the start page has come or gone.
    void modeChanged();

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void adopt(QWidget *view);
    void showLayout(Layout layout);
    Needs needs() const;
    bool hasLargeSolid() const;
    void place();
    void fitLessonType();

    Model &m_model;
    const Views &m_views;
    Legend *m_legend;
    MessageBar *m_messages;
    QLabel *m_gapsHeading;
    QWidget *m_transport = nullptr;
    QWidget *m_lesson = nullptr;
    QWidget *m_page = nullptr;
    Layout m_layout = Layout::Learn;
    bool m_isPractising = false;
    bool m_isPresenting = false;
    Explanation::Subject m_subject = Explanation::Subject::Step;
    std::pair<Layout, QWidget *> m_pageBeforePresenting{};
    /// Whether the narration has been brought up, which Watch otherwise leaves out.
    bool m_showsNarration = false;
    double m_linesOfPlans = 0;
    /// Whether the last frame had a large solid, a map, and a long table.
    std::tuple<bool, bool, bool> m_shapeOfRun{false, true, false};
    bool m_showsPath = false;
    bool m_isPlacing = false;
};

} // namespace cosetscope::ui
