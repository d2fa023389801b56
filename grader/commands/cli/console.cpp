#include "cli/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string_view environment_value(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool is_capable_terminal(int descriptor) {
  return isatty(descriptor) == 1 && environment_value("TERM") != "dumb";
}

unsigned columns_of(int descriptor) {
  winsize size{};
  return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 100;
}

}  // namespace

void print_output(std::string_view text) {
  if (write_all(STDOUT_FILENO, text) || errno == EPIPE) return;
  const std::string cause = std::strerror(errno);
  throw InputError("cannot write to standard output: " + cause);
}

void print_notice(std::string_view message) {
  write_all(STDERR_FILENO, "hashlab: " + printable(message) + "\n");
}

bool output_has_colour() {
  return is_capable_terminal(STDOUT_FILENO) && environment_value("NO_COLOR").empty();
}

ProgressLine::ProgressLine() : enabled_(is_capable_terminal(STDERR_FILENO)) {}

ProgressLine::~ProgressLine() { show(""); }

void ProgressLine::show(std::string_view text) const {
  if (!enabled_) return;
  // A line that wrapped could not be wiped. printable() adds six columns where it cuts.
  const unsigned room = std::max(columns_of(STDERR_FILENO), 20U) - 7;
  write_all(STDERR_FILENO, "\r\033[K" + printable(text, room));
}

}  // namespace grader
