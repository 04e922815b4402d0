#include "ui/views/proof/proofplayer.h"

#include "ui/kit/icons.h"
#include "ui/kit/keys.h"
#include "ui/kit/text.h"

#include <QAction>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QSlider>
#include <QToolBar>

namespace cosetscope::ui {

ProofPlayer::ProofPlayer(Motion &motion)
    : m_motion(motion), m_buttons(new QToolBar), m_place(plainLabel()), m_speed(new QSlider(Qt::Horizontal))
{
    const auto withButton = [this](QAction *action, const char *name, Glyph glyph, const QString &text,
                                   const QString &key) {
        action->setObjectName(name);
        action->setIcon(glyphIcon(glyph));
        action->setText(text);
        action->setToolTip(QString("%1 (%2)").arg(text, key));
        m_buttons->addAction(action);
        return action;
    };
    const auto byHand = [this](const std::function<void()> &go) {
        return [this, go] {
            setPlaying(false);
            go();
        };
    };
    withButton(addKeys("F6; Home; Ctrl+Home", byHand([this] { playStep(0); })), "proofFirst", Glyph::Restart,
               "First step", "Home");
    m_back = withButton(addKeys("F7; ,; Left; Up; PgUp", byHand([this] { showStep(m_step - 1); })),
                        "proofBack", Glyph::StepBack, "Step back", "Left");
    m_play = withButton(addKeys("F5; Space", [this] { togglePlay(); }), "proofPlay", Glyph::Play,
                        "Play or pause", "Space");
    m_forward = withButton(addKeys("F8; .; Right; Down; PgDown", byHand([this] { playStep(m_step + 1); })),
                           "proofForward", Glyph::StepForward, "Step forward", "Right");
    m_last = withButton(addKeys("F9; End; Ctrl+End", byHand([this] { showStep(m_count - 1); })), "proofLast",
                        Glyph::RunToEnd, "Last step", "End");
    addKeys("Return; Enter", byHand([this] { playStep(m_step); }));
    addKeys("]", [this] { m_speed->triggerAction(QSlider::SliderSingleStepAdd); });
    addKeys("[", [this] { m_speed->triggerAction(QSlider::SliderSingleStepSub); });

    m_place->setObjectName("proofPlace");
    m_speed->setObjectName("proofSpeed");
    m_speed->setAccessibleName("Speed");
    m_speed->setToolTip("How fast a step moves");
    m_speed->setFocusPolicy(Qt::NoFocus);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_buttons);
    layout->addWidget(plainLabel("Speed"));
    layout->addWidget(m_speed);
    layout->addSpacing(12);
    layout->addWidget(m_place, 1);

    m_rest.setSingleShot(true);
    connect(&m_rest, &QTimer::timeout, this, [this] { playStep(m_step + 1); });
    connect(&motion, &Motion::moved, this, &ProofPlayer::onMotion);
    fitToFont();
    refresh();
}

QAction *ProofPlayer::addKeys(const char *keys, const std::function<void()> &perform)
{
    auto *action = new QAction(this);
    connect(action, &QAction::triggered, this, perform);
    m_keys.emplace_back(QKeySequence::listFromString(keysOn(thisDesktop, keys)), action);
    return action;
}

QAction *ProofPlayer::actionFor(const QKeyEvent &event) const
{
    const QKeySequence pressed(
        QKeyCombination(event.modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(event.key())));
    for (const auto &[keys, action] : m_keys) {
        if (keys.contains(pressed))
            return action;
    }
    return nullptr;
}

void ProofPlayer::shareSpeedWith(QSlider &slider)
{
    m_speed->setRange(slider.minimum(), slider.maximum());
    m_speed->setPageStep(slider.pageStep());
    m_speed->setValue(slider.value());
    connect(&slider, &QSlider::valueChanged, m_speed, &QSlider::setValue);
    connect(m_speed, &QSlider::valueChanged, &slider, &QSlider::setValue);
}

/// A step takes three seconds at the window's usual speed.
Seconds ProofPlayer::duration() const
{
    return Seconds(6) / (m_speed->value() + 1);
}

void ProofPlayer::setStepCount(std::size_t count)
{
    m_count = count;
    m_step = 0;
    m_isMoving = false;
    setPlaying(false);
    playStep(0);
}

void ProofPlayer::showStep(std::size_t step)
{
    if (step >= m_count)
        return;
    m_isMoving = false;
    m_rest.stop();
    m_step = step;
    emit stepChanged(step);
    emit moved(1);
    refresh();
}

void ProofPlayer::playStep(std::size_t step)
{
    if (step >= m_count)
        return;
    showStep(step);
    m_isMoving = true;
    m_motion.start(duration());
}

void ProofPlayer::togglePlay()
{
    setPlaying(!m_isPlaying);
    if (m_isPlaying && !m_isMoving)
        playStep(m_step + 1 == m_count ? 0 : m_step + 1);
}

void ProofPlayer::setPlaying(bool playing)
{
    m_isPlaying = playing;
    m_rest.stop();
    refresh();
}

void ProofPlayer::onMotion()
{
    if (!m_isMoving)
        return;
    m_isMoving = m_motion.isRunning();
    emit moved(m_motion.progress());
    if (m_isMoving || !m_isPlaying)
        return;
    if (m_step + 1 == m_count)
        setPlaying(false);
    else
        m_rest.start(std::chrono::round<std::chrono::milliseconds>(1.5 * duration() - m_motion.duration()));
}

void ProofPlayer::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::FontChange)
        fitToFont();
}

void ProofPlayer::fitToFont()
{
    const int side = fontMetrics().height() * 3 / 2;
    m_buttons->setIconSize({side, side});
    m_speed->setFixedWidth(4 * side);
}

void ProofPlayer::refresh()
{
    for (const auto &[keys, action] : m_keys)
        action->setEnabled(m_count > 0);
    m_back->setEnabled(m_step > 0);
    m_forward->setEnabled(m_step + 1 < m_count);
    m_last->setEnabled(m_step + 1 < m_count);
    m_play->setIcon(glyphIcon(m_isPlaying ? Glyph::Pause : Glyph::Play));
    m_place->setText(m_count == 0 ? ""
                                  : QString("Step %1 of %2").arg(countText(m_step + 1), countText(m_count)));
}

} // namespace cosetscope::ui
