#include "core/engine/optionsjson.h"

#include "core/engine/presets.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace cosetscope {
namespace {

using Json = nlohmann::ordered_json;

template <class Number>
Json numberOr(const std::optional<Number> &number, const Json &otherwise)
{
    return number ? Json(*number) : otherwise;
}

template <class Names>
auto nameFromJson(const Json &value, const std::string &key, const Names &names)
{
    if (const auto named = valueOf(names, value.is_string() ? value.get<std::string>() : ""))
        return *named;
    throw std::invalid_argument(fmt::format("the option “{}” has an unknown value", key));
}

/// These are written only if they are in use, so that other files still open where they are unknown.
template <class Visit>
void forEachLaterOption(const Visit &visit)
{
    visit("ct", &Options::felschDefinitions);
    visit("rt", &Options::hltRows);
    visit("mix_once_full", &Options::mixesOnceFull);
    visit("mendelsohn", &Options::mendelsohn);
    visit("translate", &Options::translates);
}

void readOption(Options &options, const std::string &key, const Json &value)
{
    const auto count = [&](std::uint32_t least) {
        return static_cast<std::uint32_t>(numberFromJson(value, key, least, UINT32_MAX));
    };
    if (key == "method")
        options.method = nameFromJson(value, key, methodNames);
    else if (key == "relators_in_subgroup")
        options.relatorsInSubgroup = value == "all" ? std::nullopt : std::optional(count(0));
    else if (key == "preferred")
        options.preferred = nameFromJson(value, key, preferredNames);
    else if (key == "list_length")
        options.listLength = count(0);
    else if (key == "fill_factor")
        options.fillFactor = value == "default"
                                 ? std::nullopt
                                 : std::optional(value == "none" ? Options::noFillFactor : count(1));
    else if (key == "order")
        options.order = nameFromJson(value, key, orderNames);
    else if (key == "reuse")
        options.reuse = nameFromJson(value, key, reuseNames);
    else if (key == "early_exit" && value.is_boolean())
        options.earlyExit = value;
    else if (key == "by_hand" && value.is_boolean())
        options.byHand = value;
    else if (key == "hold_coincidences" && value.is_boolean())
        options.holdCoincidences = value;
    else if (key == "ct")
        options.felschDefinitions = count(1);
    else if (key == "rt")
        options.hltRows = count(0);
    else if (key == "mix_once_full" && value.is_boolean())
        options.mixesOnceFull = value;
    else if (key == "mendelsohn" && value.is_boolean())
        options.mendelsohn = value;
    else if (key == "translate" && value.is_boolean())
        options.translates = value;
    else if (key == "max_cosets")
        options.maxCosets =
            value.is_null() ? std::nullopt : std::optional(numberFromJson(value, key, 1, UINT64_MAX));
    else if (key == "max_memory")
        options.maxMemory = numberFromJson(value, key, 1, UINT64_MAX);
    else
        throw std::invalid_argument(
            fmt::format("the option “{}” is unknown, or has a value of the wrong kind", key));
}

} // namespace

Json toJson(const Options &options)
{
    Json json = {{"method", nameOf(methodNames, options.method).key},
                 {"relators_in_subgroup", numberOr(options.relatorsInSubgroup, "all")},
                 {"preferred", nameOf(preferredNames, options.preferred).key},
                 {"list_length", options.listLength},
                 {"fill_factor", options.fillFactor == Options::noFillFactor
                                     ? Json("none")
                                     : numberOr(options.fillFactor, "default")},
                 {"order", nameOf(orderNames, options.order).key},
                 {"reuse", nameOf(reuseNames, options.reuse).key},
                 {"early_exit", options.earlyExit},
                 {"by_hand", options.byHand},
                 {"hold_coincidences", options.holdCoincidences},
                 {"max_cosets", numberOr(options.maxCosets, nullptr)},
                 {"max_memory", options.maxMemory}};
    forEachLaterOption([&](const char *key, auto Options::*member) {
        if (options.*member != Options().*member)
            json[key] = options.*member;
    });
    return json;
}

Options optionsFromJson(const Json &json, Options options)
{
    if (!json.is_object())
        throw std::invalid_argument("the options are not an object");
    for (const auto &[key, value] : json.items())
        readOption(options, key, value);
    return options;
}

Options withUnwrittenOptionsUsual(Options options)
{
    forEachLaterOption(
        [&](const char * /*key*/, auto Options::*member) { options.*member = Options().*member; });
    return options;
}

std::uint64_t numberFromJson(const Json &value, std::string_view what, std::uint64_t least,
                             std::uint64_t most)
{
    if (!value.is_number_unsigned() || value.get<std::uint64_t>() < least ||
        value.get<std::uint64_t>() > most)
        throw std::invalid_argument(
            fmt::format("“{}” must be a whole number from {} to {}", what, least, most));
    return value;
}

} // namespace cosetscope
