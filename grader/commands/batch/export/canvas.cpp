#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>
#include <map>
#include <optional>

#include "batch/export/layouts.hpp"
#include "config/number.hpp"
#include "gradebook/names.hpp"
#include "intake/names.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// One way of splitting a file's name.
struct Reading {
  Student student;
  std::uint64_t attachment = 0;  // 0 for a link or a text entry
  std::string file;
  bool late = false;
  bool anonymous = false;
};

bool is_canvas_id(const std::string& word) {
  return is_all_digits(word) && word.size() < 20 && word[0] != '0';
}

std::optional<Reading> reading_at(const std::vector<std::string>& words, std::size_t user) {
  if (user + 1 >= words.size()) return std::nullopt;
  const auto joined = [&](std::size_t begin, std::size_t end) {
    return boost::algorithm::join(std::vector(words.data() + begin, words.data() + end), "_");
  };
  const bool anonymous = joined(0, user) == "anon" || joined(0, user) == "LATE_anon";
  const std::string rest = joined(user + 1, words.size());
  const bool is_entry = rest == "link.html" || rest == "text.html";
  const bool is_attachment = is_canvas_id(words[user + 1]) && user + 2 < words.size();
  if (!(anonymous || is_canvas_id(words[user])) || !(is_entry || is_attachment))
    return std::nullopt;
  const bool late = anonymous ? user == 2 : lower_case(words[user - 1]) == "late" && user > 1;
  const std::string name = anonymous ? "anonymous" : joined(0, late ? user - 1 : user);
  return Reading{{display_name(words[user]), display_name(name)},
                 is_entry ? 0 : std::stoull(words[user + 1]),
                 is_entry ? rest : joined(user + 2, words.size()),
                 late,
                 anonymous};
}

// The first pair of numbers is the ids, as Canvas takes "_7_" out of a name. But it leaves a "_7"
// at the name's end, so a second reading follows if a third number does.
std::vector<Reading> readings_of(const fs::path& entry) {
  if (fs::is_directory(fs::symlink_status(entry))) return {};
  std::vector<std::string> words;
  boost::algorithm::split(words, entry.filename().string(), [](char c) { return c == '_'; });
  for (std::size_t user = 1; user < words.size(); ++user) {
    const std::optional<Reading> first = reading_at(words, user);
    if (!first) continue;
    const std::optional<Reading> second = reading_at(words, user + 1);
    if (!second || first->late || first->anonymous) return {*first};
    return {*first, *second};
  }
  return {};
}

// The second reading may take its attachment from the file's own name, which a student chooses. So
// it wins only if the first is ruled out: by an id that is nobody's, or by an attachment far older
// than the class's, which are numbered as they arrive.
const Reading& likeliest(const std::vector<Reading>& readings, std::uint64_t usual,
                         const KnownIds& known) {
  const Reading& first = readings.front();
  const Reading& second = readings.back();
  const bool first_is_known = known.contains(id_key(first.student.id));
  if (first_is_known != known.contains(id_key(second.student.id))) {
    return first_is_known ? first : second;
  }
  const auto is_usual = [&](std::uint64_t attachment) {
    return attachment / 2 < usual && usual / 2 < attachment;
  };
  const bool first_is_ruled_out = first.attachment < usual / 10;
  return first_is_ruled_out && (second.attachment == 0 || is_usual(second.attachment)) ? second
                                                                                       : first;
}

// A file that is handed in again gets "-1", "-2" or a UUID before its whole extension.
std::string without_version(const std::string& file) {
  constexpr std::size_t uuid_length = 36;
  const std::size_t dot = std::min(file.find('.', 1), file.size());
  std::string stem = file.substr(0, dot);
  while (true) {
    const std::size_t before_uuid = stem.size() - std::min(stem.size(), uuid_length + 1);
    const std::string tail = stem.substr(before_uuid);
    const std::size_t dash = stem.rfind('-');
    if (before_uuid > 0 && tail[0] == '-' && std::count(tail.begin(), tail.end(), '-') == 5 &&
        tail.find_first_not_of("0123456789abcdef-") == std::string::npos) {
      stem.resize(before_uuid);
    } else if (dash != std::string::npos && dash > 0 && is_canvas_id(stem.substr(dash + 1))) {
      stem.resize(dash);
    } else {
      return stem + file.substr(dot);
    }
  }
}

using Attachments = std::vector<std::pair<Reading, fs::path>>;

// Canvas finds the ids as the first two words that are numbers, so the name must not hold one.
std::string canvas_return_prefix(const Reading& reading) {
  const std::string name = reading.anonymous ? "anon" : squashed(reading.student.name);
  const bool is_a_word = !name.empty() && !is_all_digits(name);
  return (is_a_word ? name : "student") + "_" + reading.student.id + "_";
}

Upload canvas_upload(const Attachments& attachments) {
  Upload upload{.students = {attachments.front().first.student}, .items = {}};
  upload.return_prefix = canvas_return_prefix(attachments.front().first);
  std::map<std::string, int> versions;
  for (const auto& [reading, location] : attachments) {
    upload.late = upload.late || reading.late;
    if (reading.attachment == 0) {
      upload.instead_of_files = reading.file == "link.html" ? "a link" : "a text entry";
      continue;
    }
    const std::string name = without_version(reading.file);
    upload.items.push_back({location, name, reading.attachment});
    // The number in "sha-256.hpp" is the student's own, and an #include names it.
    if (name != reading.file && fs::path(name).extension().string().starts_with(".h")) {
      upload.items.push_back({location, reading.file, reading.attachment});
    } else if (is_code_name(name) && ++versions[name] == 2) {
      upload.concerns.push_back("There are several versions of " + display_name(name) +
                                "; the newest was graded.");
    }
  }
  return upload;
}

// The middle one of those that are beyond doubt; 0 if none is. One name before several numbers, as
// in "team_1" and "team_2", shows that the numbers are part of the names.
std::uint64_t usual_attachment(const Entries& entries) {
  std::vector<std::uint64_t> sure_ones;
  std::map<std::string, std::map<std::string, std::uint64_t>> numbered_names;
  for (const fs::path& entry : entries) {
    const std::vector<Reading> readings = readings_of(entry);
    if (readings.size() == 1) sure_ones.push_back(readings[0].attachment);
    if (readings.size() == 2 && readings[0].student.id.size() <= 3) {
      numbered_names[readings[0].student.name][readings[0].student.id] = readings[1].attachment;
    }
  }
  std::erase(sure_ones, 0);
  for (const auto& [name, attachments] : numbered_names) {
    if (sure_ones.empty() && attachments.size() > 1) sure_ones = {attachments.begin()->second};
  }
  std::ranges::sort(sure_ones);
  return sure_ones.empty() ? 0 : sure_ones[sure_ones.size() / 2];
}

}  // namespace

Found read_canvas_layout(const Entries& entries, const KnownIds& known) {
  const std::uint64_t usual = usual_attachment(entries);
  Found found;
  // By name too: "ann_2025_1_hw.zip" and "bo_2025_1_hw.zip" must not become one student.
  std::map<std::pair<std::string, std::string>, Attachments> by_student;
  for (const fs::path& entry : entries) {
    const std::vector<Reading> readings = readings_of(entry);
    if (readings.empty()) {
      found.left_over.push_back(entry);
      continue;
    }
    const Reading& reading = likeliest(readings, usual, known);
    by_student[{folded(reading.student.name), reading.student.id}].emplace_back(reading, entry);
  }
  for (const auto& [student, attachments] : by_student) {
    found.uploads.push_back(canvas_upload(attachments));
  }
  return found;
}

}  // namespace grader
