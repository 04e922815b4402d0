#pragma once

#include "ui/model/run.h"

#include <QScrollArea>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace cosetscope::ui {

/// Every option of a run. A change takes effect at once.
class StrategyPanel : public QScrollArea {
public:
    explicit StrategyPanel(Controller &controller);

private:
    /// Which options a control has any effect under.
    using Applies = bool (*)(const Options &);

    template <class Value, class Names>
    void addChoice(const char *name, const QString &label, const QString &tip, Value Options::*member,
                   const Names &names, Applies applies);
    /// The spin box shows `special` at its minimum, if that is not empty.
    QSpinBox *addNumber(const char *name, const QString &label, const QString &tip, int minimum,
                        const QString &special, const std::function<int(const Options &)> &get,
                        const std::function<void(Options &, int)> &set, Applies applies);
    void addNoFillFactor();
    void addRow(const QString &label, const QString &tip, QWidget *field,
                const std::function<void(const Options &)> &show, Applies applies);

    Controller &m_controller;
    QFormLayout *m_form;
};

/// The paper's presets, showing "Custom" for any other options.
QComboBox *makePresetBox(Controller &controller);

} // namespace cosetscope::ui
