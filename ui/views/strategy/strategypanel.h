#pragma once

#include "ui/model/model.h"

#include <QScrollArea>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace cosetscope::ui {

/// Every option of a run. A change takes effect at once.
class StrategyPanel : public QScrollArea {
public:
    explicit StrategyPanel(Model &model);

    QWidget &noFillFactorBox() const { return *m_noFillFactor; }

private:
    /// Says whether a control has any effect under the options.
    using Applies = bool (*)(const Options &);

    template <class Value, class Names>
    void addChoice(const char *name, const QString &label, const QString &tip, Value Options::*member,
                   const Names &names, Applies applies);
    /// The spin box shows `special` at its minimum, if that is not empty.
    QSpinBox *addNumber(const char *name, const QString &label, const QString &tip, int minimum,
                        const QString &special, const std::function<int(const Options &)> &get,
                        const std::function<void(Options &, int)> &set, Applies applies);
    void addNoFillFactor();
    void apply(const Options &options);
    void refresh();
    void addRow(const QString &label, const QString &tip, QWidget *field,
                const std::function<void(const Options &)> &show, Applies applies);

    Model &m_model;
    QFormLayout *m_form;
    QWidget *m_noFillFactor = nullptr;
    /// Each makes one control show the options in force.
    std::vector<std::function<void()>> m_refreshers;
};

/// Offers the presets, the race and the panel of all options. It shows "Custom" for options that are no
/// preset.
QComboBox *makePresetBox(Model &model, const std::function<void()> &race,
                         const std::function<void()> &showAll);

} // namespace cosetscope::ui
