#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>
#include <cmath>
#include <map>
#include <set>

#include "batch/export/layouts.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// One way of splitting a file's name.
struct Reading {
  Student student;
  double attachment = 0;
  std::string file;
  bool late = false;
};

bool is_canvas_id(const std::string& word) {
  return !word.empty() && word.size() < 20 && word[0] != '0' &&
         word.find_first_not_of("0123456789") == std::string::npos;
}

// There are several if the student's name ends in a number, or the file's begins with one.
std::vector<Reading> readings_of(const fs::path& entry) {
  if (fs::is_directory(fs::symlink_status(entry))) return {};
  std::vector<std::string> words;
  boost::algorithm::split(words, entry.filename().string(), [](char c) { return c == '_'; });
  const auto joined = [&](std::size_t begin, std::size_t end) {
    return boost::algorithm::join(std::vector(words.data() + begin, words.data() + end), "_");
  };
  std::vector<Reading> readings;
  for (std::size_t user = 1; user + 2 < words.size(); ++user) {
    const bool anonymous = joined(0, user) == "anon" || joined(0, user) == "LATE_anon";
    if (!(anonymous || is_canvas_id(words[user])) || !is_canvas_id(words[user + 1])) continue;
    const bool late = anonymous ? user == 2 : lower_case(words[user - 1]) == "late" && user > 1;
    const std::string name = anonymous ? "anonymous" : joined(0, late ? user - 1 : user);
    readings.push_back({{display_name(words[user]), display_name(name)},
                        std::stod(words[user + 1]),
                        joined(user + 2, words.size()),
                        late});
    if (anonymous) break;
  }
  return readings;
}

// Attachments are numbered as they arrive, so those of one assignment are close together, and far
// above any number in a name. Of the readings that are close, the first wins: the later ones come
// from the file's own name, in which a student can put anybody's id.
Reading likeliest(const std::vector<Reading>& readings, const std::vector<double>& sure_ones) {
  constexpr double close_enough = 0.1;
  const auto distance = [&](const Reading& reading) {
    if (sure_ones.empty()) return -reading.attachment;
    const double usual = sure_ones[sure_ones.size() / 2];
    return std::max(std::abs(std::log(reading.attachment / usual)), close_enough);
  };
  return *std::min_element(readings.begin(), readings.end(),
                           [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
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

Upload canvas_upload(Attachments attachments) {
  std::stable_sort(attachments.begin(), attachments.end(), [](const auto& a, const auto& b) {
    return a.first.attachment > b.first.attachment;
  });
  Upload upload{.students = {attachments.front().first.student}, .items = {}};
  std::set<std::string> taken;
  for (const auto& [reading, location] : attachments) {
    upload.late = upload.late || reading.late;
    const std::string name = without_version(reading.file);
    // "part-1.zip" and "part-2.zip" may be two halves of one attempt.
    const bool is_newest = is_archive_name(name) || taken.insert(name).second;
    if (is_newest) upload.items.push_back({location, name, upload.items.size()});
    // The number in "sha-256.hpp" is the student's own, and an #include names it.
    if (name != reading.file && fs::path(name).extension().string().starts_with(".h")) {
      upload.items.push_back({location, reading.file, upload.items.size()});
    } else if (!is_newest) {
      upload.concerns.push_back("There are several versions of " + display_name(name) +
                                "; the newest was graded.");
    }
  }
  return upload;
}

}  // namespace

Found read_canvas_layout(const Entries& entries) {
  std::vector<double> sure_ones;
  for (const fs::path& entry : entries) {
    const std::vector<Reading> readings = readings_of(entry);
    if (readings.size() == 1) sure_ones.push_back(readings[0].attachment);
  }
  std::sort(sure_ones.begin(), sure_ones.end());

  Found found;
  // By name too: "ann_2025_1_hw.zip" and "bo_2025_1_hw.zip" must not become one student.
  std::map<std::pair<std::string, std::string>, Attachments> by_student;
  for (const fs::path& entry : entries) {
    const std::vector<Reading> readings = readings_of(entry);
    if (readings.empty()) {
      found.left_over.push_back(entry);
      continue;
    }
    const Reading reading = likeliest(readings, sure_ones);
    by_student[{reading.student.name, reading.student.id}].emplace_back(reading, entry);
  }
  for (auto& [student, attachments] : by_student) {
    found.uploads.push_back(canvas_upload(std::move(attachments)));
  }
  return found;
}

}  // namespace grader
