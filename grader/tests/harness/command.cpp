#include "tests/harness/command.hpp"

namespace grader {

fs::path hashlab_binary() { return fs::read_symlink("/proc/self/exe").replace_filename("hashlab"); }

ProgramResult run_hashlab(std::vector<std::string> arguments, const fs::path& directory) {
  arguments.insert(arguments.begin(), hashlab_binary());
  return run_program(arguments, directory);
}

}  // namespace grader
