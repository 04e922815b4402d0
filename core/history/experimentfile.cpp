#include "core/history/experimentfile.h"

#include "core/engine/optionsjson.h"
#include "core/engine/presets.h"
#include "core/notations/presformat.h"
#include "core/notations/reading.h"
#include "core/words/encoding.h"
#include "core/words/inputerror.h"
#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <charconv>

namespace cosetscope {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char *formatName = "cosetscope-experiment";
constexpr auto noteKinds = std::to_array<Named<PracticeNote::Kind>>({
    {PracticeNote::Kind::Right, "right", "Right answer"},
    {PracticeNote::Kind::Wrong, "wrong", "Wrong answer"},
    {PracticeNote::Kind::Hint, "hint", "Hint"},
    {PracticeNote::Kind::Revealed, "revealed", "Revealed answer"},
    {PracticeNote::Kind::Defined, "defined", "Definition"},
    {PracticeNote::Kind::Written, "written", "Place filled"},
    {PracticeNote::Kind::Miswritten, "miswritten", "Wrong number for a place"},
    {PracticeNote::Kind::EarlyEnd, "early-end", "Not yet complete"},
});
constexpr auto practiceLevels = std::to_array<Named<PracticeLevel>>({
    {PracticeLevel::Guided, "guided", "Guided"},
    {PracticeLevel::OwnSteps, "own-steps", "Own steps"},
    {PracticeLevel::BlankTables, "blank-tables", "Blank tables"},
});
constexpr auto wordKinds = std::to_array<Named<WordRef::Kind>>({
    {WordRef::Kind::Relator, "relator", "Relator"},
    {WordRef::Kind::SubgroupGenerator, "subgroup", "Subgroup generator"},
});

std::string letterName(const Scheme &scheme, Column column)
{
    return formatWord(Word{scheme.letter(column)}, scheme.presentation().generators, WordStyle::Ascii);
}

Json toJson(const TimedMove &timed, const Scheme &scheme)
{
    Json json{{"at", number(timed.at)}};
    if (const auto *definition = std::get_if<move::Define>(&timed.move))
        json["define"] = {number(definition->cell.coset), letterName(scheme, definition->cell.column)};
    else if (const auto *merge = std::get_if<move::Merge>(&timed.move))
        json["merge"] = {number(merge->larger), number(merge->smaller)};
    else
        json["options"] = toJson(std::get<move::SetOptions>(timed.move).options);
    if (const SharedScheme question = questionOf(timed.move))
        json["question"] = writePres(question->presentation());
    return json;
}

/// Writes one move per line, which keeps the file short and its changes easy to see.
std::string writeBranch(const Branch &branch, const Scheme &scheme)
{
    std::vector<std::string> moves;
    moves.reserve(branch.moves.size());
    for (const TimedMove &move : branch.moves) {
        Json json = toJson(move, scheme);
        if (std::binary_search(branch.followOns.begin(), branch.followOns.end(), move.at))
            json["follows_on"] = true;
        moves.push_back("\n    " + json.dump());
    }
    return fmt::format(
        "\n  {{\"name\": {}, \"position\": {}, \"end\": {}, \"digest\": \"{:016x}\", {}{}\"moves\": [{}]}}",
        Json(branch.name).dump(), number(branch.position), number(branch.end),
        static_cast<std::uint64_t>(branch.digest),
        branch.origin ? fmt::format("\"origin\": {}, ", *branch.origin) : "",
        branch.isAided ? "\"aided\": true, " : "", fmt::join(moves, ","));
}

std::string writePractice(const PracticeRecord &record, const Scheme &scheme)
{
    std::vector<std::string> notes;
    notes.reserve(record.notes.size());
    for (const PracticeNote &note : record.notes) {
        const Json equation = note.column
                                  ? Json{number(note.a), letterName(scheme, *note.column), number(note.b)}
                                  : Json{number(note.a), number(note.b)};
        Json json{{"kind", nameOf(noteKinds, note.kind).key}, {"equation", equation}};
        if (note.place)
            json["place"] = {nameOf(wordKinds, note.place->word.kind).key, note.place->word.index + 1,
                             note.place->letters};
        notes.push_back("\n  " + json.dump());
    }
    const std::string level =
        record.level == PracticeLevel::Guided
            ? ""
            : fmt::format(R"("level": "{}", )", nameOf(practiceLevels, record.level).key);
    return fmt::format("\n\"practice\": {{{}\"finished\": {}, \"notes\": [{}]}},", level, record.finished,
                       fmt::join(notes, ","));
}

std::string writePins(const std::vector<Pin> &pins)
{
    std::vector<std::string> lines;
    for (const Pin &pin : pins) {
        Json curve = Json::array();
        for (const Sample &sample : pin.curve)
            curve.push_back({number(sample.step), sample.active, sample.total, number(sample.high.step),
                             sample.high.active, number(sample.low.step), sample.low.active});
        lines.push_back("\n  " + Json{{"name", pin.name},
                                      {"details", pin.details},
                                      {"presentation", writePres(pin.presentation)},
                                      {"max", pin.max},
                                      {"total", pin.total},
                                      {"finished", pin.finished},
                                      {"microseconds", static_cast<Count>(pin.time.count() * 1e6)},
                                      {"curve", curve}}
                                     .dump());
    }
    return fmt::format("\n\"pins\": [{}],", fmt::join(lines, ","));
}

std::uint64_t versionFor(const Experiment &experiment)
{
    if (experiment.practice.level != PracticeLevel::Guided)
        return 4;
    const bool changesQuestion =
        std::any_of(experiment.branches.begin(), experiment.branches.end(),
                    [](const Branch &branch) { return questionOf(branch.moves) != nullptr; });
    return changesQuestion || !experiment.pins.empty() ? 3 : experiment.practice.isEmpty() ? 1 : 2;
}

const Json &member(const Json &object, const char *key, Json::value_t kind)
{
    if (!object.is_object() || !object.contains(key) || object[key].type() != kind)
        throw std::invalid_argument(
            fmt::format("“{}” is missing, or is not of type {}", key, Json(kind).type_name()));
    return object[key];
}

std::string textAt(const Json &object, const char *key)
{
    return member(object, key, Json::value_t::string);
}

Count countAt(const Json &object, const char *key, Count least, Count most)
{
    return numberFromJson(member(object, key, Json::value_t::number_unsigned), key, least, most);
}

Coset cosetFrom(const Json &value)
{
    return cosetNumber(numberFromJson(value, "a coset", 1, INT32_MAX));
}

template <class Value, std::size_t Size>
Value namedBy(const Json &key, const std::array<Named<Value>, Size> &names, std::string_view what)
{
    if (const std::optional<Value> value = valueOf(names, key.is_string() ? key.get<std::string>() : ""))
        return *value;
    throw std::invalid_argument(fmt::format("{} is one of {}", what, keysOf(names)));
}

PracticeNote::Place placeFrom(const Json &values)
{
    if (values.size() != 3)
        throw std::invalid_argument("a “place” takes three values");
    return {{namedBy(values[0], wordKinds, "the first value of a “place”"),
             static_cast<std::uint32_t>(numberFromJson(values[1], "the word of a place", 1, INT32_MAX) - 1)},
            numberFromJson(values[2], "the letters before a place", 1, INT32_MAX)};
}

/// A short text can stand for millions of letters, so the further presentations of a file share one limit.
class PresentationReader {
public:
    Presentation read(const std::string &text)
    {
        Presentation presentation = readPres(text);
        for (const std::vector<SpelledWord> *words : {&presentation.relators, &presentation.subgroup}) {
            for (const SpelledWord &word : *words)
                m_letters += word.letters.size();
        }
        if (m_letters > 4 * limits::letters)
            throw std::invalid_argument(fmt::format("its pins and questions have more than {} letters in all",
                                                    grouped(4 * limits::letters)));
        return presentation;
    }

private:
    std::size_t m_letters = 0;
};

Pin readPin(const Json &json, PresentationReader &presentations)
{
    Pin pin{presentations.read(textAt(json, "presentation")),
            textAt(json, "name"),
            textAt(json, "details"),
            {},
            countAt(json, "max", 1, INT64_MAX),
            countAt(json, "total", 1, INT64_MAX),
            member(json, "finished", Json::value_t::boolean).get<bool>(),
            Seconds(static_cast<double>(countAt(json, "microseconds", 0, INT64_MAX)) / 1e6)};
    for (const Json &values : member(json, "curve", Json::value_t::array)) {
        if (!values.is_array() || values.size() != 7)
            throw std::invalid_argument("a point of a “curve” takes seven numbers");
        const auto at = [&](std::size_t place) {
            return numberFromJson(values[place], "a point of a curve", 0, INT64_MAX);
        };
        pin.curve.push_back({Step{at(0)}, at(1), at(2), 0, 0, {Step{at(3)}, at(4)}, {Step{at(5)}, at(6)}});
    }
    return pin;
}

/// Reads the branches and the practice record, which name columns of the table.
class WorkReader {
public:
    explicit WorkReader(const Experiment &experiment)
        : m_options(withUnwrittenOptionsUsual(experiment.options)),
          m_scheme(makeScheme(experiment.presentation, m_options.order))
    {
        for (std::size_t column = 0; column < m_scheme->columnCount(); ++column)
            m_columns[letterName(*m_scheme, columnNumber(column))] = columnNumber(column);
    }

    Branch read(const Json &json, PresentationReader &presentations) const
    {
        Branch branch{textAt(json, "name")};
        branch.end = Step{countAt(json, "end", 0, INT64_MAX)};
        branch.position = Step{countAt(json, "position", 0, number(branch.end))};
        const std::string digest = textAt(json, "digest");
        std::uint64_t bits = 0;
        if (digest.size() != 16 ||
            std::from_chars(digest.data(), digest.data() + 16, bits, 16).ptr != digest.data() + 16)
            throw std::invalid_argument("“digest” must be 16 hexadecimal digits");
        branch.digest = Digest{bits};
        if (json.contains("origin"))
            branch.origin = countAt(json, "origin", 0, INT32_MAX);
        branch.isAided = json.contains("aided") && member(json, "aided", Json::value_t::boolean).get<bool>();
        SharedScheme question = m_scheme;
        for (const Json &move : member(json, "moves", Json::value_t::array)) {
            const Step at{countAt(move, "at", 0, INT64_MAX)};
            if (at >= branch.end || (!branch.moves.empty() && at <= branch.moves.back().at))
                throw std::invalid_argument(fmt::format("the move at step {} is out of order", number(at)));
            branch.moves.push_back({at, readMove(move, question, presentations)});
            if (move.contains("follows_on") && member(move, "follows_on", Json::value_t::boolean).get<bool>())
                branch.followOns.push_back(at);
        }
        return branch;
    }

    PracticeRecord readPractice(const Json &json) const
    {
        PracticeRecord record{{}, member(json, "finished", Json::value_t::boolean).get<bool>()};
        if (json.contains("level"))
            record.level = namedBy(json["level"], practiceLevels, "the “level” of practice");
        for (const Json &note : member(json, "notes", Json::value_t::array)) {
            const PracticeNote::Kind kind = namedBy(member(note, "kind", Json::value_t::string), noteKinds,
                                                    "the “kind” of a practice note");
            const Json &equation = member(note, "equation", Json::value_t::array);
            if (equation.size() != 2 && equation.size() != 3)
                throw std::invalid_argument("an “equation” takes two or three values");
            record.notes.push_back(
                {kind, cosetFrom(equation.front()),
                 equation.size() == 3 ? std::optional(columnFrom(equation[1])) : std::nullopt,
                 cosetFrom(equation.back())});
            if (kind == PracticeNote::Kind::Written || kind == PracticeNote::Kind::Miswritten)
                record.notes.back().place = placeFrom(member(note, "place", Json::value_t::array));
        }
        return record;
    }

private:
    Column columnFrom(const Json &name) const
    {
        const auto column = m_columns.find(name.is_string() ? name.get<std::string>() : "");
        if (column == m_columns.end())
            throw std::invalid_argument(shortened(name.dump()) + " is not a column of the table");
        return column->second;
    }

    Move readMove(const Json &json, SharedScheme &question, PresentationReader &presentations) const
    {
        if (json.contains("question")) {
            question = extendScheme(question, presentations.read(textAt(json, "question")));
            return move::SetOptions{
                optionsFromJson(member(json, "options", Json::value_t::object), m_options), question};
        }
        if (json.contains("options"))
            return move::SetOptions{optionsFromJson(json["options"], m_options)};
        const bool merges = json.contains("merge");
        const Json &pair = member(json, merges ? "merge" : "define", Json::value_t::array);
        if (pair.size() != 2)
            throw std::invalid_argument("“define” and “merge” each take two values");
        if (merges)
            return move::Merge{cosetFrom(pair[0]), cosetFrom(pair[1])};
        return move::Define{{cosetFrom(pair[0]), columnFrom(pair[1])}};
    }

    Options m_options;
    SharedScheme m_scheme;
    std::map<std::string, Column> m_columns;
};

Experiment fromJson(const Json &json)
{
    if (!json.is_object() || json.value("format", Json()) != formatName)
        throw ExperimentError("this is JSON, but not a CosetScope experiment");
    const Count version = countAt(json, "version", 1, UINT64_MAX);
    if (version > experimentFormatVersion)
        throw ExperimentError(fmt::format(
            "it was saved by a newer CosetScope, in format version {}; this one reads up to version {}",
            version, experimentFormatVersion));

    Experiment experiment{readPres(textAt(json, "presentation")),
                          optionsFromJson(member(json, "options", Json::value_t::object)),
                          {}};
    experiment.text = textAt(json, "text");
    experiment.notes = textAt(json, "notes");
    if (const auto value = json.find("member"); value != json.end()) {
        if (!value->is_number_integer())
            throw std::invalid_argument("“member” must be a whole number");
        experiment.member = value->get<std::int64_t>();
    }
    for (const Json &coset : member(json, "marked", Json::value_t::array))
        experiment.marked.insert(cosetFrom(coset));
    const WorkReader reader(experiment);
    PresentationReader presentations;
    for (const Json &branch : member(json, "branches", Json::value_t::array)) {
        experiment.branches.push_back(reader.read(branch, presentations));
        if (experiment.branches.back().origin >= experiment.branches.size() - 1)
            throw std::invalid_argument("the “origin” of a branch must be an earlier branch");
    }
    if (experiment.branches.empty())
        throw std::invalid_argument("there is no branch");
    experiment.current = countAt(json, "current", 0, experiment.branches.size() - 1);
    if (version >= 3) {
        for (const Json &pin : member(json, "pins", Json::value_t::array))
            experiment.pins.push_back(readPin(pin, presentations));
    }
    if (version >= 2)
        experiment.practice = reader.readPractice(member(json, "practice", Json::value_t::object));

    // The typed text has the same words, in the spelling that the user knows them by.
    try {
        if (Presentation typed = readPresentation(experiment.text).presentation;
            typed == experiment.presentation)
            experiment.presentation = std::move(typed);
    } catch (const InputError &) {
        return experiment; // an edit that was never finished
    }
    return experiment;
}

} // namespace

bool looksLikeExperiment(std::string_view text)
{
    // A presentation can begin with a brace too, but not with a quote after it.
    std::u32string start = decodeText(text.substr(0, 4096)).characters;
    std::erase_if(start, [](char32_t sign) { return sign <= U' '; });
    return start == U"{" || start.starts_with(U"{\"") || start.starts_with(U"{}");
}

Experiment readExperiment(std::string_view bytes)
{
    const std::string decoded = asUtf8(bytes);
    const std::string_view text = decoded;
    const auto shallow = [](int depth, Json::parse_event_t /*event*/, const Json & /*value*/) {
        if (depth > 8)
            throw std::invalid_argument("it is nested too deeply");
        return true;
    };
    try {
        return fromJson(Json::parse(text, shallow));
    } catch (const Json::parse_error &error) {
        const std::string_view before = text.substr(0, error.byte - 1);
        throw ExperimentError(fmt::format(
            "the experiment is damaged: line {}, column {}: {}",
            std::count(before.begin(), before.end(), '\n') + 1, before.size() - before.rfind('\n'),
            error.byte > text.size() ? "it is cut short" : "this is not valid JSON"));
    } catch (const Json::exception &) {
        throw ExperimentError("the experiment is damaged: it holds a number that is out of range");
    } catch (const InputError &error) {
        throw ExperimentError(
            fmt::format("the experiment is damaged: in its presentation, {}", error.what()));
    } catch (const std::invalid_argument &error) {
        throw ExperimentError(fmt::format("the experiment is damaged: {}", error.what()));
    }
}

std::string writeExperiment(const Experiment &experiment)
{
    const Scheme scheme(experiment.presentation, experiment.options.order);
    const std::uint64_t version = versionFor(experiment);
    const Json head{{"format", formatName},
                    {"version", version},
                    {"presentation", writePres(experiment.presentation)},
                    {"text", experiment.text},
                    {"notes", experiment.notes},
                    {"marked", experiment.marked},
                    {"options", toJson(experiment.options)},
                    {"current", experiment.current}};
    std::string text = "{";
    for (const auto &[key, value] : head.items())
        text += fmt::format("\n\"{}\": {},", key, value.dump());
    if (experiment.member)
        text += fmt::format("\n\"member\": {},", *experiment.member);
    if (version >= 2)
        text += writePractice(experiment.practice, scheme);
    if (version >= 3)
        text += writePins(experiment.pins);
    std::vector<std::string> branches;
    branches.reserve(experiment.branches.size());
    for (const Branch &branch : experiment.branches)
        branches.push_back(writeBranch(branch, scheme));
    return text + fmt::format("\n\"branches\": [{}]\n}}\n", fmt::join(branches, ","));
}

} // namespace cosetscope
