#include <fmt/core.h>

#include "batch/cd_command.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/writable.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"
#include "support/overlay.hpp"

namespace grader {
namespace {

Exit run_new(const Arguments& arguments) {
  const fs::path folder = arguments.operand();
  if (arguments.has("config"))
    throw InputError("new writes its own assignment file; drop --config");
  const auto files = Overlay(data_dir() / "docs/example-course").files("");
  if (files.empty()) throw GraderFault("this copy of hashlab lacks docs/example-course");
  require_writable_folder(folder);
  for (const auto& [name, file] : files) {
    if (std::error_code error; !fs::exists(fs::symlink_status(folder / name, error))) continue;
    throw InputError((folder / name).string() + " exists already, so nothing was written");
  }
  for (const auto& [name, file] : files) write_file(folder / name, read_file(file));
  print_output(
      fmt::format("Wrote a course with one exercise, a skip list. Try it:\n\n"
                  "  {}\n"
                  "  hashlab grade reference --config course.yaml\n"
                  "  hashlab audit --config course.yaml\n"
                  "  hashlab release --config course.yaml --out dist\n\n"
                  "To make it your own, read {}\n",
                  cd_command(folder), (data_dir() / "docs/write-your-own-check.md").string()));
  return Exit::done;
}

}  // namespace

Command new_command() {
  return {
      .name = "new",
      .operand = "DIR",
      .summary = "start a course of your own",
      .description =
          "Writes a small, complete course into DIR: a skip list with its header,\n"
          "solution, checks, mutants and chapter, and the assignment file DIR/course.yaml.\n"
          "You can run grade, audit and release on it without changes. No file is\n"
          "overwritten.",
      .examples = {"hashlab new my-course"},
      .statuses = {{Exit::done, "the course was written"},
                   {Exit::bad_input,
                    "wrong usage, or DIR cannot be written or already has one of the files"},
                   {Exit::fault, "this copy of hashlab is incomplete"}},
      .run = run_new,
  };
}

}  // namespace grader
