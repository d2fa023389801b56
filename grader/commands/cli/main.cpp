#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>

#include "cli/command.hpp"
#include "cli/completion.hpp"
#include "cli/console.hpp"
#include "cli/help.hpp"
#include "cli/parser.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

std::string generated(const std::vector<std::string>& words) {
  const std::string what = words.size() == 2 ? words[1] : "";
  if (what == "man") return man_page(HASHLAB_VERSION);
  if (what == "bash") return bash_completion();
  if (what == "zsh") return zsh_completion();
  throw InputError("--generate takes one of man, bash and zsh");
}

const Command& find_command(const std::string& word) {
  std::vector<std::string> names;
  for (const Command& command : commands()) {
    if (command.name == word) return command;
    names.push_back(command.name);
  }
  std::error_code error;
  const std::string advice = word.starts_with('-') ? "options go after the command"
                             : fs::exists(word, error)
                                 ? fmt::format("did you mean 'hashlab grade {}'?", word)
                                 : fmt::format("did you mean '{}'?", nearest(word, names));
  throw InputError(
      fmt::format("unknown command '{}'; {}\n'hashlab --help' lists the commands.", word, advice));
}

Exit dispatch(const std::vector<std::string>& words) {
  if (words.empty()) throw InputError("no command was given\n\n" + trim(overview()));
  if (words[0] == "--version" || words[0] == "-V") {
    print_output("hashlab " HASHLAB_VERSION "\n");
    return Exit::done;
  }
  if (words[0] == "--generate") {
    print_output(generated(words));
    return Exit::done;
  }
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    print_output(words.size() == 1 ? overview() : help_for(find_command(words[1])));
    return Exit::done;
  }
  const Command& command = find_command(words[0]);
  const auto arguments = parse_arguments(command, {words.begin() + 1, words.end()});
  if (arguments) return command.run(*arguments);
  print_output(help_for(command));
  return Exit::done;
}

void prepare_process() {
  // A write to a closed pipe must fail, and not kill the process. Unlike SIG_IGN, a handler ends at
  // exec().
  std::signal(SIGPIPE, [](int) {});
  // If the caller ignores this one, waitpid() loses every exit status.
  std::signal(SIGCHLD, SIG_DFL);
  // Otherwise a file opened later would take a closed stream's number, and its output.
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0) {
      throw_system_fault("open /dev/null");
    }
  }
}

Exit run_reporting_errors(const std::vector<std::string>& words) {
  try {
    prepare_process();
    return dispatch(words);
  } catch (const InputError& error) {
    print_notice(error.what());
    return Exit::bad_input;
  } catch (const std::exception& error) {
    print_notice(
        fmt::format("{}\nThe fault is the grader's or this host's, not a student's. "
                    "'hashlab doctor' examines the host.",
                    error.what()));
    return Exit::fault;
  }
}

}  // namespace
}  // namespace grader

int main(int argc, char** argv) {
  try {
    return static_cast<int>(grader::run_reporting_errors({argv + 1, argv + argc}));
  } catch (const grader::Interrupted& stop) {
    // All is cleaned up by now. Ending by the signal makes a calling shell stop too.
    std::signal(stop.signal, SIG_DFL);
    std::raise(stop.signal);
    return 128 + stop.signal;
  }
}
