#include "course/loading.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <algorithm>

#include "course/adoption.hpp"
#include "course/building.hpp"
#include "course/layout.hpp"
#include "course/mistake.hpp"
#include "intake/stubs.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"
#include "syntax/tokens.hpp"

namespace grader {
namespace {

// Set in the process that tries the library first.
const Tasks::Send* tell_of_loading = nullptr;

// It is never written to disk, where a student's compiler might be asked to look.
void open_library(const std::string& bytes) {
  const Descriptor file = memory_file(bytes);
  if (dlopen(fmt::format("/proc/self/fd/{}", file.get()).c_str(), RTLD_NOW) == nullptr) {
    throw std::runtime_error(dlerror());
  }
}

[[noreturn]] void refuse_undefined(const std::string& symbol) {
  const std::string function = demangled(symbol.c_str());
  std::string name = function.substr(0, function.find_first_of("(<["));
  name.erase(0, name.find_last_of(": ") + 1);
  const std::string why =
      function +
      " is used, but not defined. A function that the student writes must be declared "
      "in the exercise's own header, and be in its bridge if you have written one";
  for (const auto& [path, text] : course().sources()) {
    const CodeTokens tokens(text);
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (tokens[at].is(name)) refuse_course(fmt::format("{}:{}", path, tokens[at].line), why);
    }
  }
  refuse_course("", why);
}

// In a process of its own, as a mistake may end it.
void try_library(const std::string& bytes) {
  std::string file;
  const auto load = [&](std::size_t, const Tasks::Send& send) {
    tell_of_loading = &send;
    open_library(bytes);
    send("");
    start_googletest();
  };
  const auto finish = [&](std::size_t, const std::string& why) {
    if (why.empty()) return;
    const std::string marker = "undefined symbol: ";
    const std::size_t at = why.find(marker);
    if (at != std::string::npos) refuse_undefined(why.substr(at + marker.size()));
    refuse_course(file, fmt::format("the tests cannot be loaded: {}. Does a global variable, or a "
                                    "list of parameters, call the student's code or sampler()? "
                                    "Only a running test can",
                                    printable(why, 400)));
  };
  run_tasks({.count = 1,
             .start = [](std::size_t) { return from_now(Seconds(60)); },
             .run = load,
             .receive = [&](std::size_t, const std::string& message) { file = message; },
             .finish = finish});
}

}  // namespace

// prelude.hpp calls it.
bool note_file_being_loaded(const char* file) {
  if (tell_of_loading != nullptr) (*tell_of_loading)(file);
  return true;
}

void load_course(const Assignment& assignment) {
  if (!assignment.course_folder) return;
  use_course(Course(assignment.course_folder));
  require_sound_layout();
  // Made now, so that a mistake is reported at once, and every worker inherits the stubs.
  for (const ExerciseId& exercise : known_exercises()) pristine_stub(exercise);

  BuiltCourse built = build_course();
  use_course_objects(std::move(built.objects));
  if (!built.library.empty()) try_library(built.library);
  adopt_checks(checks_registered_by([&] {
    if (!built.library.empty()) open_library(built.library);
  }));
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    const std::vector<CheckSpec> checks = checks_of(exercise.name);
    if (std::ranges::any_of(checks, [](const CheckSpec& check) { return check.weight > 0; }))
      continue;
    refuse_course("grader/checks/" + exercise.file(),
                  exercise.name + " has no check that carries a weight; write one in this file");
  }
}

}  // namespace grader
