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

[[noreturn]] void refuse_output(const fs::path& path, const std::string& cause) {
  throw InputError("cannot write " + path.string() + ": " + cause);
}

// Judges the nearest folder that exists, as those below it will be made.
void require_room_in(const fs::path& folder, const fs::path& output) {
  std::error_code error;
  fs::path existing = folder.empty() ? "." : folder;
  while (!fs::exists(fs::symlink_status(existing, error)) && existing != ".") {
    if (error && error != std::errc::no_such_file_or_directory &&
        error != std::errc::not_a_directory) {
      refuse_output(output, error.message());
    }
    existing = existing.has_parent_path() ? existing.parent_path() : ".";
  }
  if (!fs::is_directory(existing, error)) {
    refuse_output(output, existing.string() + " is not a folder");
  }
  // access() tells root that /proc is writable. The only sure test is to make a file.
  std::string probe = existing / ".draft-XXXXXX";
  if (!Descriptor(mkstemp(probe.data()))) {
    const std::string cause = std::strerror(errno);
    refuse_output(output, "no file can be made in " + existing.string() + " (" + cause + ")");
  }
  unlink(probe.c_str());
}

}  // namespace

void print_output(std::string_view text) {
  if (write_all(STDOUT_FILENO, text) || errno == EPIPE) return;
  refuse_output("to standard output", std::strerror(errno));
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

void require_writable_file(const fs::path& file) {
  std::error_code error;
  if (fs::is_directory(file, error) || !file.has_filename()) refuse_output(file, "it is a folder");
  if (error == std::errc::filename_too_long) refuse_output(file, error.message());
  if (fs::is_other(file, error) || file.parent_path() == "/dev") {
    if (access(file.c_str(), W_OK) != 0) refuse_output(file, std::strerror(errno));
    return;
  }
  require_room_in(file.parent_path(), file);
}

void require_writable_folder(const fs::path& folder) { require_room_in(folder, folder); }

}  // namespace grader
