// ACE's input files. What is read is the presentation that ACE would have at its last enumeration.

#include "core/notations/detail/aceoptions.h"
#include "core/notations/detail/acewords.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {
namespace {

using detail::AceAction;
using detail::AceCommand;

bool changesWords(const AceCommand &command)
{
    return command.takesWords() || command.action == AceAction::Generators ||
           command.action == AceAction::DeletesRelators || command.action == AceAction::DeletesSubgroup;
}

/// Returns whether they are numbered.
bool declareGenerators(Draft &draft, Span list)
{
    list = draft.source.trimmed(list);
    if (isDigit(draft.source[list.begin]) || draft.source[list.begin] == U'+') {
        draft.declareNumbered("x", 1, draft.parser().number(list).value_or(0), list);
        return !draft.alphabet.names().empty();
    }
    for (std::size_t at = list.begin; at < list.end; ++at) {
        if (draft.source[at] != U',' && !isSpace(draft.source[at]))
            draft.alphabet.declare(draft.source, {at, at + 1});
    }
    return false;
}

/// Only the commands from the last one that replaces the list bear on it.
std::vector<SpelledWord> readList(Draft &draft, std::span<const AceCommand> commands, bool areRelators,
                                  bool areNumbered)
{
    const AceAction replaces = areRelators ? AceAction::Relators : AceAction::Subgroup;
    const auto isReplacement = [&](const AceCommand &command) { return command.action == replaces; };
    const auto last = std::find_if(commands.rbegin(), commands.rend(), isReplacement);
    if (last != commands.rend() && std::any_of(last + 1, commands.rend(), isReplacement))
        draft.note(fmt::format("The list on line {} replaces an earlier one.",
                               draft.source.lineOf(last->name.begin)));

    std::vector<SpelledWord> words;
    for (const AceCommand &command :
         std::span(last == commands.rend() ? commands.begin() : last.base() - 1, commands.end())) {
        const bool closes =
            command.action == AceAction::NormalClosure && draft.parser().number(command.argument) == 1;
        if (command.action == replaces ||
            command.action == (areRelators ? AceAction::MoreRelators : AceAction::MoreSubgroup)) {
            for (SpelledWord &word : detail::AceWords(draft, areNumbered).list(command.argument, areRelators))
                words.push_back(std::move(word));
        } else if (command.action ==
                   (areRelators ? AceAction::DeletesRelators : AceAction::DeletesSubgroup)) {
            draft.source.fail(command.name, "deleting words cannot be followed; take them out of their list");
        } else if (!areRelators && (closes || command.action == AceAction::GrowsSubgroup)) {
            draft.source.fail(command.name,
                              "this adds words from ACE's own table to the subgroup, which cannot "
                              "be followed; list them under “generators:”");
        }
    }
    return words;
}

/// Whether a line that ACE cannot read may have been meant to give relators or a subgroup.
bool mayHoldWords(const Draft &draft, const AceCommand &command)
{
    const SourceText &source = draft.source;
    const std::u32string name = lowerCase(source.view(command.name));
    if (!isLetter(source[command.name.begin]) || source[command.argument.begin - 1] != U':')
        return false;
    if (name.starts_with(U"rel") || name.starts_with(U"sub") || name.starts_with(U"gen"))
        return true;
    for (Span part{command.argument.begin, command.argument.begin}; part.end < command.argument.end;
         part.begin = part.end + 1) {
        part.end = source.find(U';', {part.begin, command.argument.end});
        const std::optional<Heading> heading = headingOf(source, part);
        if (heading && changesWords(detail::aceCommandNamed(source, heading->name)))
            return true;
    }
    return false;
}

void readRemark(Draft &draft, const AceCommand &command, bool isOfThisGroup)
{
    const SourceText &source = draft.source;
    const Span argument = source.trimmed(command.argument);
    if (command.action == AceAction::Title) {
        draft.presentation().title = source.typed(argument);
    } else if (command.action == AceAction::ReadsFile && isOfThisGroup) {
        source.fail(command.name,
                    "this reads commands from elsewhere, which cannot be followed; paste them here");
    } else if (command.action == AceAction::Unknown && isOfThisGroup && mayHoldWords(draft, command)) {
        source.fail(command.name,
                    fmt::format("“{}” is not one of ACE's commands, and ACE would drop the rest of its line",
                                shortened(source.text(command.name))));
    } else if (command.action == AceAction::Unknown || (changesWords(command) && !isOfThisGroup)) {
        draft.skip({command.name.begin, command.argument.end});
    } else if (command.action == AceAction::SubgroupName && !argument.empty() &&
               draft.presentation().subgroup.empty() &&
               draft.alphabet.beginsWithGenerator(source.view({argument.begin, argument.begin + 1}))) {
        draft.note(
            fmt::format("To ACE, line {} only names the subgroup. Its generators go under “generators:”.",
                        source.lineOf(argument.begin)));
    }
}

} // namespace

bool isAceGeneratorList(const SourceText &source, const Heading &heading)
{
    const std::u32string_view list = source.view(source.trimmed(heading.rest));
    const auto isInList = [](char32_t sign) {
        return (sign >= U'a' && sign <= U'z') || sign == U',' || isSpace(sign);
    };
    return detail::aceCommandNamed(source, heading.name).action == AceAction::Generators && !list.empty() &&
           (std::all_of(list.begin(), list.end(), isDigit) ||
            std::all_of(list.begin(), list.end(), isInList));
}

void readAce(Draft &draft)
{
    const SourceText &source = draft.source;
    std::vector<AceCommand> commands = detail::aceCommandsOf(draft.source);
    // Without a list, this command only asks ACE to print the generators.
    std::erase_if(commands, [&](const AceCommand &command) {
        return command.action == AceAction::Generators && source.trimmed(command.argument).empty();
    });
    const auto lastOf = [&](auto from, auto isWanted) {
        return std::find_if(from, commands.rend(), isWanted);
    };
    const auto isGroup = [](const AceCommand &command) { return command.action == AceAction::Generators; };
    auto run = lastOf(commands.rbegin(), [&](const AceCommand &command) {
        return command.action == AceAction::Runs || command.action == AceAction::GrowsSubgroup ||
               (command.action == AceAction::NormalClosure && draft.parser().number(command.argument) == 1);
    });
    if (lastOf(run, isGroup) == commands.rend())
        run = commands.rbegin();
    const auto group = lastOf(run, isGroup);
    if (group == commands.rend())
        source.fail({}, "a command such as “group: a, b;” is missing");

    const std::span<const AceCommand> ofGroup(group.base(), run.base());
    const bool areNumbered = declareGenerators(draft, group->argument);
    draft.presentation().relators = readList(draft, ofGroup, true, areNumbered);
    draft.presentation().subgroup = readList(draft, ofGroup, false, areNumbered);
    for (auto command = commands.begin(); command != run.base(); ++command)
        readRemark(draft, *command, command >= group.base() - 1);
    const auto late = std::find_if(run.base(), commands.end(), [](const AceCommand &command) {
        return changesWords(command) || command.action == AceAction::ReadsFile;
    });
    if (late != commands.end())
        draft.note(fmt::format("The change on line {} comes after the last enumeration, and was left out.",
                               source.lineOf(late->name.begin)));
    detail::readAceOptions(draft, {commands.begin(), run.base()});
}

} // namespace cosetscope
