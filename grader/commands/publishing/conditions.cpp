#include "publishing/conditions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/course_headers.hpp"
#include "publishing/markdown.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {

Conditions::Conditions(const Assignment& assignment, Overlay handout)
    : handout_(std::move(handout)) {
  for (const ExerciseId& id : assignment.exercise_ids()) {
    built_in_ = built_in_ || !course().owns(id);
    experiments_ =
        experiments_ || !course().owns(id) ||
        fs::exists(handout_ / ("experiments/" + id.part + "/" + id.name + "_experiment.cpp"));
    for (const std::string& header :
         headers_reached_from(id.header(), handout_.inside("include"))) {
      headers_.insert(header);
      const bool is_built_in = course().uses_built_in(public_header_path(header));
      built_in_ = built_in_ || (is_built_in && !is_basic_header(header));
    }
  }
}

bool Conditions::hold(const std::string& condition) const {
  if (condition == "built-in") return built_in_;
  if (condition == "experiments") return experiments_;
  if (!fs::exists(handout_ / ("include/hashlab/" + condition))) {
    throw InputError("there is no header " + condition);
  }
  return headers_.contains(condition);
}

std::vector<NumberedLine> Conditions::lines_of(const fs::path& file) const {
  std::vector<NumberedLine> wanted;
  std::vector<bool> open;
  bool in_code = false;
  int number = 0;
  const std::vector<std::string> lines = read_lines(file);
  try {
    for (const std::string& line : lines) {
      ++number;
      if (trim(line).starts_with("```")) in_code = !in_code;
      const std::string order = in_code ? "" : enclosed(line, "<!--", "-->");
      if (order.starts_with("if ")) {
        open.push_back(hold(trim(order.substr(3))));
      } else if (order == "else" && !open.empty()) {
        open.back() = !open.back();
      } else if (order == "end") {
        if (!open.empty()) open.pop_back();
      } else if (std::ranges::count(open, false) == 0) {
        wanted.push_back({number, line});
      }
    }
    if (in_code) throw InputError("a block of code is never closed");
    if (!open.empty()) throw InputError("an <!-- if --> has no <!-- end -->");
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}:{}: {}", file.string(), number, error.what()));
  }
  return wanted;
}

std::string Conditions::applied_to(const fs::path& file) const {
  std::string text;
  for (const NumberedLine& line : lines_of(file)) text += line.text + "\n";
  return text;
}

}  // namespace grader
