#pragma once

#include "report/json.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {

// Never edit that file to suit the code: it stands for the reports that users have saved.
inline std::string stored_report_text() {
  return read_file(data_dir() / "grader/tests/base/report/format1.json");
}

inline Report stored_report() { return report_from_json(stored_report_text()); }

// Ten checks of one exercise, each worth a point, that ended as `change` says.
template <typename Change>
Report ten_checks(Status status, Change change) {
  PartResult part{.id = "fks"};
  for (int i = 0; i < 10; ++i) {
    const std::string number = std::to_string(i);
    CheckResult check{.id = "fks.fks_table.c" + number,
                      .exercise = "fks_table",
                      .title = "fact " + number,
                      .status = status,
                      .score = status == Status::passed ? 1.0 : 0.0,
                      .max_score = 1};
    change(check, number);
    part.checks.push_back(check);
  }
  return {.parts = {part}};
}

inline testing::AssertionResult says_in_order(std::string_view text,
                                              std::initializer_list<std::string_view> pieces) {
  for (const std::string_view piece : pieces) {
    if (testing::AssertionResult found = says(text, piece); !found) return found;
    text.remove_prefix(text.find(piece) + piece.size());
  }
  return testing::AssertionSuccess();
}

inline int times_in(std::string_view text, std::string_view words) {
  int count = 0;
  for (auto at = text.find(words); at != std::string_view::npos; at = text.find(words, at + 1))
    ++count;
  return count;
}

}  // namespace grader
