#include "ui/shell/header.h"

#include "ui/views/editor/presentationline.h"
#include "ui/views/strategy/strategypanel.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace cosetscope::ui {

Header::Header(Model &model)
    : m_line(new PresentationLine(model)),
      m_strategy(makePresetBox(
          model, [this] { emit raceRequested(); }, [this] { emit optionsRequested(); })),
      m_controls(new QWidget), m_layouts(new QButtonGroup(this))
{
    constexpr std::array questions{"Why is this entry forced? (Ctrl+1)", "Which definition next? (Ctrl+2)",
                                   "What is happening to millions of cosets? (Ctrl+3)"};
    auto *controls = new QHBoxLayout(m_controls);
    controls->setContentsMargins(0, 0, 8, 0);
    controls->setSpacing(0);
    m_strategy->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    controls->addWidget(m_strategy);
    controls->addSpacing(16);
    for (const Named<Layout> &layout : layoutNames) {
        const auto index = static_cast<int>(layout.value);
        QToolButton *button = smallButton(("workspace-" + std::string(layout.key)).c_str(),
                                          "  " + qs(layout.label) + "  ", questions.at(index));
        button->setCheckable(true);
        button->setAutoRaise(true);
        m_layouts->addButton(button, index);
        controls->addWidget(button);
    }
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(m_line, 1);
    row->addWidget(m_controls);
    connect(m_line, &QAbstractButton::clicked, this, &Header::editorRequested);
    connect(m_layouts, &QButtonGroup::idClicked, this,
            [this](int index) { emit layoutChosen(static_cast<Layout>(index)); });
}

QWidget &Header::presentationLine() const
{
    return *m_line;
}

QWidget &Header::strategyBox() const
{
    return *m_strategy;
}

void Header::showLayout(Layout layout)
{
    m_layouts->button(static_cast<int>(layout))->setChecked(true);
}

void Header::setPresenting(bool presenting)
{
    m_controls->setVisible(!presenting);
    m_line->setPresenting(presenting);
}

} // namespace cosetscope::ui
