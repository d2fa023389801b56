#include "intake/stubs.hpp"

#include "config/course.hpp"
#include "intake/course_headers.hpp"
#include "support/errors.hpp"
#include "support/program.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string make_stub(const ExerciseId& exercise) {
  const Overlay& files = course().files();
  const std::string reference = "reference/" + exercise.file();
  if (read_text(files / reference).find("// SOLUTION") == std::string::npos) return {};

  // On copies, which are in UTF-8 with LF line ends whatever the editor did.
  const TempDir work;
  std::vector<std::string> words{"awk", "-v", "header=hashlab/" + exercise.header(), "-f",
                                 data_dir() / "grader/tools/cmake/stub.awk"};
  const auto add = [&](const std::string& name, const std::string& file) {
    write_file(work / name, read_text(files / file));
    words.push_back(name);
  };
  for (const std::string& header :
       headers_reached_from(exercise.header(), files.inside("handout/include"))) {
    add(std::to_string(words.size()) + ".hpp", public_header_path(header));
  }
  add(reference, reference);
  const ProgramResult made = run_program(words, work.path());
  if (made.status == 1) throw InputError((course().folder().value() / trim(made.err)).string());
  if (made.status != 0) throw GraderFault("cannot make a stub: " + trim(made.err));
  return made.out;
}

}  // namespace

Submission read_reference(const std::vector<ExerciseId>& exercises) {
  std::map<fs::path, std::vector<ExerciseId>> by_folder;
  for (const ExerciseId& exercise : exercises) {
    const fs::path file = course().files() / ("reference/" + exercise.file());
    by_folder[file.parent_path().parent_path()].push_back(exercise);
  }
  Submission all;
  for (const auto& [folder, there] : by_folder) {
    all.solutions.merge(read_submission(folder, there).solutions);
  }
  return all;
}

bool has_course_stub(const ExerciseId& exercise) {
  return course().sources().contains("reference/" + exercise.file()) ||
         course().sources().contains(public_header_path(exercise.header()));
}

std::string pristine_stub(const ExerciseId& exercise) {
  static const std::map<std::string, std::string_view> built_in = {
#include "intake/pristine_stubs.inc"
  };
  static std::map<std::string, std::string> made;
  if (has_course_stub(exercise)) {
    if (!made.contains(exercise.name)) made.emplace(exercise.name, make_stub(exercise));
    return made.at(exercise.name);
  }
  const auto stub = built_in.find(exercise.file());
  return stub == built_in.end() ? "" : std::string(stub->second);
}

std::string known_good_source(const ExerciseId& exercise) {
  const std::string stub = pristine_stub(exercise);
  return stub.empty() ? read_text(course().files() / ("reference/" + exercise.file())) : stub;
}

}  // namespace grader
