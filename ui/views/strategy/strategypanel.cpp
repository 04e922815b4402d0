#include "ui/views/strategy/strategypanel.h"

#include "core/engine/presets.h"
#include "ui/kit/choicebox.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QWheelEvent>

#include <algorithm>
#include <functional>
#include <limits>

namespace cosetscope::ui {
namespace {

/// The options that have a label, group by group. Those that Felsch does not read come straight after the
/// method, so that they appear beside the choice that reveals them.
std::vector<const detail::OptionSpec *> optionsInFormOrder()
{
    std::vector<const detail::OptionSpec *> options;
    for (const detail::OptionSpec &option : detail::optionTable()) {
        if (!option.label.empty())
            options.push_back(&option);
    }
    std::stable_sort(options.begin() + 1, options.end(), [](const auto *left, const auto *right) {
        return std::pair(left->group, left->appliesTo(Method::Felsch)) <
               std::pair(right->group, right->appliesTo(Method::Felsch));
    });
    return options;
}

/// "list_length" gives "listLength".
QString objectNameOf(const detail::OptionSpec &option)
{
    QString name = qs(option.key);
    for (qsizetype at = name.indexOf('_'); at >= 0; at = name.indexOf('_'))
        name.replace(at, 2, name[at + 1].toUpper());
    return name;
}

/// A spin box in which empty text stands for the special value.
class NumberBox : public QSpinBox {
protected:
    QValidator::State validate(QString &text, int &position) const override
    {
        return text.isEmpty() && !specialValueText().isEmpty() ? QValidator::Acceptable
                                                               : QSpinBox::validate(text, position);
    }
    int valueFromText(const QString &text) const override
    {
        return text.isEmpty() ? minimum() : QSpinBox::valueFromText(text);
    }
    void wheelEvent(QWheelEvent *event) override
    {
        if (hasFocus()) // Otherwise scrolling the panel would restart the run.
            QSpinBox::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

StrategyPanel::StrategyPanel(Model &model) : m_model(model), m_form(new QFormLayout)
{
    for (const detail::OptionSpec *option : optionsInFormOrder()) {
        if (option->kind == detail::OptionSpec::Kind::Number)
            addNumber(*option);
        else
            addChoice(*option);
        if (option->key == "fill_factor")
            addNoFillFactor(*option);
    }
    connect(&model.run, &Run::optionsChanged, this, &StrategyPanel::refresh);
    m_form->setContentsMargins(4, 4, 4, 4);
    m_form->setVerticalSpacing(3);
    auto *page = new QWidget;
    page->setLayout(m_form);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

void StrategyPanel::addChoice(const detail::OptionSpec &option)
{
    auto *box = new QComboBox;
    box->setObjectName(objectNameOf(option));
    box->setFocusPolicy(Qt::TabFocus); // A click then leaves Space to the transport.
    for (const Named<detail::OptionValue> &name : option.names)
        box->addItem(qs(name.label), static_cast<int>(name.value.value()));
    connect(box, &QComboBox::activated, this,
            [this, box, &option] { apply(option, chosen<std::uint64_t>(box)); });
    addRow(
        option.label, option.help, box,
        [box, &option](const Options &options) { choose(box, option.get(options).value()); },
        std::bind_front(&detail::OptionSpec::hasEffect, &option));
}

void StrategyPanel::addNumber(const detail::OptionSpec &option)
{
    constexpr std::uint64_t mostInBox = std::numeric_limits<int>::max();
    const int unitBits = option.isBytes ? 20 : 0;
    // The box shows the first special value at its minimum. An empty value lies just below the numbers.
    const bool mayBeEmpty = !option.names.empty() && !option.names.front().value;
    auto *box = new NumberBox;
    box->setObjectName(objectNameOf(option));
    box->setRange(static_cast<int>(option.least) - (mayBeEmpty ? 1 : 0),
                  static_cast<int>(std::min(option.most, mostInBox)));
    box->setSpecialValueText(option.names.empty() ? "" : qs(option.names.front().label));
    box->setSuffix(option.isBytes ? " MiB" : "");
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setLocale(QLocale(QLocale::English));
    box->setGroupSeparatorShown(true);
    connect(box, &QSpinBox::valueChanged, this, [=, this, &option](int shown) {
        const bool isEmpty = mayBeEmpty && shown == box->minimum();
        apply(option, isEmpty ? std::nullopt : std::optional(static_cast<std::uint64_t>(shown) << unitBits));
    });
    const auto show = [=, &option](const Options &options) {
        const detail::OptionValue value = option.get(options);
        box->setValue(value ? static_cast<int>(std::min(*value >> unitBits, mostInBox)) : box->minimum());
    };
    addRow(option.label, option.help, box, show, std::bind_front(&detail::OptionSpec::hasEffect, &option));
}

/// The fill factor's second special value has a check box of its own, since the spin box can show only one.
void StrategyPanel::addNoFillFactor(const detail::OptionSpec &fillFactor)
{
    auto *box = new QCheckBox("No fill factor");
    box->setObjectName("noFillFactor");
    m_noFillFactor = box;
    connect(box, &QCheckBox::toggled, this, [this, &fillFactor](bool on) {
        apply(fillFactor, on ? detail::OptionValue(Options::noFillFactor) : std::nullopt);
    });
    addRow(
        "Experiment",
        "Always use the preferred list. The run may then never end, even if the index is finite", box,
        [box](const Options &options) { box->setChecked(options.fillFactor == Options::noFillFactor); },
        [&fillFactor](const Options &options) {
            return fillFactor.appliesTo(options.method) && options.preferred != Preferred::None;
        });
}

void StrategyPanel::addRow(std::string_view label, std::string_view tip, QWidget *field,
                           const std::function<void(const Options &)> &show, const Predicate &hasEffect)
{
    field->setToolTip(plainToolTip(qs(tip)));
    field->setAccessibleName(qs(label));
    field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    field->setMinimumWidth(100);
    m_form->addRow(qs(label), field);
    m_refreshers.emplace_back([this, field, show, hasEffect] {
        const QSignalBlocker notAnEdit(field);
        show(m_model.run.options());
        field->setEnabled(hasEffect(m_model.run.options()));
        m_form->setRowVisible(field, hasEffect(m_model.run.options()));
    });
}

void StrategyPanel::apply(const detail::OptionSpec &option, detail::OptionValue value)
{
    Options options = m_model.run.options();
    option.set(options, value);
    m_model.document.setOptions(options);
    refresh(); // The change may have been refused.
}

void StrategyPanel::refresh()
{
    for (const std::function<void()> &refreshOne : m_refreshers)
        refreshOne();
}

QComboBox *makePresetBox(Model &model, const std::function<void()> &race,
                         const std::function<void()> &showAll)
{
    constexpr auto gists = std::to_array<std::tuple<Strategy, const char *, const char *>>({
        {Strategy::Textbook, ": as by hand",
         "Fills the relator tables row by row, and draws every consequence"},
        {Strategy::Default, ": gaps first", "Prefers a definition that closes a relator at once"},
        {Strategy::Felsch, ": first empty cell", "Defines the first empty cell, and draws every consequence"},
        {Strategy::Hlt, ": closes by force",
         "Closes each relator at each coset, with as many definitions as that takes"},
    });
    QComboBox *box = choiceBox(allStrategyNames, "strategy", "Strategy");
    for (const auto &[strategy, gist, tip] : gists) {
        const int row = box->findData(static_cast<int>(strategy));
        box->setItemText(row, box->itemText(row) + gist);
        box->setItemData(row, tip, Qt::ToolTipRole);
    }
    box->setPlaceholderText("Custom");
    box->setToolTip(
        "The strategy chooses the next definition. Start again with another, or set every option");
    box->addItem("Auto: race several");
    box->addItem("Options…");
    const auto showOptions = [box, &model] {
        if (const std::optional<Strategy> strategy = strategyOf(model.run.options()))
            choose(box, *strategy);
        else
            box->setCurrentIndex(-1);
    };
    QObject::connect(box, &QComboBox::activated, box, [box, &model, showOptions, race, showAll] {
        if (box->currentData().isValid())
            model.document.setOptions(withStrategyAfresh(model.run.options(), chosen<Strategy>(box)));
        else if (box->currentIndex() + 1 < box->count())
            race();
        else
            showAll();
        showOptions();
    });
    QObject::connect(&model.run, &Run::optionsChanged, box, showOptions);
    return box;
}

} // namespace cosetscope::ui
