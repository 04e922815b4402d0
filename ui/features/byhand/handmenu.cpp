#include "ui/features/byhand/handmenu.h"

#include "ui/kit/actions.h"
#include "ui/kit/icons.h"
#include "ui/model/model.h"

#include <QInputDialog>
#include <QMenu>
#include <QRegularExpression>
#include <QToolBar>
#include <QToolButton>

namespace cosetscope::ui {

HandMenu::HandMenu(QMenu *menu, QMenu *editMenu, QToolBar *bar, Model &model) : QObject(menu), m_model(model)
{
    QAction *byHand = addCommand(
        menu, {"byHand", "By &Hand", "Ctrl+H", "Take over from the strategy, or give the run back to it"},
        [this] { m_model.run.send(&Runner::setByHand, !m_model.run.frame().options.byHand); });
    byHand->setCheckable(true);
    QAction *undo = addCommand(
        editMenu,
        {"undo", "&Undo", "Ctrl+Z",
         "Go back before your last choice, or to the run before a change of options or text"},
        [&model] {
            model.ownTables.isShown() ? emit model.ownTables.undoRequested() : model.document.undo();
        });
    QAction *redo =
        addCommand(editMenu, {"redo", "&Redo", "Ctrl+Shift+Z; Ctrl+Y", "Make your next choice again"},
                   [&model] { model.document.redo(); });
    undo->setIcon(glyphIcon(Glyph::Undo));
    redo->setIcon(glyphIcon(Glyph::Redo));
    bar->addSeparator();
    bar->addActions({byHand, undo, redo});
    static_cast<QToolButton *>(bar->widgetForAction(byHand))->setAutoRaise(false);
    const auto refresh = [=, &model] {
        const bool isOfRun = !model.ownTables.isShown();
        menu->menuAction()->setEnabled(isOfRun);
        byHand->setChecked(model.run.frame().options.byHand);
        byHand->setEnabled(model.run.frame().status != Status::Complete);
        undo->setEnabled(model.document.canUndo() || !isOfRun);
        redo->setEnabled(model.document.canRedo() && isOfRun);
    };
    connect(&model.run, &Run::frameChanged, this, refresh);
    connect(&model.ownTables, &OwnTables::shownChanged, this, refresh);

    menu->addSeparator();
    addDefining(menu);
    addHandingBack(menu->addMenu("Hand &Back"));
    menu->addSeparator();
    addPace(menu);
    menu->addSeparator();
    QAction *why = addCommand(
        menu, {"why", "&Why?", "Ctrl+W", "Show what forced the selected entry, or killed the selected coset"},
        [this] { m_model.explanation.ask(m_model.selection.current()); });
    QAction *mark = addCommand(
        menu, {"mark", "&Mark the Coset", "Ctrl+M", "Keep the selected coset highlighted, or stop doing so"},
        [this] { m_model.selection.toggleMark(m_model.selection.current().coset); });
    QAction *equate =
        addCommand(menu,
                   {"equate", "Declare Two Cosets &Equal…", "Ctrl+Alt+E",
                    "Enlarge the subgroup so that they are, and go on from this table on a branch"},
                   [this, menu] { askWhichAreEqual(windowOf(menu)); });
    m_cosetActions = QList{why, mark} + m_cosetActions + QList{equate};
}

void HandMenu::askWhichAreEqual(QWidget *window)
{
    m_model.run.send(&Runner::pause);
    auto *dialog = new QInputDialog(window);
    dialog->setObjectName("equateDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Declare two cosets equal");
    dialog->setLabelText("Which two? The subgroup gains the word that makes them equal.");
    dialog->setTextValue(QString("%1 = 1").arg(std::max(number(m_model.selection.current().coset), 2U)));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](QString text) {
        const QRegularExpressionMatch found =
            QRegularExpression(R"(^\s*([0-9]{1,9})\s*=\s*([0-9]{1,9})\s*$)").match(text.remove(','));
        if (found.hasMatch())
            m_model.run.send(&Runner::equate, Coset{found.captured(1).toUInt()},
                             Coset{found.captured(2).toUInt()});
        else
            m_model.messages.showError(Messages::Subject::Run,
                                       "Name two cosets by their numbers, as in “7 = 3”.");
    });
    dialog->open();
}

Coset HandMenu::subject() const
{
    const Coset selected = m_model.selection.current().coset;
    return selected != Coset::None ? selected
                                   : std::max(m_model.run.frame().preferred.firstIncomplete, Coset::Subgroup);
}

void HandMenu::addDefining(QMenu *menu)
{
    m_cosetActions << addCommand(
        menu, {"fillRow", "&Fill the Row", "Ctrl+D", "Define every empty cell of the selected coset"},
        [this] { m_model.run.send(&Runner::follow, planToFillRow(subject())); });
    QMenu *words = menu->addMenu("&Close a Relator at the Coset");
    m_cosetActions << words->menuAction();
    connect(words, &QMenu::aboutToShow, this, [this, words] {
        constexpr std::size_t mostListed = 40;
        const Scheme &scheme = *m_model.run.frame().scheme;
        words->clear();
        for (const std::span<const Path> paths :
             {subject() == Coset::Subgroup ? scheme.subgroup() : std::span<const Path>(),
              scheme.relators()}) {
            for (const Path &path : paths.first(std::min(paths.size(), mostListed))) {
                const Cycle cycle{path.id, subject()};
                words->addAction(withoutMnemonics(qs(describe(scheme, cycle))), this,
                                 [this, cycle] { m_model.run.send(&Runner::follow, planToClose(cycle)); });
            }
        }
    });
    addCommand(menu,
               {"gapStep", "One Definition by the &Gap Rule", "Ctrl+G",
                "Follow the rule chosen in the Gaps panel once"},
               [this] { m_model.run.send(&Runner::followGapRule, 1); });
    addCommand(
        menu,
        {"gapRest", "Finish by the Gap Ru&le", "Ctrl+Shift+G", "Follow that rule until the table closes"},
        [this] { m_model.run.send(&Runner::followGapRule, std::nullopt); });
}

void HandMenu::addHandingBack(QMenu *menu)
{
    addCommand(menu,
               {"handBackOne", "For &One Definition", "Ctrl+B", "Let the strategy make the next definition"},
               [this] { m_model.run.send(&Runner::handBack, 1); });
    addCommand(
        menu, {"handBackSome", "For &Several…", "Ctrl+Alt+B", "Let the strategy make some definitions"},
        [this, menu] {
            bool accepted = false;
            const int count = QInputDialog::getInt(windowOf(menu), "Hand back", "How many definitions?",
                                                   m_definitionsToHandBack, 1, 1'000'000'000, 1, &accepted);
            if (accepted)
                m_model.run.send(&Runner::handBack, m_definitionsToHandBack = count);
        });
    addCommand(menu, {"handBackRest", "For the &Rest", "Ctrl+Shift+B", "Let the strategy finish"},
               [this] { m_model.run.send(&Runner::handBack, std::nullopt); });
}

void HandMenu::addPace(QMenu *menu)
{
    QAction *atOnce = addSwitch(menu,
                                {"atOnce", "Draw Consequences at &Once", "Ctrl+Shift+O",
                                 "If off, step through what each of your moves brings"},
                                true, [this](bool on) { m_model.run.send(&Runner::setAtOnce, on); });
    m_model.preferences.keep(atOnce, "checked");
    QAction *hold = addCommand(menu,
                               {"hold", "Hol&d Coincidences", "Ctrl+Shift+H",
                                "By hand, let coincidences wait until you merge them, in any order"},
                               [this] {
                                   Options options = m_model.run.options();
                                   options.holdCoincidences = !options.holdCoincidences;
                                   m_model.document.setOptions(options);
                                   emit holdingChosen();
                               });
    hold->setCheckable(true);
    connect(&m_model.run, &Run::optionsChanged, hold,
            [this, hold] { hold->setChecked(m_model.run.options().holdCoincidences); });
}

} // namespace cosetscope::ui
