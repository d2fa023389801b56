#include <algorithm>
#include <fstream>
#include <map>
#include <optional>
#include <regex>

#include "batch/export/layouts.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

struct AttemptEntry {
  fs::path location;
  std::string owner;  // "<assignment>_<username>"; either may hold underscores
  std::string word;   // "attempt", in the site's language
  std::string time;
  std::string file;  // empty for the receipt
};

std::optional<AttemptEntry> attempt_entry(const fs::path& entry) {
  static const std::regex form(
      R"((.+?_.+?)_([^_]+)_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)(?:\.txt|_(.+)))");
  const std::string name = entry.filename();
  std::smatch parts;
  if (!std::regex_match(name, parts, form)) return std::nullopt;
  const std::string time =
      parts.str(3) + " " + parts.str(4) + ":" + parts.str(5) + ":" + parts.str(6);
  return AttemptEntry{entry, display_name(parts.str(1)), parts.str(2), time, parts.str(7)};
}

// A receipt begins "Name: Ada Quill (aquill)".
std::optional<Student> student_on_receipt(const AttemptEntry& receipt) {
  if (!fs::is_regular_file(fs::symlink_status(receipt.location))) return std::nullopt;
  std::string start(1000, '\0');
  std::ifstream stream(receipt.location, std::ios::binary);
  stream.read(start.data(), static_cast<std::streamsize>(start.size()));
  start.resize(static_cast<std::size_t>(stream.gcount()));
  const std::string line = display_name(start.substr(0, start.find_first_of("\r\n")));
  const std::size_t colon = line.find(':');
  const std::size_t open = line.rfind('(');
  if (open == std::string::npos || colon > open || !line.ends_with(')')) return std::nullopt;
  const std::string username = line.substr(open + 1, line.size() - open - 2);
  if (username.empty() || !receipt.owner.ends_with("_" + username)) return std::nullopt;
  return Student{username, trim(line.substr(colon + 1, open - colon - 1))};
}

}  // namespace

Found read_blackboard_layout(const Entries& entries, const KnownIds& known) {
  std::map<fs::path, AttemptEntry> attempts;
  std::map<std::string, Student> students;  // by owner
  std::set<std::string> words{"attempt"};
  std::string assignment;
  for (const fs::path& entry : entries) {
    const std::optional<AttemptEntry> attempt = attempt_entry(entry);
    if (!attempt) continue;
    attempts.emplace(entry, *attempt);
    const auto student = attempt->file.empty() ? student_on_receipt(*attempt) : std::nullopt;
    if (!student) continue;
    words.insert(attempt->word);
    students[attempt->owner] = *student;
    assignment = attempt->owner.substr(0, attempt->owner.size() - student->id.size());
  }

  Found found;
  std::map<std::string, Upload> by_owner;
  for (const fs::path& entry : entries) {
    const auto place = attempts.find(entry);
    if (place == attempts.end() || !words.contains(place->second.word)) {
      found.left_over.push_back(entry);
      continue;
    }
    const AttemptEntry& attempt = place->second;
    Upload& upload = by_owner[attempt.owner];
    upload.instead_of_files = "a text entry";
    if (attempt.file.empty()) continue;
    upload.items.push_back({entry, attempt.file, order_of_time(attempt.time), attempt.time});
  }
  if (assignment.empty()) {
    std::vector<std::string> owners;
    owners.reserve(by_owner.size());
    for (const auto& [owner, upload] : by_owner) owners.push_back(owner);
    assignment = shared_prefix(owners, "_", known);
  }
  for (auto& [owner, upload] : by_owner) {
    const std::string id = owner.starts_with(assignment) ? owner.substr(assignment.size()) : owner;
    upload.students = {students.contains(owner) ? students[owner] : Student{id, id}};
    found.uploads.push_back(std::move(upload));
  }
  return found;
}

}  // namespace grader
