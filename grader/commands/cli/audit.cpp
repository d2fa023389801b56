#include <fmt/format.h>

#include "audit/generated/pointing_sample.hpp"
#include "audit/generated/survivors.hpp"
#include "audit/sections.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "cli/writable.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

struct Repeats {
  unsigned seeds = 0;
  std::optional<double> level;
  bool all_checks = false;
};

Repeats chosen_repeats(const Arguments& arguments) {
  const Repeats repeats{arguments.whole_number("seeds", 1, 10000).value_or(0),
                        arguments.number("level", 1e-15, 0.5), arguments.has("all-checks")};
  for (const std::string option : {"level", "all-checks"}) {
    if (!arguments.has(option) || repeats.seeds > 0) continue;
    throw InputError("--" + option + " applies to the repeats, so it needs --seeds N");
  }
  return repeats;
}

void require_one_kind_of_audit(const Arguments& arguments) {
  if (arguments.has("every-mutant") && !arguments.has("generate")) {
    throw InputError("--every-mutant needs --generate");
  }
  for (const std::string option : {"seeds", "no-mutants"}) {
    if (!arguments.has(option) || !arguments.has("generate")) continue;
    throw InputError("--" + option + " and --generate cannot both be given");
  }
}

GradeOptions showing_progress(GradeOptions options, const ProgressLine& line) {
  options.progress = [&line](const Progress& progress) {
    line.show(fmt::format("Graded {} of {}: {}", progress.done, progress.total, progress.exercise));
  };
  return options;
}

std::vector<Section> audit(const Assignment& assignment, const std::vector<Sample>& samples,
                           const Overlay& folder, const Repeats& repeats, GradeOptions options) {
  const ProgressLine line;
  options = showing_progress(std::move(options), line);
  const std::vector<Trial> trials = grade_samples(assignment, samples, options);
  std::vector<Section> sections = judge(assignment, trials, options.only.empty());
  if (repeats.seeds > 0) {
    options.level = repeats.level;
    options.only_statistical = !repeats.all_checks;
    sections.push_back(
        measured_chances(repeat_correct_samples(assignment, trials, repeats.seeds, options),
                         repeats.level.has_value()));
  }
  sections.push_back(gaps(trials, folder));
  return sections;
}

std::vector<Section> audit_generated(const Assignment& assignment, const Population& population,
                                     GradeOptions options) {
  const ProgressLine line;
  options = showing_progress(std::move(options), line);
  const std::vector<Trial> originals = grade_samples(assignment, population.originals, options);
  const std::vector<Fate> fates = grade_generated(assignment, population, originals, options);
  std::vector<Section> sections = judge_generated(population, fates);
  const std::vector<Sample> chosen = pointing_sample(population, fates);
  sections.push_back(generated_pointing(grade_samples(assignment, chosen, options)));
  sections.insert(sections.begin(), correct_samples(originals));
  return sections;
}

Exit print_audit(const std::vector<Section>& sections) {
  print_output(audit_text(sections));
  return findings_of(sections).empty() ? Exit::done : Exit::finding;
}

Exit write_generated(const Population& population, const fs::path& out) {
  for (const GeneratedMutant& mutant : population.mutants) {
    write_samples({mutant.sample}, out);
    const Sample& sample = mutant.sample;
    print_output(fmt::format("{}\t{}:{}\t{}\n", (out / sample.id()).string(),
                             sample.solution.files.front().path, mutant.line, mutant.description));
  }
  return Exit::done;
}

Exit run_audit(const Arguments& arguments) {
  require_one_kind_of_audit(arguments);
  const Repeats repeats = chosen_repeats(arguments);
  const Assignment assignment = chosen_assignment(arguments);
  const GradeOptions options = chosen_grade_options(arguments, assignment);
  const std::optional<fs::path> given = arguments.text("samples");
  if (given) require_samples_folder(*given);
  const Overlay folder = given ? Overlay(*given) : default_samples_dir();
  const std::optional<fs::path> out = arguments.text("write");
  if (out) require_writable_folder(*out);

  if (arguments.has("generate")) {
    const Population population =
        generate_mutants(assignment, options.only, folder, arguments.has("every-mutant"));
    return out ? write_generated(population, *out)
               : print_audit(audit_generated(assignment, population, options));
  }
  std::vector<Sample> samples = choose_samples(assignment, options.only, folder);
  if (arguments.has("no-mutants")) {
    std::erase_if(samples, [](const Sample& sample) { return sample.mutant.has_value(); });
    if (samples.empty()) throw InputError("--only names just mutants, and --no-mutants drops them");
  }
  if (!out) return print_audit(audit(assignment, samples, folder, repeats, options));
  write_samples(samples, *out);
  for (const Sample& sample : samples) print_output((*out / sample.id()).string() + "\n");
  return Exit::done;
}

}  // namespace

Command audit_command() {
  Option only = only_option();
  only.help = "only this part, exercise or solution (EXERCISE/NAME); may be repeated";
  return {
      .name = "audit",
      .summary = "test the checks on known right and wrong solutions",
      .description =
          "Grades solutions that are known to be wrong (mutants) and known to be right\n"
          "(the reference and the variants), and says whether each got the expected score.",
      .examples = {"hashlab audit --only cuckoo_table",
                   "hashlab audit --generate --only direct_address"},
      .statuses = {{Exit::done, "every solution got the expected score"},
                   {Exit::finding, "some solutions did not; the output lists them"},
                   {Exit::bad_input,
                    "wrong usage, or a mistake in the assignment file or a mutants file"},
                   {Exit::fault, "the grader or its host failed"}},
      .options = with_grading_options({
          only,
          {"generate", "",
           "make new mutants by small automatic edits, and list those that no check catches"},
          {"every-mutant", "",
           fmt::format(
               "with --generate, try every mutant of each variant (default: {} per variant)",
               mutants_per_variant)},
          {"no-mutants", "", "grade only the right solutions"},
          {"seeds", "N", "repeat the statistical checks N times on each right solution"},
          {"all-checks", "", "with --seeds, repeat every check, not only the statistical ones"},
          {"level", "P",
           "with --seeds, test the statistics: narrow each accepted range until a correct solution "
           "fails with probability P"},
          {"samples", "DIR", "take mutants/ and variants/ from this folder"},
          {"write", "DIR",
           "write each mutant, variant and reference solution to DIR as a submission, without "
           "grading"},
      }),
      .run = run_audit,
  };
}

}  // namespace grader
