#include "gradebook/worksheet.hpp"

#include <algorithm>
#include <set>

#include "gradebook/written_time.hpp"

namespace grader {
namespace {

constexpr std::string_view participant_digits = "0123456789";

// Empty unless the cell is a word and then a number.
std::string word_before_number(const std::string& cell) {
  const std::size_t number = cell.find_first_of(participant_digits);
  const bool fits = number != std::string::npos &&
                    cell.find_first_not_of(participant_digits, number) == std::string::npos;
  return fits ? squashed(cell.substr(0, number)) : "";
}

bool means_no(const std::string& cell) {
  static const std::set<std::string> words{
      "no",    "non",   "nein", "nee", "nej",    "nei",    "não",    "nie",   "ne",   "nē",
      "nem",   "nu",    "ei",   "ez",  "jo",     "níl",    "na",     "hayır", "xeyr", "tidak",
      "không", "hindi", "нет",  "ні",  "не",     "жоқ",    "όχι",    "לא",    "لا",   "خیر",
      "नहीं",   "ไม่",    "ไม่ใช่", "否",  "いいえ", "아니오", "아니요", "false"};
  return std::ranges::any_of(
      words, [word = squashed(cell)](const std::string& no) { return squashed(no) == word; });
}

bool holds_a_year(const std::string& cell) {
  const std::size_t at = cell.find("20");
  return at != std::string::npos && cell.size() > 9 && cell.size() < 200;
}

class WorksheetReader {
 public:
  WorksheetReader(const Sheet& sheet, std::size_t id_column) : sheet_(sheet), found_{id_column} {
    for (const CsvRow& row : sheet.rows()) {
      const std::string word = word_before_number(row[id_column]);
      if (found_.participant_word.empty()) found_.participant_word = word;
      if (!word.empty() && word == found_.participant_word) rows_.push_back(&row);
      has_other_words_ |= !word.empty() && word != found_.participant_word;
    }
  }

  bool has_participants() const { return !rows_.empty() && !has_other_words_; }

  Worksheet read(const std::vector<Student>& submitters) && {
    found_.grade = sheet_.column({"Grade"});
    found_.maximum = sheet_.column({"Maximum Grade"});
    found_.name = sheet_.column({"Full name"});
    found_.group = sheet_.column({"Group"});
    found_.can_change = sheet_.column({"Grade can be changed"});
    found_.submitted = sheet_.column({"Last modified (submission)"});
    found_.has_scale = sheet_.column({"Scale"}).has_value();
    if (!rows_.empty() && !found_.maximum && !found_.has_scale) {
      find_grade();
      if (found_.grade) find_people(*found_.grade, submitters);
      if (found_.maximum) find_lock_and_time(*found_.maximum);
    }
    return std::move(found_);
  }

 private:
  template <typename Test>
  bool every(std::size_t column, Test test) const {
    return std::ranges::all_of(rows_, [&](const CsvRow* row) { return test((*row)[column]); });
  }

  const std::string& first(std::size_t column) const { return (*rows_.front())[column]; }

  // A maximum is one number for all, after a column of marks. A student number or a phone number
  // can pass for that in a class of one, but comes earlier.
  void find_grade() {
    std::optional<std::size_t> scale;
    bool has_decimals = false;
    for (std::size_t column = 2; column < sheet_.header().cells.size(); ++column) {
      const std::string& value = first(column);
      if (!every(column, [&](const std::string& cell) { return cell == value; })) continue;
      // Staff may have typed a word or two among them.
      const auto marks = std::ranges::count_if(rows_, [&](const CsvRow* row) {
        return squashed((*row)[column - 1]).empty() || sheet_number((*row)[column - 1]);
      });
      const bool after_marks = 2 * marks >= std::ssize(rows_);
      const bool decimals = value.find_first_of(".,") != std::string::npos;
      if (after_marks && sheet_number(value) && (decimals || !has_decimals)) {
        found_.maximum = column;
        has_decimals = decimals;
      }
      const bool lists_the_marks = every(column - 1, [&](const std::string& cell) {
        return cell == "-" || value.find(cell) != std::string::npos;
      });
      if (!scale && lists_the_marks && value.find('\n') != std::string::npos) scale = column;
    }
    if (scale && (!found_.maximum || (!has_decimals && found_.maximum < scale))) {
      found_.has_scale = true;
      found_.maximum.reset();
      found_.grade = *scale - 1;
    } else if (found_.maximum) {
      found_.grade = *found_.maximum - 1;
    }
  }

  // With blind marking there is no name, and the status comes second.
  void find_people(std::size_t grade, const std::vector<Student>& submitters) {
    for (std::size_t column = std::max<std::size_t>(grade, 4) - 2; column < grade; ++column) {
      std::set<std::string> groups;
      for (const CsvRow* row : rows_) {
        if (squashed((*row)[column]) != squashed((*row)[1]))
          groups.insert(squashed((*row)[column]));
      }
      const auto named = static_cast<std::size_t>(std::ranges::count_if(
          submitters, [&](const Student& one) { return groups.contains(squashed(one.name)); }));
      const bool is_blank = groups.size() == groups.count("");
      if (!found_.group && !is_blank && named > 0 && 3 * named >= submitters.size()) {
        found_.group = column;
      }
    }
    const bool could_be_blind = std::ranges::any_of(submitters, [&](const Student& one) {
      return squashed(one.name).ends_with(found_.participant_word);
    });
    if (!found_.name && !could_be_blind && found_.group.value_or(grade) >= 3) found_.name = 1;
    for (std::size_t column = 2; column < grade && !found_.email; ++column) {
      if (first(column).find('@') != std::string::npos) found_.email = column;
    }
  }

  void find_lock_and_time(std::size_t maximum) {
    const std::size_t width = sheet_.header().cells.size();
    std::size_t dates = maximum + 1;
    while (dates < std::min(width, maximum + 3) && !every(dates, [](const std::string& cell) {
             return squashed(cell).empty() || holds_a_year(cell);
           })) {
      ++dates;
    }
    if (dates < width) found_.submitted = dates;
    if (dates == maximum + 1) return;
    found_.can_change = dates - 1;
    std::set<std::string> words;
    for (const CsvRow* row : rows_) words.insert((*row)[dates - 1]);
    if (words.size() == 2 && std::ranges::none_of(words, means_no)) {
      found_.unknown_lock_words.assign(words.begin(), words.end());
    }
  }

  const Sheet& sheet_;
  Worksheet found_;
  std::vector<const CsvRow*> rows_;
  bool has_other_words_ = false;
};

}  // namespace

std::string Worksheet::participant(const CsvRow& row) const {
  const std::string cell = without_zero_fraction(row[id]);
  return word_before_number(cell).empty() ? cell
                                          : cell.substr(cell.find_first_of(participant_digits));
}

bool Worksheet::is_locked(const CsvRow& row) const {
  return can_change && means_no(row[*can_change]);
}

std::string Worksheet::own_due(const CsvRow& row) const {
  const auto is_date = [](const std::string& text) {
    return holds_a_year(text) && untranslated_time(text);
  };
  const auto is_date_or_none = [&](std::size_t column) {
    return squashed(row[column]).empty() || is_date(row[column]);
  };
  const std::size_t end = grade.value_or(0);
  for (std::size_t column = 1; column < end; ++column) {
    // "Submitted for grading - Extension granted until: Friday, 6 November 2026, 11:59 PM"
    const std::string cell = folded(row[column]);
    const std::size_t words_end = cell.rfind(": ");
    if (words_end != std::string::npos && is_date(cell.substr(words_end + 2))) {
      return cell.substr(words_end + 2);
    }
  }
  // The three dates of an override follow the status, which is never empty.
  for (std::size_t status = 1; status + 3 < end; ++status) {
    if (!is_date_or_none(status) && is_date_or_none(status + 1) && is_date(row[status + 2]) &&
        is_date_or_none(status + 3)) {
      return row[status + 2];
    }
  }
  return "";
}

bool is_worksheet_header(const CsvRow& row, const CsvRow& next) {
  return row.cells.size() > 2 && !row[1].empty() && word_before_number(row[0]).empty() &&
         !word_before_number(next[0]).empty();
}

std::optional<Worksheet> find_worksheet(const Sheet& sheet, Platform source,
                                        const std::vector<Student>& submitters) {
  // GitHub Classroom's roster has that heading too.
  if (sheet.column({"github_username"})) return std::nullopt;
  const std::optional<std::size_t> english = sheet.column({"Identifier"});
  if (english) return WorksheetReader(sheet, *english).read(submitters);
  WorksheetReader reader(sheet, 0);
  if (!reader.has_participants() || sheet.column({"Username", "OrgDefinedId"}) == 0) {
    return std::nullopt;
  }
  Worksheet found = std::move(reader).read(submitters);
  // Logins such as "s17" have the same shape as participants.
  const bool is_whole = found.has_scale || (found.can_change && found.submitted);
  return source == Platform::moodle || is_whole ? std::optional(std::move(found)) : std::nullopt;
}

}  // namespace grader
