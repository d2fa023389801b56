#include <algorithm>
#include <map>
#include <optional>
#include <regex>

#include "batch/export/layouts.hpp"
#include "gradebook/written_time.hpp"

namespace grader {
namespace {

constexpr std::string_view field_gap = " - ";

struct DropboxEntry {
  std::string numbers;  // "<user id>-<assignment id>"
  Student student;
  UploadItem item;
};

// A name or a file's name may hold " - " too, so the time is what tells them apart.
std::optional<DropboxEntry> dropbox_entry(const fs::path& entry) {
  static const std::regex form(R"(((\d+)-\d+) - (.+))");
  static const std::regex has_a_year(R"(\b20\d\d\b)");
  const std::string name = entry.filename();
  std::smatch parts;
  if (!std::regex_match(name, parts, form)) return std::nullopt;
  const std::string rest = parts.str(3);
  const bool is_folder = fs::is_directory(fs::symlink_status(entry));
  for (std::size_t gap = rest.find(field_gap); gap != std::string::npos;) {
    const std::size_t begin = gap + field_gap.size();
    const std::size_t end = rest.find(field_gap, begin);
    std::string time = rest.substr(begin, end - begin);
    std::string file =
        end == std::string::npos || is_folder ? "" : rest.substr(end + field_gap.size());
    if (!is_folder && file.empty()) {
      file = "submission" + entry.extension().string();
      time = fs::path(time).stem();
    }
    const std::optional<std::string> plain = untranslated_time(display_name(time));
    const bool comes_last = is_folder ? end == std::string::npos : time.size() > 12;
    if (plain || (comes_last && std::regex_search(time, has_a_year))) {
      return DropboxEntry{
          parts.str(1),
          {parts.str(2), display_name(rest.substr(0, gap))},
          {entry, file, plain ? order_of_time(*plain) : 0, plain.value_or(display_name(time))}};
    }
    gap = end;
  }
  return std::nullopt;
}

}  // namespace

Found read_brightspace_layout(const Entries& entries, const KnownIds&) {
  Found found;
  std::map<std::string, Upload> by_numbers;
  for (const fs::path& entry : entries) {
    std::optional<DropboxEntry> read = dropbox_entry(entry);
    if (!read) {
      found.left_over.push_back(entry);
      continue;
    }
    Upload& upload = by_numbers[read->numbers];
    if (upload.students.empty()) upload.students = {read->student};
    if (read->item.order == 0 && !upload.items.empty() && upload.concerns.empty() &&
        upload.items.back().time != read->item.time) {
      upload.concerns.emplace_back(
          "The attempts' times cannot be read, so their order is unknown.");
    }
    upload.return_prefix = read->numbers;
    upload.items.push_back(std::move(read->item));
  }
  for (auto& [numbers, upload] : by_numbers) {
    // A group's entry has the group's name, and then that of the member who handed it in.
    const std::string& name = upload.students[0].name;
    if (const std::size_t gap = name.find(field_gap); gap != std::string::npos) {
      upload.students[0].aliases = {name.substr(0, gap)};
    }
    found.uploads.push_back(std::move(upload));
  }
  return found;
}

}  // namespace grader
