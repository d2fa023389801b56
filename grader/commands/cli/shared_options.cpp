#include "cli/shared_options.hpp"

#include "course/loading.hpp"
#include "sandbox/resources.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {

Assignment chosen_assignment(const Arguments& arguments) {
  const std::optional<std::string> file = arguments.text("config");
  Assignment assignment = load_assignment(file ? fs::path(*file) : default_assignment_file());
  load_course(assignment);
  // Refuses a weight that names no check before any work is done.
  if (!assignment.weights.empty()) blank_report(assignment);
  return assignment;
}

std::vector<Option> with_grading_options(std::vector<Option> own) {
  own.push_back({"seed", "N", "the seed of all random choices (default: the assignment's)"});
  own.push_back(
      {"jobs", "N", "how many to grade at once (default: as many as the CPUs and memory allow)"});
  own.push_back({"no-cache", "", "ignore cached builds and results"});
  own.push_back({"no-sandbox", "", "run the code without a sandbox; only for code that you trust"});
  return own;
}

GradeOptions chosen_grade_options(const Arguments& arguments, const Assignment& assignment) {
  const std::string seed = arguments.text("seed").value_or(default_seed(assignment));
  if (printable(seed) != seed) throw InputError("--seed takes a number or plain text");
  const unsigned job_mb = assignment.limits.job_memory_mb();
  return {.seed = seed,
          .only = chosen_ids(arguments),
          .jobs = arguments.whole_number("jobs", 1, 1024).value_or(usable_jobs(job_mb)),
          .use_cache = !arguments.has("no-cache"),
          .confined = !arguments.has("no-sandbox")};
}

Option only_option() {
  return {.name = "only",
          .value = "ID",
          .help = "only this part, exercise or check; may be repeated",
          .repeatable = true};
}

std::vector<std::string> chosen_ids(const Arguments& arguments) {
  std::vector<std::string> ids;
  for (const std::string& list : arguments.texts("only")) {
    for (const std::string& id : split_at(',', list)) {
      if (trim(id).empty()) throw InputError("--only has an empty id in '" + list + "'");
      ids.push_back(trim(id));
    }
  }
  return ids;
}

}  // namespace grader
