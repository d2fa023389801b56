#include "publishing/manuscript.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "config/number.hpp"
#include "publishing/conditions.hpp"
#include "publishing/contract.hpp"
#include "publishing/markdown.hpp"
#include "publishing/overview.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// From "![caption](file.svg)". The picture is copied in, so that the page needs no other file.
std::string figure(const std::string& link, const Overlay& folder) {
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
  Manuscript(const Assignment& assignment, const Overlay& handout)
      : assignment_(assignment),
        text_(handout.inside("text")),
        include_(handout.inside("include/hashlab")),
        conditions_(assignment, handout) {}

  std::string whole() {
    // The chapters are read first, as the opening's schedule needs their hours.
    std::string parts;
    int number = 0;
    for (const PartPlan& part : assignment_.parts) {
      parts += fmt::format("# [Part {}]{{.number}} {} {{#part-{} .part}}\n\n", ++number,
                           literal_markdown(part.title), part.id);
      const fs::path introduction = part.id + "/introduction.md";
      if (fs::exists(text_ / introduction)) parts += expand(introduction);
      for (const ExercisePlan& exercise : part.exercises) parts += chapter(exercise);
    }
    chapters_are_read_ = true;
    return expand("opening.md") + expand("toolbox.md") + expand("primer.md") +
           expand("debugging.md") + parts + expand("closing.md");
  }

 private:
  std::string chapter(const ExercisePlan& exercise) {
    const std::string& name = exercise.id.name;
    const fs::path file = exercise.id.part + "/" + name + ".md";
    // Without a chapter, the header has to say it all.
    std::string markdown = fs::exists(text_ / file)
                               ? expand(file, &exercise)
                               : "## `" + name + "`\n\n" + obey("contract", &exercise) + "\n";
    if (!markdown.starts_with("## ")) {
      throw InputError((text_ / file).string() + ": a chapter starts with \"# Its title\"");
    }
    return markdown.insert(
        markdown.find('\n'),
        fmt::format(" {{#{0} .exercise}}\n\n::: facts\n[{1}]{{}} [File: `student/{2}`]{{}} "
                    "[Target: `{0}_test`]{{}}\n:::\n",
                    name, worth(exercise), exercise.id.file()));
  }

  // A file of a part has its headings moved one level down, to sit under the part's.
  std::string expand(const fs::path& file, const ExercisePlan* exercise = nullptr) {
    const bool in_part = file.has_parent_path();
    std::string markdown;
    bool in_code = false;
    for (const auto& [number, line] : conditions_.lines_of(text_ / file)) {
      if (trim(line).starts_with("```")) in_code = !in_code;
      if (markdown.empty() && trim(line).empty()) continue;
      const std::string order = in_code ? "" : enclosed(line, "<!--", "-->");
      const std::string link = in_code ? "" : enclosed(line, "![", ")");
      try {
        if (!order.empty()) {
          markdown += obey(order, exercise);
        } else if (!link.empty()) {
          markdown += figure(link, in_part ? text_.inside(file.parent_path()) : text_);
        } else {
          markdown += (in_part && !in_code && line.starts_with('#') ? "#" : "") + line + "\n";
        }
      } catch (const InputError& error) {
        throw InputError(fmt::format("{}:{}: {}", (text_ / file).string(), number, error.what()));
      }
    }
    return markdown + "\n";
  }

  // A header without documentation comments is shown as it is.
  std::string contract(const std::string& header) const {
    const std::vector<std::string> lines = read_lines(include_ / header);
    const auto is_documentation = [](const std::string& line) {
      return line.find("///") != std::string::npos;
    };
    if (std::ranges::any_of(lines, is_documentation)) return contract_markdown(lines);
    return "````cpp\n" + read_text(include_ / header) + "\n````\n";
  }

  std::string obey(const std::string& order, const ExercisePlan* exercise) {
    const std::string verb = order.substr(0, order.find(' '));
    const std::string object = trim(order.substr(verb.size()));
    if (verb == "contract" && (exercise != nullptr || !object.empty())) {
      return contract(object.empty() ? exercise->id.header() : object);
    }
    if (exercise != nullptr && verb == "hours") {
      const double hours = parse_number(object).value_or(0);
      if (hours <= 0 || hours > 100) {
        throw InputError("the hours must be a number above 0 and at most 100, such as 1.5");
      }
      hours_[exercise->id.name] = hours;
      return {};
    }
    if (order == "schedule" && chapters_are_read_) return schedule_table(assignment_, hours_);
    if (order == "marks") return marking_table(assignment_);
    if (order == "limits") return limits_table(assignment_.limits);
    if (order == "policy") return submission_policy(assignment_);
    if (verb == "note") return {};
    throw InputError(fmt::format(
        "<!-- {} --> means nothing here. A chapter takes hours and contract, the opening takes "
        "schedule, marks, limits and policy, and any file takes contract HEADER, if, else, end "
        "and note",
        order));
  }

  const Assignment& assignment_;
  Overlay text_;
  Overlay include_;
  Conditions conditions_;
  bool chapters_are_read_ = false;
  std::map<std::string, double> hours_;
};

}  // namespace

std::string manuscript(const Assignment& assignment, const Overlay& handout) {
  return Manuscript(assignment, handout).whole();
}

}  // namespace grader
