#include "cli/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <sstream>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

namespace po = boost::program_options;

po::options_description describe(const std::vector<Option>& options) {
  po::options_description description("Options", 80);
  for (const Option& option : options) {
    if (option.value.empty()) {
      description.add_options()(option.name.c_str(), option.help.c_str());
    } else {
      description.add_options()(option.name.c_str(),
                                po::value<std::string>()->value_name(option.value),
                                option.help.c_str());
    }
  }
  return description;
}

[[noreturn]] void refuse_usage(const Command& command, const std::string& why) {
  throw InputError(fmt::format("{}\nUsage: {}\n'hashlab {} --help' lists the options.", why,
                               usage_of(command), command.name));
}

std::vector<po::option> split_into_options(const Command& command,
                                           const std::vector<std::string>& words) {
  // An abbreviation that works today would break a script when an option is added.
  constexpr int style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
  const po::options_description description = describe(all_options(command));
  try {
    return po::command_line_parser(words)
        .options(description)
        .style(style)
        .allow_unregistered()
        .run()
        .options;
  } catch (const po::error& error) {
    refuse_usage(command, error.what());
  }
}

void record_option(const Command& command, const po::option& typed, Arguments::Values& values) {
  std::vector<std::string> names;
  for (const Option& option : all_options(command)) {
    names.push_back("--" + option.name);
    if (typed.unregistered || option.name != typed.string_key) continue;
    const std::string value = typed.value.empty() ? "" : typed.value.front();
    // Boost would take the next option for the missing value.
    const bool swallowed = typed.original_tokens.size() > 1 && value.starts_with("--");
    if (!option.value.empty() && (value.empty() || swallowed)) {
      refuse_usage(command,
                   fmt::format("--{0} needs a value: --{0} {1}", option.name, option.value));
    }
    if (values.contains(option.name) && !option.repeatable && !option.value.empty()) {
      refuse_usage(command, fmt::format("--{} is given twice", option.name));
    }
    values[option.name].push_back(value);
    return;
  }
  const std::string word =
      typed.original_tokens.empty() ? typed.string_key : typed.original_tokens[0];
  const std::string name = word.substr(0, word.find('='));
  refuse_usage(command,
               fmt::format("unknown option '{}'; did you mean '{}'?", name, nearest(name, names)));
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         const std::vector<std::string>& words) {
  const auto asks_for_help = [](const std::string& word) {
    return word == "--help" || word == "-h";
  };
  if (std::any_of(words.begin(), std::find(words.begin(), words.end(), "--"), asks_for_help)) {
    return {};
  }

  std::vector<std::string> operands;
  Arguments::Values values;
  for (const po::option& typed : split_into_options(command, words)) {
    if (typed.position_key >= 0) {
      operands.push_back(typed.value.at(0));
    } else {
      record_option(command, typed, values);
    }
  }

  const std::size_t wanted = command.operand.empty() ? 0 : 1;
  if (operands.size() > wanted) {
    refuse_usage(command, fmt::format("unexpected argument '{}'", operands[wanted]));
  }
  operands.resize(1);
  if (wanted == 1 && operands[0].empty()) refuse_usage(command, command.operand + " is missing");
  for (const Option& option : command.options) {
    if (option.required && !values.contains(option.name)) {
      refuse_usage(command, fmt::format("--{} {} is missing", option.name, option.value));
    }
  }
  return Arguments(operands[0], values);
}

std::string option_table(const Command& command) {
  std::ostringstream table;
  table << describe(all_options(command));
  return table.str();
}

}  // namespace grader
