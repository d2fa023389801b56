#include "cli/writable.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <string>

#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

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
