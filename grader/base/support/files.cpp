#include "support/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>

#include "support/descriptor.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/streamed_file.hpp"

namespace grader {
namespace {

[[noreturn]] void fail(const std::string& action, const fs::path& path, int cause) {
  throw InputError("cannot " + action + " " + path.string() + ": " + std::strerror(cause));
}

}  // namespace

std::string read_file(const fs::path& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes;
  if (!file || !read_all(file.get(), bytes)) fail("read", path, errno);
  return bytes;
}

std::string read_text(const fs::path& path) { return to_lf(to_utf8(read_file(path))); }

void write_file(const fs::path& path, std::string_view bytes) {
  std::error_code error;
  // Renaming over /dev/stdout, or over what it points at, would not reach the reader.
  if (fs::is_other(path, error) || path.parent_path() == "/dev") {
    const Descriptor device(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (!device || !write_all(device.get(), bytes)) fail("write", path, errno);
    return;
  }
  if (path.has_parent_path()) {
    fs::create_directories(path.parent_path(), error);
    if (error) fail("make the folder", path.parent_path(), error.value());
  }
  const StreamedFile file(path);
  file.append(bytes);
  file.commit();
}

bool is_within(const fs::path& path, const std::set<fs::path>& places) {
  for (fs::path above = path; above.has_relative_path(); above = above.parent_path()) {
    if (places.contains(above)) return true;
  }
  return false;
}

TempDir::TempDir(const fs::path& parent) {
  std::string name = parent / "hashlab-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw_system_fault("make a folder in " + parent.string());
  path_ = name;
}

TempDir::~TempDir() {
  // remove_all() gives up if another process is removing the same files.
  std::error_code error;
  do {
    fs::remove_all(path_, error);
  } while (error == std::errc::no_such_file_or_directory && fs::exists(path_, error));
}

}  // namespace grader
