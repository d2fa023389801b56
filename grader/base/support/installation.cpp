#include "support/installation.hpp"

#include "support/errors.hpp"

namespace grader {
namespace {

fs::path find_beside_binary(const fs::path& relative) {
  const fs::path folder = fs::read_symlink("/proc/self/exe").parent_path().parent_path() / relative;
  std::error_code error;
  fs::path found = fs::canonical(folder, error);
  if (error) {
    throw GraderFault("this copy of hashlab is incomplete: " + folder.string() + ": " +
                      error.message());
  }
  return found;
}

}  // namespace

fs::path data_dir() {
  static const fs::path folder = find_beside_binary("share/hashlab");
  return folder;
}

fs::path library_dir() {
  static const fs::path folder = find_beside_binary("lib/hashlab");
  return folder;
}

}  // namespace grader
