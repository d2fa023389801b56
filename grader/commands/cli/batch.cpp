#include "batch/batch.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "batch/export/members.hpp"
#include "batch/summary.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_options.hpp"
#include "cli/writable.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

Shard chosen_shard(const Arguments& arguments) {
  const std::string text = arguments.text("shard").value_or("1/1");
  const char* const end = text.data() + text.size();
  Shard shard{0, 0};
  const char* at = std::from_chars(text.data(), end, shard.number).ptr;
  if (at != end && *at == '/') at = std::from_chars(at + 1, end, shard.count).ptr;
  if (at != end || shard.number < 1 || shard.number > shard.count || shard.count > 100'000) {
    throw InputError("--shard takes I/N, with I from 1 to N, as in 2/8; not '" + text + "'");
  }
  return shard;
}

std::optional<Sheet> chosen_sheet(const Arguments& arguments, const BatchFiles& files) {
  const std::optional<std::string> file = arguments.text("gradebook");
  if (!file) {
    for (const std::string option : {"column", "id-column", "scale"}) {
      if (arguments.has(option)) throw InputError("--" + option + " needs --gradebook FILE");
    }
    return std::nullopt;
  }
  std::error_code absent;
  if (fs::equivalent(*file, files.gradebook(), absent)) {
    throw InputError(files.gradebook().string() + " is where the filled-in copy goes; give " +
                     "--gradebook the sheet that you exported");
  }
  return read_class_sheet(*file, arguments.text("id-column"));
}

std::vector<Group> chosen_groups(const Arguments& arguments, const ClassExport& exported,
                                 const std::optional<Gradebook>& gradebook) {
  const std::optional<std::string> file = arguments.text("groups");
  if (!file) return gradebook ? gradebook->groups(exported.students()) : std::vector<Group>{};
  const Roster roster(read_class_sheet(*file),
                      {.source = exported.platform, .submitters = exported.students()});
  std::vector<Group> groups = read_groups(roster, exported.students());
  if (groups.empty()) {
    roster.sheet().refuse("it names nobody's group in a column 'group_name' or 'Group'");
  }
  return groups;
}

// Leaving the option out must not take back an extension.
std::optional<Adjustments> chosen_adjustments(const Arguments& arguments,
                                              const Assignment& assignment,
                                              const EarlierRuns& earlier) {
  if (const auto file = arguments.text("adjustments")) return read_adjustments(*file, assignment);
  if (!earlier.adjustments) return std::nullopt;
  print_notice("the last run's adjustments still apply; remove " + earlier.adjustments->string() +
               " to stop using them");
  return read_adjustments(*earlier.adjustments, assignment);
}

bool chosen_publishing(const Arguments& arguments, const EarlierRuns& earlier) {
  if (arguments.has("publish") && arguments.has("unpublish")) {
    throw InputError("give --publish or --unpublish, not both");
  }
  return arguments.has("publish") || (earlier.published && !arguments.has("unpublish"));
}

std::set<std::string> chosen_regrades(const Arguments& arguments, const ClassExport& exported) {
  std::map<std::string, std::string> meant;
  std::vector<std::string> known;
  for (const Student& student : exported.students()) {
    for (const std::string& alias : student.aliases)
      meant.emplace(id_key(alias), id_key(student.id));
    meant[id_key(student.id)] = known.emplace_back(id_key(student.id));
  }
  std::set<std::string> ids;
  for (const std::string& id : arguments.texts("regrade")) {
    if (!meant.contains(id_key(id))) {
      throw InputError(fmt::format("--regrade: nobody has the id '{}'; did you mean '{}'?", id,
                                   nearest(id, known)));
    }
    ids.insert(meant.at(id_key(id)));
  }
  return ids;
}

std::string progress_text(const BatchProgress& progress) {
  std::string text = fmt::format("{} of {} done", progress.done, progress.total);
  if (progress.reused > 0) text += fmt::format(", {} from saved results", progress.reused);
  if (!progress.seconds_left || progress.done == progress.total) return text;
  const double left = *progress.seconds_left;
  return text + (left < 90 ? fmt::format(", about {:.0f} s left", std::ceil(left))
                           : fmt::format(", about {:.0f} min left", left / 60));
}

// A terminal gets one line that changes; a log, a line now and then.
ClassResults grade_class_with_progress(const Assignment& assignment, const ClassExport& exported,
                                       const BatchFolder& folder, BatchOptions options) {
  constexpr std::chrono::seconds log_interval(15);
  const ProgressLine line;
  std::optional<Clock::time_point> logged;
  options.progress = [&](const BatchProgress& progress) {
    const bool is_last = progress.done == progress.total;
    const bool is_due = progress.seconds_left && isatty(STDERR_FILENO) == 0 &&
                        (!logged || Clock::now() - *logged > log_interval);
    line.show(is_last ? "" : progress_text(progress));
    if (!is_last && !is_due) return;
    print_notice(progress_text(progress));
    logged = Clock::now();
  };
  try {
    return grade_class(assignment, exported.uploads, folder, options);
  } catch (const Interrupted&) {
    line.show("");
    print_notice("stopped; repeat the command to continue");
    throw;
  }
}

Exit run_batch(const Arguments& arguments) {
  const fs::path out = arguments.text("out").value_or("");
  const Assignment assignment = chosen_assignment(arguments);
  BatchOptions options{.grading = chosen_grade_options(arguments, assignment),
                       .shard = chosen_shard(arguments)};
  std::optional<Sheet> sheet = chosen_sheet(arguments, {out});
  require_writable_folder(out);

  // A sheet that does not fit is refused now, not after an hour of grading.
  ClassExport exported(arguments.operand(), arguments.choice("layout", layout_names()), out,
                       sheet ? ids_in(*sheet, arguments.text("id-column")) : KnownIds{});
  const auto people = [&] {
    return RosterOptions{arguments.text("id-column"), exported.platform, exported.students()};
  };
  const EarlierRuns earlier = read_earlier_runs(out, assignment.title, people());
  std::optional<Gradebook> gradebook;
  if (sheet) {
    gradebook.emplace(
        Roster(std::move(*sheet), people()), assignment,
        GradebookOptions{arguments.text("column"), arguments.has("scale"), earlier.history});
  }
  add_group_members(exported, chosen_groups(arguments, exported, gradebook));
  const auto absent =
      gradebook ? learn_from_gradebook(exported, *gradebook) : std::vector<Student>{};
  const std::size_t submissions = exported.uploads.size();
  const std::optional<Adjustments> adjustments = chosen_adjustments(arguments, assignment, earlier);
  if (adjustments) options.adjustments = assign_adjustments(*adjustments, exported, absent);
  options.regrade = chosen_regrades(arguments, exported);
  options.publish = chosen_publishing(arguments, earlier);

  const BatchFolder folder(out);
  folder.remember(assignment.title, options.publish,
                  adjustments ? std::optional(adjustments->bytes) : std::nullopt);
  if (earlier.other_title) {
    print_notice(printable("the folder was last used for '" + *earlier.other_title +
                           "', whose --publish, --column and --adjustments no longer apply"));
  }
  print_notice(fmt::format("submissions: {}, in the {} layout", submissions, exported.layout));
  const ClassResults results = grade_class_with_progress(assignment, exported, folder, options);
  if (arguments.has("shard")) {
    print_output("This shard is done. When all are, run the command without --shard.\n");
  } else {
    print_output(
        gather_class(results, exported, gradebook, earlier, assignment.exercise_ids(), folder));
    if (!gradebook && fs::exists(folder.gradebook())) {
      print_notice(folder.gradebook().string() +
                   " is from an earlier run; pass --gradebook to update it");
    }
  }

  const std::size_t unfinished = results.count(Standing::grader_error);
  if (unfinished == 0) return Exit::done;
  print_notice(fmt::format(
      "the grader failed for {} of the students, who have no score yet; the same command grades "
      "them again, and 'hashlab doctor' examines the host",
      unfinished));
  return Exit::fault;
}

}  // namespace

Command batch_command() {
  return {
      .name = "batch",
      .operand = "EXPORT",
      .summary = "grade a whole class",
      .description =
          "Grades an export from Gradescope, Canvas, Moodle, Blackboard or Brightspace, or\n"
          "a folder with a folder, clone or archive for each student. Writes grades.csv,\n"
          "index.html and everyone's reports. Each result is saved as soon as it is ready.\n"
          "If the run is interrupted, repeat the command to continue.",
      .examples = {"hashlab batch submissions.zip --out results",
                   "hashlab batch submissions.zip --out results --gradebook grades-export.csv",
                   "hashlab batch submissions.zip --out results --adjustments extensions.csv"},
      .statuses = {{Exit::done, "everyone was graded, whatever the scores"},
                   {Exit::bad_input, "wrong usage, or an export or sheet that cannot be used"},
                   {Exit::fault,
                    "the grader failed; run the command again to grade the remaining students"}},
      .options = with_grading_options({
          {.name = "out", .value = "DIR", .help = "the folder for the results", .required = true},
          {"gradebook", "FILE", "fill in a copy of this gradebook export"},
          {"column", "NAME",
           "the gradebook's column for the scores (default: detected automatically)"},
          {"id-column", "NAME", "the gradebook's column of ids (default: detected automatically)"},
          {"scale", "", "scale the scores to the gradebook's maximum points"},
          {"groups", "FILE", "a sheet of ids and group names; members share a score"},
          {"adjustments", "FILE", "a sheet of extensions, changed marks and manual marks"},
          {"layout", "NAME",
           "the platform that made the export, or 'plain' for a folder or archive for each student "
           "(default: detected automatically)"},
          {"publish", "",
           "show students the checks marked after_due_date or after_published, in this and later "
           "runs"},
          {"unpublish", "", "undo --publish"},
          {.name = "regrade",
           .value = "ID",
           .help = "grade this student again, even if a result is saved; may be repeated",
           .repeatable = true},
          {"shard", "I/N",
           "split the class into N shards and grade only shard I; when all are done, run once "
           "without --shard to combine the results"},
      }),
      .run = run_batch,
  };
}

}  // namespace grader
