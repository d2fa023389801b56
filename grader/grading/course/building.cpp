#include "course/building.hpp"

#include <algorithm>

#include "compile/cache.hpp"
#include "config/course.hpp"
#include "course/units.hpp"
#include "sandbox/resources.hpp"
#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/program.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using Units = std::vector<CourseUnit>;

constexpr unsigned compiler_mb = 600;

[[noreturn]] void refuse_with(const std::string& output) {
  constexpr std::size_t most_lines = 30;
  constexpr std::size_t longest_line = 400;
  const fs::path& folder = course().folder().value();
  std::vector<std::string> lines = split_lines(output);
  // The backtrace through our own templates and headers does not help an instructor.
  std::erase_if(lines, [](const std::string& line) {
    return (line.starts_with('/') && line.find("  required from") != std::string::npos) ||
           line.starts_with("In file included from /") || trim(line).starts_with("from /");
  });
  lines.resize(std::min(lines.size(), most_lines));
  std::string text;
  for (std::string& line : lines) {
    if (line.starts_with("grader/") || line.starts_with("handout/")) line = folder / line;
    text += "\n" + printable(line, longest_line + folder.native().size());
  }
  if (output.find("gmock/gmock.h: No such") != std::string::npos ||
      output.find("gtest/gtest.h: No such") != std::string::npos) {
    text += "\nOn Debian or Ubuntu, run: apt-get install libgtest-dev libgmock-dev";
  }
  // A compiler that was killed, or that has filled the disk, has found no mistake.
  if (output.find("error") == std::string::npos || output.find("Killed") != std::string::npos ||
      output.find("No space left") != std::string::npos) {
    throw GraderFault("cannot build the course in " + folder.string() + ":" + text);
  }
  throw InputError("the course in " + folder.string() + " does not build:" + text);
}

class CourseBuilder {
 public:
  BuiltCourse build() {
    Units in_library = units_.checks;
    in_library.insert(in_library.end(), units_.provided.begin(), units_.provided.end());
    const std::optional<std::string> library = cache_.find(key_for("library", in_library));

    Units wanted = library ? units_.provided : in_library;
    for (const auto& [name, unit] : units_.bridges) wanted.push_back(unit);
    fetch_or_compile(wanted);

    BuiltCourse built;
    for (const auto& [name, unit] : units_.bridges)
      built.objects.bridges[name] = objects_[unit.key];
    // An exercise's functions are the library's own, even where hashlab has some of the same name.
    built.library = library ? *library
                            : joined("library", in_library,
                                     {compiler_program(), "-shared", "-Wl,-Bsymbolic", "-o"});
    built.objects.provided = joined("archive", units_.provided, {"ar", "rcsD"});
    return built;
  }

 private:
  static std::string key_for(const std::string& product, const Units& units) {
    std::vector<std::string_view> parts{product};
    for (const CourseUnit& unit : units) parts.emplace_back(unit.key);
    return digest(parts);
  }

  void fetch_or_compile(const Units& units) {
    Units missing;
    for (const CourseUnit& unit : units) {
      if (const std::optional<std::string> object = cache_.find(unit.key)) {
        objects_[unit.key] = *object;
      } else {
        missing.push_back(unit);
      }
    }
    // A worker has a folder of its own, which is removed however it ends.
    const auto compile = [&](std::size_t i, const Tasks::Send& send) {
      const TempDir work;
      for (const auto& [path, text] : units_.files) write_file(work / path, text);
      Words words{compiler_program(), "-c", missing[i].source, "-o", "unit.o"};
      words.insert(words.end(), missing[i].options.begin(), missing[i].options.end());
      const ProgramResult result = run_program(words, work.path());
      send(result.status == 0 ? "+" + read_file(work / "unit.o") : "-" + result.err);
    };
    const auto keep = [&](std::size_t i, const std::string& message) {
      if (message.starts_with('-')) refuse_with(message.substr(1));
      cache_.store(missing[i].key, objects_[missing[i].key] = message.substr(1));
    };
    const auto finish = [&](std::size_t i, const std::string& why) {
      if (!why.empty()) throw GraderFault("cannot compile " + missing[i].source + ": " + why);
    };
    run_tasks({missing.size(), usable_jobs(compiler_mb), {}, compile, keep, finish});
  }

  // `words` is a command that takes the name of its product, and then the objects.
  std::string joined(const std::string& product, const Units& units, Words words) {
    if (units.empty()) return {};
    const std::string key = key_for(product, units);
    if (const std::optional<std::string> saved = cache_.find(key)) return *saved;
    std::string bytes;
    run_before_stopping([&] {
      const TempDir work;
      words.push_back(product);
      // Named after their sources, for the linker's messages.
      for (const CourseUnit& unit : units) {
        write_file(work / words.emplace_back(unit.source + ".o"), objects_.at(unit.key));
      }
      const ProgramResult result = run_program(words, work.path());
      if (result.status != 0) refuse_with(result.err);
      bytes = read_file(work / product);
    });
    cache_.store(key, bytes);
    return bytes;
  }

  const CourseUnits units_ = course_units();
  const BuildCache cache_;
  std::map<std::string, std::string> objects_;  // by key
};

}  // namespace

BuiltCourse build_course() { return CourseBuilder().build(); }

}  // namespace grader
