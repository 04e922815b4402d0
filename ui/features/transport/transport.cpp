#include "ui/features/transport/transport.h"

#include "core/engine/presets.h"
#include "ui/kit/actions.h"
#include "ui/kit/choicebox.h"
#include "ui/kit/icons.h"
#include "ui/views/strategy/strategypanel.h"

#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolButton>

namespace cosetscope::ui {
namespace {

constexpr auto strideNames = std::to_array<Named<Stride>>({
    {Stride::Event, "event", "event"},
    {Stride::Definition, "definition", "definition"},
    {Stride::Coincidence, "coincidence", "coincidence"},
});

/// Steps a second. One notch beyond the last is full speed.
constexpr auto speeds = std::to_array<Count>(
    {1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 3000, 10'000, 30'000, 100'000, 1'000'000});

bool isMoving(const Frame &frame)
{
    return frame.activity != Activity::Paused && frame.activity != Activity::Verifying;
}

} // namespace

Transport::Transport(Controller &controller, QMenu *menu, std::function<bool()> readyToRun)
    : QToolBar("Transport"), m_controller(controller), m_readyToRun(std::move(readyToRun))
{
    setObjectName("transport");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    addActions(menu);
    addStrideBox();
    addSpeedSlider();
    addLabel("Strategy");
    addWidget(makePresetBox(controller));
    connect(&controller, &Controller::frameChanged, this, &Transport::refresh);
}

void Transport::addActions(QMenu *menu)
{
    const auto forwards = [this](const std::function<void()> &go) {
        return [this, go] {
            if (m_readyToRun())
                go();
        };
    };
    const auto withButton = [this](QAction *action, Glyph glyph) {
        action->setIcon(glyphIcon(glyph));
        addAction(action);
        return action;
    };
    const auto stepBy = [&](Stride stride) {
        return forwards([this, stride] { m_controller.step(stride); });
    };

    m_backwards << withButton(
        addCommand(menu, {"restart", "&Restart", "F6; Ctrl+Home", "Go back to the first step"},
                   [this] {
                       m_controller.want(&Wants::chartRange, {});
                       m_controller.setFollowing(true);
                       m_controller.seek(Step::Start);
                   }),
        Glyph::Restart);
    m_backwards << withButton(addCommand(menu, {"stepBack", "Step &Back", "F7; ,", "Take one step back"},
                                         [this] { m_controller.stepBack(stride()); }),
                              Glyph::StepBack);
    m_play = withButton(addCommand(menu, {"play", "&Play", "F5; Space", "Play at the chosen speed, or pause"},
                                   [this] { togglePlay(); }),
                        Glyph::Play);
    withButton(addCommand(menu, {"step", "Step &Forward", "F8; .", "Take one step"},
                          forwards([this] { m_controller.step(stride()); })),
               Glyph::StepForward);
    withButton(addCommand(menu,
                          {"runToEnd", "Run to the &End", "F9; Ctrl+End", "Run at full speed to the end"},
                          forwards([this] { m_controller.runToEnd(); })),
               Glyph::RunToEnd);
    addCommand(menu, {"stop", "&Stop", "Esc", "Pause a run, or cancel a journey to another step"},
               [this] { m_controller.pause(); });
    menu->addSeparator();
    addCommand(menu, {"nextDefinition", "Next &Definition", "Shift+F8", "Run on to the next definition"},
               stepBy(Stride::Definition));
    addCommand(menu, {"nextCoincidence", "Next &Coincidence", "Ctrl+F8", "Run on to the next coincidence"},
               stepBy(Stride::Coincidence));
    menu->addSeparator();
    addCommand(menu, {"faster", "F&aster", "]", "Play faster"},
               [this] { m_speed->triggerAction(QSlider::SliderSingleStepAdd); });
    addCommand(menu, {"slower", "S&lower", "[", "Play more slowly"},
               [this] { m_speed->triggerAction(QSlider::SliderSingleStepSub); });

    auto *button = static_cast<QToolButton *>(widgetForAction(m_play));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setMinimumWidth(button->sizeHint().width() + fontMetrics().horizontalAdvance("se"));
}

void Transport::addLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setContentsMargins(14, 0, 4, 0);
    addWidget(label);
}

void Transport::addStrideBox()
{
    m_stride = choiceBox(strideNames, "stride", "Step by");
    m_stride->setToolTip("How far one step goes, forwards or back");
    addLabel("Step by");
    addWidget(m_stride);
}

void Transport::addSpeedSlider()
{
    m_speed = new QSlider(Qt::Horizontal);
    m_speed->setObjectName("speed");
    m_speed->setAccessibleName("Speed");
    m_speed->setToolTip("Events a second while playing");
    m_speed->setRange(0, speeds.size());
    m_speed->setPageStep(2);
    m_speed->setFixedWidth(100);
    QLabel *reading = plainLabel();
    reading->setMinimumWidth(fontMetrics().horizontalAdvance("1,000,000/s") + 6);
    reading->setIndent(4);
    connect(m_speed, &QSlider::valueChanged, this, [this, reading](int notch) {
        const bool full = notch == std::ssize(speeds);
        reading->setText(full ? "full speed" : countText(speeds[notch]) + "/s");
        m_controller.setSpeed(full ? Speed() : Speed(speeds[notch]));
    });
    m_speed->setValue(1);
    addLabel("Speed");
    addWidget(m_speed);
    addWidget(reading);
}

Stride Transport::stride() const
{
    return chosen<Stride>(m_stride);
}

void Transport::togglePlay()
{
    if (isMoving(m_controller.frame()))
        return m_controller.pause();
    if (m_readyToRun())
        m_controller.play();
}

void Transport::refresh()
{
    const Frame &frame = m_controller.frame();
    if (const QString text = isMoving(frame) ? "&Pause" : "&Play"; text != m_play->text()) {
        m_play->setText(text);
        m_play->setIcon(glyphIcon(isMoving(frame) ? Glyph::Pause : Glyph::Play));
    }
    for (QAction *action : m_backwards)
        action->setEnabled(frame.step != Step::Start);
}

} // namespace cosetscope::ui
