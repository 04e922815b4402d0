#include "ui/shell/inspector.h"

#include "ui/kit/text.h"
#include "ui/shell/dockedlayouts.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace cosetscope::ui {

Inspector::Inspector()
    : m_choice(new QComboBox),
      m_enlarge(smallButton("enlargeInspector", "Enlarge", "Give this panel more of the window")),
      m_close(smallButton("closeInspector", "Close", "Go back to this workspace's usual panel"))
{
    m_choice->setObjectName("inspector");
    m_choice->setAccessibleName("Panel on show");
    m_choice->setToolTip("Choose what to show here");
    m_choice->setFocusPolicy(Qt::TabFocus);
    m_choice->setMaxVisibleItems(30);
    m_choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_enlarge->setCheckable(true);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 2, 0);
    layout->setSpacing(0);
    layout->addWidget(m_choice, 1);
    for (QToolButton *button : {m_enlarge, m_close}) {
        button->setAutoRaise(true);
        layout->addWidget(button);
    }
    connect(m_choice, &QComboBox::activated, this, [this](int index) { choose(m_pages.at(index)); });
    connect(m_enlarge, &QToolButton::toggled, this, &Inspector::changed);
    connect(m_close, &QToolButton::clicked, this, &Inspector::chooseUsualPage);
}

void Inspector::addPage(QWidget *page, const char *key, const QString &title)
{
    m_pages.push_back(page);
    m_choice->addItem(title, key);
}

void Inspector::setUsualPages(std::map<Layout, QWidget *> pages)
{
    m_chosen = m_usual = std::move(pages);
    refresh();
}

void Inspector::setLarge(QWidget *page, bool isLarge)
{
    if (isLarge ? m_largePages.insert(page).second : m_largePages.erase(page) > 0)
        refresh();
}

void Inspector::addMenu(QMenu *menu, Panels &panels)
{
    for (int index = 0; index < m_choice->count(); ++index)
        menu->addAction(m_choice->itemText(index), this,
                        [&panels, page = m_pages[index]] { panels.bringUp(*page); });
}

bool Inspector::isEnlarged() const
{
    return m_enlarge->isChecked();
}

void Inspector::setLayoutShown(Layout layout)
{
    m_layout = layout;
    refresh();
}

void Inspector::choose(QWidget *page)
{
    m_chosen[m_layout] = page;
    refresh();
}

void Inspector::chooseUsualPage()
{
    m_enlarge->setChecked(false);
    m_showsLargePage = false;
    choose(m_usual.at(m_layout));
}

void Inspector::refresh()
{
    m_choice->setCurrentIndex(
        static_cast<int>(std::find(m_pages.begin(), m_pages.end(), page()) - m_pages.begin()));
    m_close->setVisible(!isOnUsualPage());
    if (const bool isLarge = m_largePages.contains(page());
        std::exchange(m_showsLargePage, isLarge) != isLarge)
        m_enlarge->setChecked(isLarge);
    emit changed();
}

QStringList Inspector::keys() const
{
    QStringList keys;
    for (int index = 0; index < m_choice->count(); ++index)
        keys << m_choice->itemData(index).toString();
    return keys;
}

void Inspector::recall(const QSettings &settings)
{
    for (const Named<Layout> &layout : layoutNames) {
        const QVariant stored = settings.value("inspector/" + qs(layout.key));
        const QString key =
            stored.isValid() ? stored.toString()
                             : panelAddedTo(layout.value,
                                            settings.value("panels/" + qs(layout.key)).toByteArray(), keys());
        if (const int index = m_choice->findData(key); index >= 0)
            m_chosen[layout.value] = m_pages[index];
    }
    refresh();
}

void Inspector::store(QSettings &settings) const
{
    for (const auto &[layout, page] : m_chosen)
        settings.setValue("inspector/" + qs(nameOf(layoutNames, layout).key),
                          keys().at(std::find(m_pages.begin(), m_pages.end(), page) - m_pages.begin()));
}

} // namespace cosetscope::ui
