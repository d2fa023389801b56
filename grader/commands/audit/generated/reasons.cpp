#include "audit/generated/reasons.hpp"

#include "config/setting.hpp"
#include "support/text.hpp"

namespace grader {

fs::path survivors_file(const ExerciseId& exercise, const Overlay& samples) {
  return samples / ("mutants/" + exercise.part + "/" + exercise.name + ".survivors.yaml");
}

std::set<std::string> load_excused(const ExerciseId& exercise, const Overlay& samples) {
  const fs::path file = survivors_file(exercise, samples);
  if (!fs::exists(file)) return {};
  const Setting root = Setting::parse(read_text(file), file.string());
  if (const Setting format = root.require("format"); format.text() != "1") {
    format.fail("this hashlab reads survivors of format 1, not " + format.text());
  }
  root.allow_only({"format", "survivors"});
  std::set<std::string> names;
  for (const Setting& group : root.require("survivors").children()) {
    group.allow_only({"reason", "mutants"});
    if (const Setting reason = group.require("reason");
        reason.is_empty() || trim(reason.lines()).empty()) {
      reason.fail("say why no check should catch these mutants");
    }
    const Setting list = group.require("mutants");
    for (const std::string& line : split_lines(list.lines())) {
      const std::string entry = trim(line);
      const std::string name = entry.substr(0, entry.find(' '));
      if (!name.empty() && !names.insert(name).second) list.fail(name + " has a reason already");
    }
  }
  return names;
}

}  // namespace grader
