#include "cli/completion.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"

namespace grader {
namespace {

// Inside single quotes, and inside the brackets of zsh's _arguments.
std::string zsh_text(const std::string& text) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '[' || letter == ']' || letter == ':') escaped += '\\';
    escaped += letter == '\'' ? "'\\''" : std::string(1, letter);
  }
  return escaped;
}

std::string zsh_option(const Option& option) {
  std::string value;
  if (!option.value.empty()) {
    const char* action = option.value == "FILE"  ? "_files"
                         : option.value == "DIR" ? "_files -/"
                                                 : "";
    value = fmt::format(":{}:{}", option.value, action);
  }
  return fmt::format("'{}--{}[{}]{}'", option.repeatable ? "*" : "", option.name,
                     zsh_text(option.help), value);
}

}  // namespace

std::string bash_completion() {
  std::string names;
  std::string cases;
  for (const Command& command : commands()) {
    names += command.name + " ";
    std::vector<std::string> options;
    for (const Option& option : all_options(command)) options.push_back("--" + option.name);
    cases += fmt::format("      {}) words='{}' ;;\n", command.name, fmt::join(options, " "));
  }
  return fmt::format(R"sh(# bash completion for hashlab. Where it offers nothing, bash offers files.
_hashlab() {{
  local typed=${{COMP_WORDS[COMP_CWORD]}} words=
  if ((COMP_CWORD == 1)); then
    words='{}--help --version'
  elif [[ $typed == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}}
complete -o default -F _hashlab hashlab
)sh",
                     names, cases);
}

std::string zsh_completion() {
  std::string names;
  std::string cases;
  for (const Command& command : commands()) {
    names += fmt::format("    '{}:{}'\n", command.name, zsh_text(command.summary));
    cases += fmt::format("  {})\n    _arguments", command.name);
    for (const Option& option : all_options(command)) cases += " \\\n      " + zsh_option(option);
    if (!command.operand.empty()) cases += fmt::format(" \\\n      ':{}:_files'", command.operand);
    cases += "\n    ;;\n";
  }
  return fmt::format(R"sh(#compdef hashlab
if ((CURRENT == 2)); then
  local -a names=(
{}  )
  _describe command names
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)sh",
                     names, cases);
}

}  // namespace grader
