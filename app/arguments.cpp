#include "app/arguments.h"

#include "core/engine/detail/optiontable.h"
#include "core/engine/presets.h"
#include "core/engine/wave.h"
#include "core/notations/writing.h"
#include "core/platform/files.h"
#include "core/teaching/lesson.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <cmath>
#include <sstream>

namespace cosetscope {
namespace {

using detail::OptionSpec;

/// Thrown by a flag's reader, with what the flag takes.
struct Expected {
    std::string what;
};

template <class Number>
Number readNumber(std::string_view text, Number least, const std::string &expected)
{
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !(value >= least))
        throw Expected{expected};
    return value;
}

/// Not every standard library has std::from_chars for these.
double readFraction(std::string_view text, const std::string &expected)
{
    if (text == "inf")
        return std::numeric_limits<double>::infinity();
    std::istringstream in{std::string(text)};
    in.imbue(std::locale::classic());
    double value = 0;
    if (text.find_first_not_of("0123456789.eE+-") != std::string_view::npos || !(in >> value) || !in.eof() ||
        value < 0)
        throw Expected{expected};
    return value;
}

template <class Number>
Number readPositive(std::string_view text)
{
    return readNumber<Number>(text, 1,
                              fmt::format("a whole number from 1 to {}", std::numeric_limits<Number>::max()));
}

Seconds readSeconds(std::string_view text)
{
    return Seconds(readFraction(text, "a number of seconds"));
}

std::uint64_t readBytes(std::string_view text)
{
    const std::string expected = "a size such as 512M or 4G";
    const std::size_t unitAt = std::min(text.find_first_not_of("0123456789."), text.size());
    const std::string unit = CLI::detail::to_lower(std::string(text.substr(unitAt)));
    const std::size_t scale = unit.empty() ? 0 : std::string_view("bkmgt").find(unit[0]);
    if (scale == std::string_view::npos ||
        (unit.size() > 1 && unit.substr(1) != "b" && unit.substr(1) != "ib"))
        throw Expected{expected};
    const double bytes =
        std::ldexp(readFraction(text.substr(0, unitAt), expected), 10 * static_cast<int>(scale));
    if (bytes < 1024)
        throw Expected{expected + ", of at least 1K"};
    return static_cast<std::uint64_t>(std::min(bytes, 0x1p50));
}

template <class Names>
auto readName(const Names &names, std::string_view text)
{
    if (const auto value = valueOf(names, text))
        return *value;
    throw Expected{"one of " + keysOf(names)};
}

CLI::Option *addFlag(CLI::App &app, const std::string &flag, const std::string &valueName,
                     const std::string &help, const std::function<void(const std::string &)> &read)
{
    const auto readOrExplain = [=](const std::string &text) {
        try {
            read(text);
        } catch (const Expected &expected) {
            throw CLI::ValidationError(fmt::format("{} takes {}, not “{}”", flag, expected.what, text));
        }
    };
    return app.add_option_function<std::string>(flag, readOrExplain, help)->type_name(valueName);
}

/// A flag that takes NAME=FILE, as often as wanted.
template <class Names, class Add>
void addNamedFiles(CLI::App &app, const std::string &flag, const std::string &help, const Names &names,
                   Add add)
{
    addFlag(app, flag, "NAME=FILE", help + ", as often as wanted: " + keysOf(names),
            [names, add](const std::string &text) {
                const std::size_t sign = text.find('=');
                if (sign == std::string::npos || sign + 1 == text.size())
                    throw Expected{fmt::format("a name and a file, as in {}=FILE", names.front().key)};
                add(readName(names, text.substr(0, sign)), text.substr(sign + 1));
            })
        ->trigger_on_parse();
}

/// The exports of a table, and then the presentation of H, which has no Export of its own.
auto namesOfAllExports()
{
    std::array<Named<std::optional<Export>>, exportNames.size() + 1> names{};
    for (std::size_t place = 0; place < exportNames.size(); ++place)
        names[place] = {exportNames[place].value, exportNames[place].key, {}};
    names.back().key = "subgroup-presentation";
    return names;
}

void readWhere(CliArguments &arguments, std::string item)
{
    const std::string expected = fmt::format(
        "a name and a whole number or a range of at most {}, as in n=5 or n=1..9", Family::mostMembers);
    std::erase(item, ' ');
    const std::size_t sign = item.find('=');
    const std::size_t dots = item.find("..");
    if (sign == 0 || sign == std::string::npos || dots < sign)
        throw Expected{expected};
    const std::int64_t first = readNumber(item.substr(sign + 1, dots - sign - 1), INT32_MIN, expected);
    const std::int64_t last =
        dots == std::string::npos ? first : readNumber<int>(item.substr(dots + 2), INT32_MIN, expected);
    if (last < first || last - first >= Family::mostMembers)
        throw Expected{expected};
    const std::string name = item.substr(0, sign);
    const bool hasRange = arguments.family && arguments.family->first < arguments.family->last;
    if (!arguments.values.emplace(name, first).second || (hasRange && first < last))
        throw Expected{"each name once, and a range for only one"};
    if (!hasRange)
        arguments.family = {name, first, last};
}

void addFamily(CLI::App &app, CliArguments &arguments)
{
    addFlag(app, "--where", "n=1..9", "Give one result for each value of a name in the presentation",
            [&](const std::string &text) {
                for (const std::string &item : CLI::detail::split(text, ','))
                    readWhere(arguments, item);
            })
        ->trigger_on_parse();
    app.add_option("--csv", arguments.csvFile, "Write the results for a family")->type_name("OUT.csv");
}

detail::OptionValue readOptionValue(const OptionSpec &option, std::string_view text)
{
    if (const auto *name = option.find(text))
        return name->value;
    if (option.isBytes)
        return readBytes(text);
    if (option.kind == OptionSpec::Kind::Choice)
        throw Expected{fmt::format("one of {}", fmt::join(option.keys(), ", "))};
    std::string expected = fmt::format("a whole number from {} to {}", option.least, option.most);
    for (const std::string_view word : option.keys())
        expected += fmt::format(" or “{}”", word);
    const std::uint64_t number = readNumber(text, option.least, expected);
    if (number > option.most)
        throw Expected{expected};
    return number;
}

void addOptionFlag(CLI::App &app, CommonArguments &arguments, const OptionSpec &option)
{
    const auto give = [&arguments, &option](detail::OptionValue value) {
        arguments.limitsMemory = arguments.limitsMemory || option.isBytes;
        arguments.settings.emplace_back([&option, value](Options &options) {
            if (option.flag == OptionSpec::Flag::SelectsMethod)
                options.method = option.methods.front();
            option.set(options, value);
        });
    };
    const auto read = [give, &option](const std::string &text) { give(readOptionValue(option, text)); };
    const std::string help(option.help);
    if (option.kind == OptionSpec::Kind::Switch)
        app.add_flag_callback(
            option.flagName(), [give, &option] { give(option.defaultValue() == 0U); }, help);
    else if (option.kind == OptionSpec::Kind::Choice)
        addFlag(app, option.flagName(), "NAME", fmt::format("{}: {}", help, fmt::join(option.keys(), ", ")),
                read);
    else
        addFlag(app, option.flagName(), option.syntax(), help, read);
}

/// Adds a flag for each option that matches. CLI11 calls flags in the order in which they were added.
void addOptionFlags(CLI::App &app, CommonArguments &arguments,
                    const std::function<bool(const OptionSpec &)> &matches)
{
    for (const OptionSpec &option : detail::optionTable()) {
        if (option.flag != OptionSpec::Flag::None && matches(option))
            addOptionFlag(app, arguments, option);
    }
}

bool isLimit(const OptionSpec &option)
{
    return option.group == OptionSpec::Group::Limit;
}

void addLimits(CLI::App &app, CommonArguments &arguments)
{
    addOptionFlags(app, arguments, isLimit);
    addFlag(app, "--threads", "N", "For work that uses several cores; all by default",
            [&](const std::string &text) {
                arguments.threads = std::min(readPositive<unsigned>(text), 1024U);
                setWaveThreads(std::min(arguments.threads, coreCount()));
            });
    addFlag(app, "--time-limit", "SECONDS", "Stop unfinished after this long",
            [&](const std::string &text) { arguments.timeLimit = readSeconds(text); });
}

enum class Auto : bool { Refused, Allowed };

void addStrategy(CLI::App &app, CommonArguments &arguments, Auto race = Auto::Allowed)
{
    const std::string names = keysOf(allStrategyNames) + (race == Auto::Allowed ? ", auto, fastest" : "");
    addFlag(app, "--strategy", "NAME", names, [&arguments, race, names](const std::string &text) {
        if (race == Auto::Allowed && (text == "auto" || text == "fastest")) {
            arguments.approach = text == "auto" ? Approach::Auto : Approach::Fastest;
            return;
        }
        if (!valueOf(allStrategyNames, text))
            throw Expected{"one of " + names};
        arguments.settings.emplace_back([strategy = readName(allStrategyNames, text)](Options &options) {
            options = withStrategyAfresh(options, strategy);
        });
    });
    addOptionFlags(app, arguments, std::not_fn(isLimit));
}

template <class Arguments>
std::variant<Arguments, ExitStatus> parse(CLI::App &app, Arguments &arguments, int argc,
                                          const char *const *argv)
{
    app.set_version_flag("--version", "CosetScope " COSETSCOPE_VERSION);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError &error) {
        return app.exit(error) == 0 ? Success : BadInput;
    }
    return arguments;
}

} // namespace

Options CommonArguments::appliedTo(Options options) const
{
    for (const auto &set : settings)
        set(options);
    return options;
}

UserLimits CommonArguments::limits() const
{
    const Options flags = appliedTo({});
    return {timeLimit, limitsMemory ? std::optional(flags.maxMemory) : std::nullopt, flags.maxCosets};
}

void CommonArguments::checkAgainst(const Presentation &presentation) const
{
    if (appliedTo({}).translates && !presentation.hasTrivialSubgroup())
        throw FileError(file +
                        ": --translate is sound only for the trivial subgroup, and this one has generators");
}

bool CliArguments::writesToStandardOutput() const
{
    return traceFile == "-" || saveDefinitionsFile == "-" || proofFile == "-" || csvFile == "-" ||
           presentationFile == "-" || (certificateFile == "-" && command != Command::Check) ||
           std::count(subgroupFiles.begin(), subgroupFiles.end(), "-") > 0 ||
           std::any_of(exports.begin(), exports.end(),
                       [](const auto &wanted) { return wanted.second == "-"; });
}

std::variant<CliArguments, ExitStatus> parseCliArguments(int argc, const char *const *argv)
{
    CliArguments arguments;
    CLI::App app("Todd-Coxeter coset enumeration", "cosetscope-cli");
    app.require_subcommand(1);
    const auto addCommand = [&](CliArguments::Command command, const std::string &name,
                                const std::string &help) -> CLI::App & {
        CLI::App &subcommand =
            *app.add_subcommand(name, help)->callback([&, command] { arguments.command = command; });
        subcommand
            .add_option("FILE", arguments.file,
                        "A file with a presentation or a saved experiment, - for standard input, or a "
                        "presentation such as '<a,b | a^2, b^3, (ab)^5>'")
            ->required();
        return subcommand;
    };
    const auto addProof = [&](CLI::App &command) {
        command
            .add_option("--proof", arguments.proofFile,
                        "Write a proof of the index; in LaTeX if the name ends in .tex")
            ->type_name("OUT.txt");
    };
    const auto addSeed = [&](CLI::App &command) {
        addFlag(command, "--seed", "N", "Searches with different seeds are independent",
                [&](const std::string &text) {
                    arguments.seed = Seed{readNumber<std::uint64_t>(text, 0, "a whole number")};
                });
    };
    const auto addOptions = [&](CLI::App &command) {
        addLimits(command, arguments);
        command.add_flag("--json", arguments.json, "Print one JSON object in place of the summary");
        command.add_flag("--quiet", arguments.isQuiet, "Print no warnings and no progress");
    };

    CLI::App &run = addCommand(CliArguments::Command::Run, "run", "Enumerate the cosets");
    addStrategy(run, arguments);
    addOptions(run);
    run.add_flag("--abbreviate", arguments.abbreviates,
                 "Enumerate with repeated subwords named as new generators");
    run.add_flag("--stop-if-infinite", arguments.stopsIfInfinite,
                 "Stop once the index is proved infinite, even if a limit is set");
    run.add_option("--definitions", arguments.definitionsFile, "Make these definitions and no others")
        ->type_name("IN.defs");
    run.add_option("--save-definitions", arguments.saveDefinitionsFile,
                   "Write the run's definitions, without redundant ones")
        ->type_name("OUT.defs");
    addFlag(run, "--table", "OUT.csv", "Write the standard table",
            [&](const std::string &file) { arguments.exports.emplace_back(Export::TableCsv, file); });
    addNamedFiles(run, "--export", "Write a result", namesOfAllExports(),
                  [&](std::optional<Export> kind, const std::string &file) {
                      if (kind)
                          arguments.exports.emplace_back(*kind, file);
                      else
                          arguments.subgroupFiles.push_back(file);
                  });
    run.add_option("--trace", arguments.traceFile, "Write every event as a line of JSON")
        ->type_name("OUT.jsonl");
    addProof(run);
    run.add_option("--certificate", arguments.certificateFile,
                   "Write a proof of the index, finite or infinite, for the check command")
        ->type_name("OUT.cert");
    addFamily(run, arguments);

    CLI::App &describe = addCommand(CliArguments::Command::Describe, "describe",
                                    "Say what the group is: its order, name and structure");
    addOptions(describe);
    addFlag(describe, "--word", "W", "Find the order of this word; as often as wanted",
            [&](const std::string &text) { arguments.words.push_back(text); })
        ->trigger_on_parse();
    addFlag(describe, "--subgroups", "N", "List the subgroups of index at most N, up to conjugacy",
            [&](const std::string &text) { arguments.largestIndex = readPositive<std::uint16_t>(text); });
    describe
        .add_option("--certificate", arguments.certificateFile,
                    "Write a proof of the order, for the check command")
        ->type_name("OUT.cert");
    addFamily(describe, arguments);

    CLI::App &prove = addCommand(CliArguments::Command::Prove, "prove",
                                 "Prove an equation by substitutions, or that the group is trivial");
    addFlag(prove, "CLAIM", "TEXT",
            "Such as 'ab = ba'; by default, what the file asks, or that the group is trivial",
            [&](const std::string &text) { arguments.claim = text; });
    addOptions(prove);
    addFlag(prove, "--seconds", "S",
            "Search and shorten for this long in all; by default, for 3 s after the first proof",
            [&](const std::string &text) {
                arguments.shortening = readSeconds(text);
                arguments.timeLimit =
                    std::min(*arguments.shortening, arguments.timeLimit.value_or(Seconds::max()));
            });
    addSeed(prove);
    prove.add_option("--proof", arguments.proofFile, "Write the proof; in LaTeX if the name ends in .tex")
        ->type_name("OUT.txt");

    CLI::App &sweep = addCommand(CliArguments::Command::Sweep, "sweep",
                                 "Try many strategies, or many forms of the presentation");
    addStrategy(sweep, arguments, Auto::Refused);
    addOptions(sweep);
    addFlag(sweep, "--vary", "NAME", keysOf(studyNames),
            [&](const std::string &text) { arguments.study = readName(studyNames, text); });
    sweep.add_option("--csv", arguments.csvFile, "Write every run's counts")->type_name("OUT.csv");
    addSeed(sweep);
    sweep
        .add_option("--save-presentation", arguments.presentationFile,
                    "Write the presentation of the best run")
        ->type_name("OUT.pres");

    CLI::App &shorten =
        addCommand(CliArguments::Command::Shorten, "shorten", "Search for a short sequence of definitions");
    addOptions(shorten);
    addFlag(shorten, "--seconds", "S", "How long to search; until Ctrl-C by default",
            [&](const std::string &text) { arguments.timeLimit = readSeconds(text); });
    addSeed(shorten);
    addFlag(shorten, "--target", "N", "Stop once the total is N or less",
            [&](const std::string &text) { arguments.target = readPositive<Count>(text); });
    shorten.add_option("--from", arguments.definitionsFile, "Start from these definitions")
        ->type_name("IN.defs");
    shorten.add_flag("--keep", arguments.keepsDefinitions,
                     "Keep those definitions, and search only what follows");
    shorten.add_option("--save-definitions", arguments.saveDefinitionsFile, "Write each new best sequence")
        ->type_name("OUT.defs");
    addProof(shorten);

    CLI::App &convert =
        addCommand(CliArguments::Command::Convert, "convert", "Print the presentation in another notation");
    addFlag(convert, "--to", "NAME", keysOf(writtenNotations), [&](const std::string &text) {
        arguments.notation = readName(writtenNotations, text);
    })->required();

    CLI::App &check =
        addCommand(CliArguments::Command::Check, "check", "Check a certificate against a presentation");
    check
        .add_option("CERTIFICATE", arguments.certificateFile,
                    "What --certificate wrote, or - for standard input")
        ->required();
    addOptionFlags(check, arguments, &OptionSpec::isBytes);
    check.add_flag("--json", arguments.json, "Print one JSON object in place of the summary");

    CLI::App &mark =
        addCommand(CliArguments::Command::Mark, "mark", "Replay students' work on an assignment");
    mark.get_option("FILE")->description("A lesson with exercises, or a presentation as the only exercise");
    mark.add_option("WORK", arguments.workFiles, "The students' files, or folders of them")->required();
    mark.add_option("--csv", arguments.csvFile, "Write a row for each student and exercise")
        ->type_name("OUT.csv");

    // Definitions and proofs would speak of generators that the file does not have.
    for (const char *flag : {"--definitions", "--save-definitions", "--proof", "--trace"})
        run.get_option(flag)->excludes("--abbreviate");
    // Definitions alone would not finish where translation does.
    for (const char *flag : {"--definitions", "--save-definitions", "--proof"})
        run.get_option(flag)->excludes("--translate");
    run.parse_complete_callback([&] {
        if (arguments.approach == Approach::Fastest &&
            !(arguments.saveDefinitionsFile + arguments.proofFile + arguments.traceFile).empty())
            throw CLI::ValidationError(
                "--strategy fastest may abbreviate, so it writes no definitions, proof or trace; "
                "run its winner for those");
    });
    return parse(app, arguments, argc, argv);
}

std::variant<WindowArguments, ExitStatus> parseWindowArguments(int argc, const char *const *argv)
{
    WindowArguments arguments;
    CLI::App app("Watch, steer and understand Todd-Coxeter coset enumeration", "cosetscope");
    app.add_option("FILE", arguments.file,
                   "A presentation, a saved experiment or a lesson, or - for standard input");
    addStrategy(app, arguments);
    addLimits(app, arguments);
    app.add_option("--layout", arguments.layout, "The workspace")
        ->check(CLI::IsMember({"learn", "experiment", "watch"}));
    app.add_option("--theme", arguments.theme, "Colours")->check(CLI::IsMember({"light", "dark", "system"}));
    addFlag(app, "--step", "N|end", "Go to this step", [&](const std::string &text) {
        arguments.step =
            text == "end" ? Step::Never : Step{readNumber<Count>(text, 0, "a step number or “end”")};
    });
    addFlag(app, "--size", "WxH", "Size of the window, and of a film", [&](const std::string &text) {
        const std::string expected = "a size such as 1280x720, from 320 to 16000 each way";
        const std::size_t cross = text.find('x');
        arguments.width = readNumber(text.substr(0, cross), 320, expected);
        arguments.height =
            readNumber(cross == std::string::npos ? "" : text.substr(cross + 1), 320, expected);
        if (std::max(arguments.width, arguments.height) > 16000)
            throw Expected{expected};
    });
    app.add_option("--screenshot", arguments.screenshotFile, "Save a picture of the window and exit")
        ->type_name("OUT.png");
    addNamedFiles(
        app, "--figure", "Write a figure and exit", figureNames,
        [&](Figure figure, const std::string &file) { arguments.figures.emplace_back(figure, file); });
    app.add_option("--lesson", arguments.lesson, "Start a built-in lesson")
        ->check(CLI::Range(std::size_t{1}, builtInLessons().size()));
    return parse(app, arguments, argc, argv);
}

} // namespace cosetscope
