#include <map>

#include "batch/export/layouts.hpp"

namespace grader {
namespace {

// "<name>_<id>". The default group of a group assignment has no id.
Student moodle_student(const std::string& prefix) {
  const std::size_t last = prefix.find_last_not_of("0123456789");
  if (last == std::string::npos || prefix[last] != '_' || last + 1 == prefix.size()) {
    return {display_name(prefix), display_name(prefix)};
  }
  return {prefix.substr(last + 1), display_name(prefix.substr(0, last))};
}

}  // namespace

Found read_moodle_layout(const Entries& entries, const KnownIds&) {
  constexpr std::string_view marker = "_assignsubmission_";
  Found found;
  std::map<std::string, Upload> by_prefix;
  for (const fs::path& entry : entries) {
    const std::string name = entry.filename();
    const std::size_t at = name.find(marker);
    if (at == std::string::npos) {
      found.left_over.push_back(entry);
      continue;
    }
    Upload& upload = by_prefix[name.substr(0, at)];
    upload.students = {moodle_student(name.substr(0, at))};
    // Other kinds of submission, such as "onlinetext", hold no source file.
    const std::string rest = name.substr(at + marker.size());
    if (rest == "file" || rest.starts_with("file_")) {
      upload.items.push_back({entry, rest == "file" ? "" : rest.substr(5)});
    } else {
      upload.instead_of_files = "a text entry";
    }
  }
  for (auto& [prefix, upload] : by_prefix) found.uploads.push_back(std::move(upload));
  return found;
}

}  // namespace grader
