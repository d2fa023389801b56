#include "publishing/manuscript.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "config/number.hpp"
#include "publishing/contract.hpp"
#include "publishing/markdown.hpp"
#include "publishing/overview.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string header_of(const ExerciseId& id) { return id.part + "/" + id.name + ".hpp"; }

// From "![caption](file.svg)". The picture is copied in, so that the page needs no other file.
std::string figure(const std::string& link, const fs::path& folder) {
  const std::size_t middle = link.rfind("](");
  if (middle == std::string::npos || !link.ends_with(".svg")) {
    throw InputError("a figure is one line of the form ![caption](file.svg)");
  }
  std::string svg;
  for (const std::string& line : read_lines(folder / link.substr(middle + 2))) svg += line + "\n";
  if (svg.find("<svg") == std::string::npos) throw InputError("the figure's file is not SVG");
  return fmt::format("<figure>\n\n```{{=html}}\n{}```\n\n<figcaption>{}</figcaption>\n</figure>\n",
                     svg.substr(svg.find("<svg")), link.substr(0, middle));
}

class Manuscript {
 public:
  Manuscript(const Assignment& assignment, const fs::path& handout)
      : assignment_(assignment), text_(handout / "text"), include_(handout / "include/hashlab") {
    for (const ExerciseId& id : assignment.exercise_ids()) note_header(header_of(id));
  }

  std::string whole() {
    // The chapters are read first, as the opening's schedule needs their hours.
    std::string parts;
    int number = 0;
    for (const PartPlan& part : assignment_.parts) {
      parts += fmt::format("# [Part {}]{{.number}} {} {{#part-{} .part}}\n\n", ++number,
                           literal_markdown(part.title), part.id);
      const fs::path introduction = text_ / part.id / "introduction.md";
      if (fs::exists(introduction)) parts += expand(introduction);
      for (const ExercisePlan& exercise : part.exercises) parts += chapter(exercise);
    }
    return expand(text_ / "opening.md") + expand(text_ / "toolbox.md") +
           expand(text_ / "primer.md") + expand(text_ / "debugging.md") + parts +
           expand(text_ / "closing.md");
  }

 private:
  void note_header(const std::string& header) {
    if (!headers_.insert(header).second) return;
    for (const std::string& line : read_lines(include_ / header)) {
      const std::string included = enclosed(line, "#include <hashlab/", ">");
      if (!included.empty()) note_header(included);
    }
  }

  std::string chapter(const ExercisePlan& exercise) {
    const std::string& name = exercise.id.name;
    const fs::path file = text_ / exercise.id.part / (name + ".md");
    if (!fs::exists(file)) {
      throw InputError(
          fmt::format("the handout has no chapter for {}: write {}", name, file.string()));
    }
    std::string markdown = expand(file, &exercise);
    if (!markdown.starts_with("## ") || !hours_.contains(name)) {
      throw InputError(file.string() +
                       ": a chapter starts with \"# Its title\", and has a line <!-- hours N -->");
    }
    return markdown.insert(
        markdown.find('\n'),
        fmt::format(" {{#{0} .exercise}}\n\n::: facts\n[{1}]{{}} [File: `student/{2}`]{{}} "
                    "[Target: `{0}_test`]{{}}\n:::\n",
                    name, worth(exercise), exercise.id.file()));
  }

  // A file of a part has its headings moved one level down, to sit under the part's.
  std::string expand(const fs::path& file, const ExercisePlan* exercise = nullptr) {
    const bool in_part = file.parent_path() != text_;
    std::string markdown;
    bool in_code = false;
    bool wanted = true;
    int number = 0;
    try {
      for (const std::string& line : read_lines(file)) {
        ++number;
        if (trim(line).starts_with("```")) in_code = !in_code;
        const std::string order = in_code ? "" : enclosed(line, "<!--", "-->");
        const std::string link = in_code ? "" : enclosed(line, "![", ")");
        if (order.starts_with("if ")) {
          wanted = uses(order.substr(3));
        } else if (order == "end") {
          wanted = true;
        } else if (!wanted || (markdown.empty() && trim(line).empty())) {
          continue;
        } else if (!order.empty()) {
          markdown += obey(order, exercise);
        } else if (!link.empty()) {
          markdown += figure(link, file.parent_path());
        } else {
          markdown += (in_part && !in_code && line.starts_with('#') ? "#" : "") + line + "\n";
        }
      }
      if (in_code) throw InputError("a block of code is never closed");
      if (!wanted) throw InputError("an <!-- if --> has no <!-- end -->");
    } catch (const InputError& error) {
      if (number == 0) throw;
      throw InputError(fmt::format("{}:{}: {}", file.string(), number, error.what()));
    }
    return markdown + "\n";
  }

  bool uses(const std::string& header) const {
    if (!fs::exists(include_ / header)) throw InputError("there is no header " + header);
    return headers_.contains(header);
  }

  std::string obey(const std::string& order, const ExercisePlan* exercise) {
    const std::string verb = order.substr(0, order.find(' '));
    const std::string object = trim(order.substr(verb.size()));
    if (verb == "contract" && (exercise != nullptr || !object.empty())) {
      const std::string header = object.empty() ? header_of(exercise->id) : object;
      return contract_markdown(read_lines(include_ / header));
    }
    if (exercise != nullptr && verb == "hours") {
      const double hours = parse_number(object).value_or(0);
      if (hours <= 0 || hours > 100) {
        throw InputError("the hours must be a number above 0 and at most 100, such as 1.5");
      }
      hours_[exercise->id.name] = hours;
      return {};
    }
    const bool chapters_are_read = hours_.size() == assignment_.exercises().size();
    if (order == "schedule" && chapters_are_read) return schedule_table(assignment_, hours_);
    if (order == "marks") return marking_table(assignment_);
    if (order == "limits") return limits_table(assignment_.limits);
    if (order == "policy") return submission_policy(assignment_);
    if (verb == "note") return {};
    throw InputError(fmt::format(
        "<!-- {} --> means nothing here. A chapter takes hours and contract, the opening takes "
        "schedule, marks, limits and policy, and any file takes contract HEADER, if HEADER, end "
        "and note",
        order));
  }

  const Assignment& assignment_;
  fs::path text_;
  fs::path include_;
  std::set<std::string> headers_;  // that the assigned exercises include, directly or not
  std::map<std::string, double> hours_;
};

}  // namespace

std::string manuscript(const Assignment& assignment, const fs::path& handout) {
  return Manuscript(assignment, handout).whole();
}

}  // namespace grader
