#include <algorithm>

#include "batch/export/layouts.hpp"
#include "config/number.hpp"
#include "intake/names.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// A folder such as ".idea" is a tool's. One such as ". Sukarto" has somebody's work in it.
bool holds_work(const fs::path& folder) {
  std::error_code error;
  const auto options = fs::directory_options::skip_permission_denied;
  for (fs::recursive_directory_iterator at(folder, options, error), end; !error && at != end;
       at.increment(error)) {
    const std::string name = at->path().filename();
    if (is_source_name(name) || is_archive_name(name)) return true;
  }
  return false;
}

bool is_clone(const Upload& upload) {
  std::error_code error;
  return fs::exists(upload.items[0].location / ".git", error);
}

// "hw4-" or "lab-2-", and not the "van-" of names or the "2026-" of student numbers.
bool is_assignment_prefix(const std::string& prefix) {
  const std::string text = lower_case(prefix);
  const bool is_numbered =
      text[0] >= 'a' && text[0] <= 'z' && text.find_first_of("0123456789") != std::string::npos;
  return is_numbered || text.starts_with("hashlab");
}

// A class list, or clones, show that a prefix is no part of the ids. Failing those, its form must.
void remove_shared_prefix(std::vector<Upload>& uploads, const KnownIds& known) {
  std::vector<std::string> names;
  names.reserve(uploads.size());
  for (const Upload& upload : uploads) names.push_back(upload.students[0].id);
  const std::string prefix = shared_prefix(names, known.empty() ? "-" : "-_", known);
  if (prefix.empty()) return;
  std::erase_if(names,
                [&](const auto& name) { return name == prefix || !name.starts_with(prefix); });
  const auto is_listed = [&](const std::string& name) {
    return known.contains(id_key(name.substr(prefix.size())));
  };
  const auto is_login = [&](const std::string& name) {
    return !is_all_digits(name.substr(prefix.size()));
  };
  const bool looks_right = names.size() > 1 && prefix.ends_with('-') &&
                           (std::ranges::any_of(uploads, is_clone) ||
                            (is_assignment_prefix(prefix) && std::ranges::any_of(names, is_login)));
  if (!looks_right && std::ranges::none_of(names, is_listed)) return;
  for (Upload& upload : uploads) {
    Student& student = upload.students[0];
    if (student.id == prefix || !student.id.starts_with(prefix)) continue;
    student.aliases = {student.id};
    student.name = student.id.erase(0, prefix.size());
  }
}

}  // namespace

Found read_plain_layout(const Entries& entries, const KnownIds& known) {
  Found found;
  for (const fs::path& entry : entries) {
    fs::path name = entry.filename();
    const fs::file_status status = fs::symlink_status(entry);
    const bool is_file = fs::is_regular_file(status);
    const bool is_hidden = name.string().starts_with('.') && !known.contains(id_key(name.string()));
    if (is_file ? !is_archive_name(name.string())
                : is_hidden && !(fs::is_directory(status) && holds_work(entry))) {
      found.left_over.push_back(entry);
      continue;
    }
    if (is_file) name = name.stem();
    if (is_file && lower_case(name.extension().string()) == ".tar") name = name.stem();
    const std::string id = display_name(name.string());
    found.uploads.push_back({.students = {{id, id}}, .items = {{entry}}});
  }
  remove_shared_prefix(found.uploads, known);
  return found;
}

}  // namespace grader
