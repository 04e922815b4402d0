#include "ui/views/breakpoints/breakpointspanel.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSpinBox>

namespace cosetscope::ui {
namespace {

/// A check box, and the number that goes with it.
struct Condition {
    QCheckBox *enabled;
    QSpinBox *number;

    std::optional<Count> value() const
    {
        return enabled->isChecked() ? std::optional<Count>(number->value()) : std::nullopt;
    }
};

Condition addCondition(QGridLayout *layout, const QString &name, const QString &text, int least, int first)
{
    const Condition condition{new QCheckBox(text), new QSpinBox};
    condition.enabled->setObjectName(name);
    condition.number->setObjectName(name + "Number");
    condition.number->setAccessibleName(text);
    condition.number->setRange(least, std::numeric_limits<int>::max());
    condition.number->setValue(first);
    condition.number->setLocale(QLocale(QLocale::English));
    condition.number->setGroupSeparatorShown(true);
    condition.number->setKeyboardTracking(false);
    condition.number->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    condition.number->setMinimumWidth(90);
    QObject::connect(condition.number, &QSpinBox::valueChanged, condition.enabled,
                     [condition] { condition.enabled->setChecked(true); });
    const int row = layout->rowCount();
    layout->addWidget(condition.enabled, row, 0);
    layout->addWidget(condition.number, row, 1);
    return condition;
}

} // namespace

BreakpointsPanel::BreakpointsPanel(Model &model)
{
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(6, 2, 4, 2);
    layout->setSpacing(3);
    layout->setColumnStretch(1, 1);
    auto *coincidence = new QCheckBox("The next coincidence");
    coincidence->setObjectName("breakCoincidence");
    layout->addWidget(coincidence, 0, 0, 1, 2);
    const Condition collapse = addCondition(layout, "breakCollapse", "A collapse of more than", 0, 1000);
    const Condition total = addCondition(layout, "breakTotal", "The total reaching", 2, 100'000);
    const Condition death = addCondition(layout, "breakDeath", "The death of coset", 2, 2);
    layout->setRowStretch(layout->rowCount(), 1);

    const auto update = [=, &model] {
        model.run.send(&Runner::setBreakpoints, {.coincidence = coincidence->isChecked(),
                                                 .total = total.value(),
                                                 .collapseOver = collapse.value(),
                                                 .death = cosetNumber(death.value().value_or(0))});
    };
    connect(coincidence, &QCheckBox::toggled, this, update);
    for (const Condition &condition : {collapse, total, death}) {
        connect(condition.enabled, &QCheckBox::toggled, this, update);
        connect(condition.number, &QSpinBox::valueChanged, this, update);
    }
}

} // namespace cosetscope::ui
