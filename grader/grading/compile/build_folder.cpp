#include "compile/build_folder.hpp"

#include <algorithm>

#include "compile/empty_loops.hpp"
#include "compile/warnings.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// A busy host must not cost marks, and the tools have nothing to wait for, so this is generous.
constexpr double clock_per_cpu_second = 20;

ToolLimits tool_limits(const BuildOptions& options) {
  ToolLimits limits;
  limits.cpu_seconds = options.limits.compile_seconds;
  limits.memory_bytes = std::uint64_t{options.limits.compile_memory_mb} << 20;
  limits.deadline = from_now(Seconds(clock_per_cpu_second * limits.cpu_seconds));
  if (options.deadline) limits.deadline = std::min(limits.deadline, *options.deadline);
  return limits;
}

}  // namespace

BuildFolder::BuildFolder(const BuildOptions& options)
    : job_(toolchain_sandbox(options.confined)), limits_(tool_limits(options)) {
  std::error_code error;
  fs::create_directory(job_.folder() / Toolchain::upload_folder, error);
  if (error) throw GraderFault("cannot make a folder to compile in: " + error.message());
}

fs::path BuildFolder::real_path(const std::string& path) const {
  return (job_.folder() / Toolchain::upload_folder / path).lexically_normal();
}

void BuildFolder::put(const std::string& path, std::string_view bytes) const try {
  write_file(real_path(path), bytes);
} catch (const InputError& error) {
  throw GraderFault(error.what());
}

std::string BuildFolder::take(const std::string& path) const try {
  return read_file(real_path(path));
} catch (const InputError& error) {
  throw GraderFault(error.what());
}

ToolResult BuildFolder::compile(const std::string& source, Style style) {
  Words arguments{"-w"};
  if (style == Style::unoptimised) arguments.emplace_back("-O0");
  if (style == Style::quick || style == Style::telling) {
    arguments = {"-include", prelude_file("common.hpp"), "-Wuninitialized",
                 "-Wmaybe-uninitialized"};
  }
  if (style == Style::telling) {
    const Words& options = telling_warning_options();
    arguments.insert(arguments.end(), options.begin(), options.end());
  }
  arguments.insert(arguments.end(), {"-include", prelude_file("guard.hpp")});
  for (const std::string& header : first_headers_) {
    arguments.insert(arguments.end(), {"-include", header});
  }
  // A name must not be taken for an option, or for a file of options.
  const bool plain = !source.starts_with('-') && !source.starts_with('@');
  arguments.push_back(plain ? source : "./" + source);
  ToolResult compiled = run(toolchain().compile, arguments);
  if (!compiled.succeeded()) return compiled;
  if (const auto counted = with_empty_loops_counted(take(Toolchain::assembly_file))) {
    put(Toolchain::assembly_file, *counted);
  }
  const ToolResult assembled = run(toolchain().assemble);
  return assembled.succeeded() ? compiled : assembled;
}

ToolResult BuildFolder::link(const Words& objects, const Words& archives) {
  // They go after the start-up files, and before the archives that serve them.
  Words command = toolchain().link;
  auto place = std::find_if(command.begin(), command.end(),
                            [](const std::string& word) { return word.ends_with(".a"); });
  place = command.insert(place, archives.begin(), archives.end());
  place = command.insert(place, Toolchain::object_file);
  command.insert(place, objects.begin(), objects.end());
  return run(command);
}

ToolResult BuildFolder::run(Words command, const Words& arguments) {
  command.insert(command.end(), arguments.begin(), arguments.end());
  ToolLimits left = limits_;
  left.cpu_seconds -= cpu_seconds_;
  ToolResult result = job_.run({command, {}, left}, Toolchain::upload_folder);
  cpu_seconds_ += result.cpu_seconds;
  // Asked of the disk as well, since a source file can make the compiler say anything.
  if (!result.succeeded() && result.output.find("No space left") != std::string::npos &&
      fs::space(job_.folder()).available < limits_.file_bytes) {
    throw GraderFault("cannot compile: the disk that holds " + job_.folder().string() + " is full");
  }
  return result;
}

}  // namespace grader
