#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "tests/harness/text_assertions.hpp"

namespace grader {

// A time in May 2025, as Gradescope writes it: may("20T17:57:40").
inline std::string may(const std::string& day_and_time) {
  return "2025-05-" + day_and_time + ".143363-07:00";
}

// The metadata of one student's first submission, to an assignment that is due on the 20th.
inline nlohmann::json synthetic_metadata(const std::string& submitted) {
  const nlohmann::json dates = {{"due_date", may("20T23:59:00")}, {"late_due_date", nullptr}};
  const nlohmann::json user = {{"name", "Synthetic Student"}, {"assignment", dates}};
  nlohmann::json metadata = {{"id", 1}, {"created_at", may(submitted)}, {"assignment", dates}};
  metadata["assignment"]["total_points"] = "100.0";
  metadata["users"] = nlohmann::json::array({user});
  metadata["previous_submissions"] = nlohmann::json::array();
  return metadata;
}

}  // namespace grader
