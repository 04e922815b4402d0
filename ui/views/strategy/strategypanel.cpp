#include "ui/views/strategy/strategypanel.h"

#include "core/engine/presets.h"
#include "ui/kit/choicebox.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QWheelEvent>

namespace cosetscope::ui {
namespace {

constexpr int mebibyteBits = 20;

bool always(const Options & /*options*/)
{
    return true;
}
bool isFelsch(const Options &options)
{
    return options.method != Method::Hlt && options.method != Method::Lookahead;
}
bool isMixed(const Options &options)
{
    return options.method == Method::Mixed;
}
bool hasList(const Options &options)
{
    return isFelsch(options) && options.preferred != Preferred::None;
}

constexpr auto rotationNames = std::to_array<Named<bool>>({
    {false, "relators", "Each relator"},
    {true, "rotations", "Every rotation"},
});

constexpr auto translationNames = std::to_array<Named<bool>>({
    {false, "off", "Off"},
    {true, "on", "As the table grows"},
});

int clamped(std::uint64_t value)
{
    return static_cast<int>(std::min<std::uint64_t>(value, std::numeric_limits<int>::max()));
}

template <class Number>
std::optional<Number> unless(int special, int value)
{
    return value == special ? std::nullopt : std::optional(static_cast<Number>(value));
}

/// This box also takes its special text, or nothing at all, as typed input.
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
    addChoice(
        "method", "Method",
        "Felsch draws every consequence before each definition; HLT defines freely to close each relator",
        &Options::method, methodNames, always);
    addNumber(
        "ct", "Felsch's turn", "How many definitions Felsch makes before HLT has its turn; ACE calls it ct",
        1, {}, [](const Options &options) { return clamped(options.felschDefinitions); },
        [](Options &options, int value) { options.felschDefinitions = value; }, isMixed);
    addNumber(
        "rt", "HLT's turn", "At how many rows HLT applies the relators in its turn; ACE calls it rt", 0,
        "by length", [](const Options &options) { return clamped(options.hltRows); },
        [](Options &options, int value) { options.hltRows = value; }, isMixed);
    addChoice("mendelsohn", "HLT applies", "Applying every rotation is ACE's mendelsohn",
              &Options::mendelsohn, rotationNames,
              [](const Options &options) { return !isFelsch(options) || isMixed(options); });
    addNumber(
        "relatorsInSubgroup", "Relators in H",
        "How many relators are applied at coset 1 first, like subgroup generators", -1, "all",
        [](const Options &options) {
            return options.relatorsInSubgroup ? clamped(*options.relatorsInSubgroup) : -1;
        },
        [](Options &options, int value) { options.relatorsInSubgroup = unless<std::uint32_t>(-1, value); },
        isFelsch);
    addChoice("preferred", "Preferred", "How gaps of length one are kept, and which go when the list is full",
              &Options::preferred, preferredNames, isFelsch);
    addNumber(
        "listLength", "List length", "How many gaps the preferred list holds", 0, {},
        [](const Options &options) { return clamped(options.listLength); },
        [](Options &options, int value) { options.listLength = value; },
        [](const Options &options) {
            return hasList(options) && options.preferred != Preferred::ShortestGap &&
                   options.method != Method::Waves;
        });
    addNumber(
        "fillFactor", "Fill factor",
        "The list is used only while first incomplete row × fill factor ≥ rows. The default is ⌊5(columns + "
        "2)/4⌋",
        0, "default",
        [](const Options &options) {
            return options.fillFactor == Options::noFillFactor ? 0 : clamped(options.fillFactor.value_or(0));
        },
        [](Options &options, int value) { options.fillFactor = unless<std::uint32_t>(0, value); },
        [](const Options &options) {
            return hasList(options) && options.fillFactor != Options::noFillFactor;
        });
    addNoFillFactor();
    addChoice("translate", "Translation",
              "With a trivial subgroup the table looks the same from every coset, so what is known at one "
              "can be carried to another",
              &Options::translates, translationNames, always);
    addChoice("reuse", "Reclaim by", "What happens to dead rows once the table is full", &Options::reuse,
              reuseNames, always);
    addChoice("order", "Word order", "The order in which relators and subgroup generators are taken",
              &Options::order, orderNames, always);
    addNumber(
        "maxCosets", "Row limit", "Dead rows are reclaimed at this size, and the run stops if there are none",
        0, "by memory", [](const Options &options) { return clamped(options.maxCosets.value_or(0)); },
        [](Options &options, int value) { options.maxCosets = unless<Count>(0, value); }, always);
    addNumber(
        "maxMemory", "Memory limit", "For the table and its history together", 1, {},
        [](const Options &options) { return clamped(options.maxMemory >> mebibyteBits); },
        [](Options &options, int value) {
            options.maxMemory = static_cast<std::uint64_t>(value) << mebibyteBits;
        },
        always)
        ->setSuffix(" MiB");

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

template <class Value, class Names>
void StrategyPanel::addChoice(const char *name, const QString &label, const QString &tip,
                              Value Options::*member, const Names &names, Applies applies)
{
    QComboBox *box = choiceBox(names, name, label);
    connect(box, &QComboBox::activated, this, [this, box, member] {
        Options options = m_model.run.options();
        options.*member = chosen<Value>(box);
        apply(options);
    });
    addRow(
        label, tip, box, [box, member](const Options &options) { choose(box, options.*member); }, applies);
}

QSpinBox *StrategyPanel::addNumber(const char *name, const QString &label, const QString &tip, int minimum,
                                   const QString &special, const std::function<int(const Options &)> &get,
                                   const std::function<void(Options &, int)> &set, Applies applies)
{
    auto *box = new NumberBox;
    box->setObjectName(name);
    box->setRange(minimum, std::numeric_limits<int>::max());
    box->setSpecialValueText(special);
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setLocale(QLocale(QLocale::English));
    box->setGroupSeparatorShown(true);
    connect(box, &QSpinBox::valueChanged, this, [this, set](int value) {
        Options options = m_model.run.options();
        set(options, value);
        apply(options);
    });
    addRow(
        label, tip, box, [box, get](const Options &options) { box->setValue(get(options)); }, applies);
    return box;
}

void StrategyPanel::addNoFillFactor()
{
    auto *box = new QCheckBox("No fill factor");
    box->setObjectName("noFillFactor");
    m_noFillFactor = box;
    connect(box, &QCheckBox::toggled, this, [this](bool on) {
        Options options = m_model.run.options();
        options.fillFactor = on ? std::optional(Options::noFillFactor) : std::nullopt;
        apply(options);
    });
    addRow(
        "Experiment",
        "Always use the preferred list. The run may then never end, even if the index is finite", box,
        [box](const Options &options) { box->setChecked(options.fillFactor == Options::noFillFactor); },
        hasList);
}

void StrategyPanel::addRow(const QString &label, const QString &tip, QWidget *field,
                           const std::function<void(const Options &)> &show, Applies applies)
{
    field->setToolTip(plainToolTip(tip));
    field->setAccessibleName(label);
    field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    field->setMinimumWidth(100);
    m_form->addRow(label, field);
    m_refreshers.emplace_back([this, field, show, applies] {
        const QSignalBlocker notAnEdit(field);
        show(m_model.run.options());
        field->setEnabled(applies(m_model.run.options()));
        m_form->setRowVisible(field, applies(m_model.run.options()));
    });
}

void StrategyPanel::apply(const Options &options)
{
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
    QComboBox *box = choiceBox(allStrategyNames, "strategy", "Strategy");
    box->setPlaceholderText("Custom");
    box->setToolTip("Start again with another strategy, or set every option");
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
            model.document.setOptions(withStrategy(model.run.options(), chosen<Strategy>(box)));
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
