#include "gradebook/name_matching.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace grader {
namespace {

using RowList = std::vector<std::size_t>;

class NameMatcher {
 public:
  NameMatcher(const Roster& roster, std::size_t id_column) {
    for (const CsvRow& row : roster.sheet().rows()) {
      const Student person = roster.person(row, id_column);
      by_main_id_[id_key(person.id)].push_back(names_.size());
      for (const std::string& id : person.aliases) by_any_id_[id_key(id)].insert(names_.size());
      names_.push_back(name_words(person.name));
    }
  }

  // "aquill Ada Quill"
  RowList by_username(const Student& student) const {
    const std::vector<std::string> pieces = split_at(' ', student.name);
    std::set<std::size_t> rows;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      std::string rest;
      for (std::size_t j = 0; j < pieces.size(); ++j) rest += j == i ? "" : pieces[j] + " ";
      // Without a name to check it by, a first name could pass for a username.
      const bool is_plainly_no_name = pieces.size() > 2 && i == 0 &&
                                      (pieces[i].find_first_of("0123456789") != std::string::npos ||
                                       (pieces[i] == folded(pieces[i]) && rest != folded(rest)));
      for (const std::size_t row : rows_with(pieces[i])) {
        if (names_[row].empty() ? is_plainly_no_name : name_words(rest) == names_[row])
          rows.insert(row);
      }
    }
    return {rows.begin(), rows.end()};
  }

  RowList by_id(const Student& student) const {
    const std::vector<std::string> words = name_words(student.name);
    RowList rows = rows_with(student.id);
    std::erase_if(rows, [&](std::size_t row) {
      return !words.empty() && !names_[row].empty() && names_[row] != words;
    });
    return rows;
  }

  RowList by_name(const Student& student) const {
    const std::vector<std::string> words = name_words(student.name);
    RowList rows;
    for (std::size_t row = 0; row < names_.size() && !words.empty(); ++row) {
      if (names_[row] == words) rows.push_back(row);
    }
    return rows;
  }

 private:
  RowList rows_with(const std::string& id) const {
    const std::string key = id_key(id);
    if (key.empty() || !by_any_id_.contains(key)) return {};
    if (by_main_id_.contains(key)) return by_main_id_.at(key);
    return {by_any_id_.at(key).begin(), by_any_id_.at(key).end()};
  }

  std::vector<std::vector<std::string>> names_;  // by row
  std::map<std::string, RowList> by_main_id_;
  std::map<std::string, std::set<std::size_t>> by_any_id_;
};

// Whether the student's id was read from a sheet, as those of a group's members are.
bool is_from_a_sheet(const Student& student) {
  return std::ranges::any_of(student.aliases, [&](const std::string& alias) {
    return id_key(alias) == id_key(student.id);
  });
}

}  // namespace

RowMatching match_by_name(const Roster& roster, const std::vector<Student>& students) {
  RowMatching matching{roster.sheet().column({"Username"}).value_or(roster.id_columns().front())};
  const NameMatcher matcher(roster, matching.id_column);
  // A few of the download's numbers may equal the sheet's by chance. If most do, they are the same.
  const auto fitting = std::ranges::count_if(
      students, [&](const Student& student) { return !matcher.by_id(student).empty(); });
  const bool ids_fit = 2 * fitting > std::ssize(students);
  for (std::size_t i = 0; i < students.size(); ++i) {
    const Student& student = students[i];
    RowList rows = ids_fit || is_from_a_sheet(student) ? matcher.by_id(student) : RowList{};
    if (rows.empty()) rows = matcher.by_username(student);
    if (rows.empty()) rows = matcher.by_name(student);
    if (rows.size() == 1) matching.students_by_row[rows[0]].push_back(i);
    if (rows.size() > 1) {
      matching.notes.push_back(student.label() +
                               ": not filled in, as several rows have this name. Enter the mark by "
                               "hand, from grades.csv.");
    }
  }
  return matching;
}

}  // namespace grader
