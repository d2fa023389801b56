#include "compile/toolchain.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <iomanip>
#include <set>
#include <sstream>

#include "compile/configured.hpp"
#include "compile/system_files.hpp"
#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string output_of(const Words& words, const Words& environment) {
  const ToolResult result = run_tool({words, environment});
  if (!result.succeeded()) {
    throw GraderFault(words.front() + " does not work: " + printable(result.output, 2000));
  }
  return result.output;
}

// With -###, the driver prints its command after a space, and quotes words where needed.
Words planned_command(Words arguments) {
  arguments.insert(arguments.begin(), {configured::compiler, "-###"});
  for (const std::string& line :
       split_lines(output_of(arguments, {"PATH=/usr/local/bin:/usr/bin:/bin"}))) {
    if (!line.starts_with(' ')) continue;
    Words words;
    std::istringstream stream(line);
    for (std::string word; stream >> std::quoted(word);) words.push_back(word);
    return words;
  }
  throw GraderFault(std::string(configured::compiler) + " -### names no command");
}

Words compile_command() {
  Words arguments = split_at(';', configured::flags);
  arguments.insert(arguments.end(),
                   {"-I", Toolchain::course_headers, "-I", handout_headers(), "-idirafter",
                    prelude_file("missing"), "-fmax-errors=4", "-ftemplate-backtrace-limit=4",
                    "-fdiagnostics-color=never", "-S", "-x", "c++", "/dev/null", "-o",
                    Toolchain::assembly_file});
  Words words = planned_command(arguments);
  std::erase(words, "/dev/null");
  return words;
}

Words assemble_command() {
  Words words =
      planned_command({"-g1", "-c", "-x", "assembler", "/dev/null", "-o", Toolchain::object_file});
  std::replace(words.begin(), words.end(), std::string("/dev/null"),
               std::string(Toolchain::assembly_file));
  // The driver leaves it to PATH, where the assembler sits beside the linker.
  words.front() = fs::path(configured::linker).parent_path() / words.front();
  return words;
}

// subject/memory_hooks.cpp stands in for these.
Words watched_functions() {
  Words functions{"calloc", "memcpy", "memmove", "memset", "memcmp", "memchr"};
  for (int size_class = 0; size_class <= 10; ++size_class) {
    functions.push_back("__asan_stack_malloc_" + std::to_string(size_class));
  }
  return functions;
}

// The shared libraries are left out, which makes linking five times as fast. The subject has them
// loaded. Every input is named by its real path, so that no search is needed in the sandbox.
Words link_command() {
  const Words planned = planned_command({"-shared", "-nodefaultlibs", "-fno-use-linker-plugin",
                                         "-lgcc", "-lc_nonshared", "-o", Toolchain::library_file});
  Words words{configured::linker, "--version-script=" + prelude_file("exports.map").string()};
  for (const std::string& function : watched_functions()) words.push_back("--wrap=" + function);
  std::vector<fs::path> folders;
  for (auto word = planned.begin() + 1; word != planned.end(); ++word) {
    if (word->starts_with("-L")) {
      folders.emplace_back(word->substr(2));
    } else if (word->starts_with("-l")) {
      const std::string name = "lib" + word->substr(2) + ".a";
      const auto home = std::find_if(folders.begin(), folders.end(),
                                     [&](const fs::path& in) { return fs::exists(in / name); });
      if (home == folders.end()) throw GraderFault("the compiler's " + name + " is missing");
      words.push_back(fs::canonical(*home / name));
    } else {
      words.push_back(word->starts_with('/') ? fs::canonical(*word).string() : *word);
    }
  }
  return words;
}

// A program, and the shared libraries that the loader says it needs.
void add_program(const std::string& program, std::set<fs::path>& paths) {
  paths.insert(program);
  for (const std::string& line : split_lines(output_of({program}, {"LD_TRACE_LOADED_OBJECTS=1"}))) {
    const std::size_t start = line.find('/');
    if (start != std::string::npos) paths.insert(line.substr(start, line.rfind(" (") - start));
  }
}

// The system's files are known by size and time, as an upgrade replaces them. Ours are read.
std::string fingerprint_of(const Toolchain& tools) {
  std::ostringstream facts;
  for (const Words& words : {tools.compile, tools.assemble, tools.link}) {
    for (const std::string& word : words) facts << word << '\n';
  }
  for (const fs::path& path : tools.readable) {
    struct stat status {};
    stat(path.c_str(), &status);
    facts << path << status.st_size << ' ' << status.st_mtime << '\n';
  }
  std::set<fs::path> ours{prelude_file("guard.hpp"), prelude_file("exports.map"),
                          prelude_file("common.hpp"), prelude_file("portable.hpp"),
                          prelude_file("missing/format")};
  for (const fs::path& path : fs::recursive_directory_iterator(handout_headers())) {
    ours.insert(path);
  }
  for (const fs::path& path : ours) {
    if (fs::is_regular_file(path)) facts << path << read_file(path);
  }
  return digest({facts.str()});
}

Toolchain find_toolchain() try {
  Toolchain tools{compile_command(), assemble_command(), link_command(), {configured::addr2line}};
  std::set<fs::path> paths{handout_headers(), library_dir() / "prelude"};
  for (const Words& words : {tools.compile, tools.assemble, tools.link, tools.addr2line}) {
    add_program(words.front(), paths);
  }
  for (const std::string& word : tools.link) {
    if (word.starts_with('/')) paths.insert(word);
  }
  for (const std::string& folder : split_at(';', configured::include_folders)) {
    add_headers_in(folder, paths);
  }
  add_prerequisites(read_file(prelude_file("standard_library.d")), paths);
  add_link_targets(paths);
  if (fs::exists("/etc/ld.so.cache")) paths.insert("/etc/ld.so.cache");
  tools.readable.assign(paths.begin(), paths.end());
  tools.fingerprint = fingerprint_of(tools);
  return tools;
} catch (const std::runtime_error& error) {
  throw GraderFault(std::string("cannot use the compiler: ") + error.what());
}

}  // namespace

const Toolchain& toolchain() {
  static const Toolchain tools = find_toolchain();
  return tools;
}

const ToolSandbox& toolchain_sandbox(bool confined) {
  if (!confined) {
    static const ToolSandbox open(ToolSandbox::Method::none, {});
    return open;
  }
  static const ToolSandbox closed(ToolSandbox::available_method(), toolchain().readable);
  return closed;
}

std::string compiler_program() { return configured::compiler; }

Words processor_flags() { return split_at(';', configured::processor_flags); }

std::string compiler_version() {
  return "g++ " + trim(output_of({configured::compiler, "-dumpfullversion"}, {}));
}

fs::path handout_headers() { return data_dir() / "handout/include"; }

fs::path prelude_file(const std::string& name) { return library_dir() / "prelude" / name; }

}  // namespace grader
