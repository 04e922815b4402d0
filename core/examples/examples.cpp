#include "core/examples/examples.h"

#include "core/engine/optionsjson.h"
#include "core/examples/embedded.h"
#include "core/notations/presformat.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace cosetscope {
namespace {

Example readExample(const nlohmann::ordered_json &entry)
{
    Example example;
    example.name = entry.at("name");
    example.group = entry.at("group");
    example.note = entry.at("note");
    example.text = embeddedFile("examples/" + entry.value("file", example.name) + ".pres");
    example.presentation = readPres(example.text);
    example.bestDefinitions = embeddedFile("examples/" + example.name + ".defs");
    if (entry.contains("options"))
        example.options = optionsFromJson(entry["options"]);
    if (entry.contains("index"))
        example.index = entry["index"].get<Count>();
    if (entry.contains("record"))
        example.record = {entry["record"].at(0), entry["record"].at(1)};
    if (entry.contains("published")) {
        for (const auto &[column, counts] : entry["published"].items())
            example.published[column] = {counts.at(0), counts.at(1)};
    }
    return example;
}

} // namespace

Count Example::bestTotal() const
{
    // One line for each definition, and a comment that counts for coset 1.
    return static_cast<Count>(std::count(bestDefinitions.begin(), bestDefinitions.end(), '\n'));
}

const std::vector<Example> &examples()
{
    static const std::vector<Example> all = [] {
        std::vector<Example> list;
        for (const nlohmann::ordered_json &entry :
             nlohmann::ordered_json::parse(embeddedFile("examples/catalogue.json")))
            list.push_back(readExample(entry));
        return list;
    }();
    return all;
}

const Example &example(std::string_view name)
{
    for (const Example &candidate : examples()) {
        if (candidate.name == name)
            return candidate;
    }
    throw std::out_of_range("there is no example called " + std::string(name));
}

const Example *exampleOf(const Presentation &presentation)
{
    for (const Example &candidate : examples()) {
        const Presentation &known = candidate.presentation;
        if (known.generators.size() == presentation.generators.size() &&
            known.relators == presentation.relators && known.subgroup == presentation.subgroup)
            return &candidate;
    }
    return nullptr;
}

} // namespace cosetscope
