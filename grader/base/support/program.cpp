#include "support/program.hpp"

#include <unistd.h>

#include "support/child_process.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

std::string printed_to(const Descriptor& file) {
  std::string bytes;
  lseek(file.get(), 0, SEEK_SET);
  if (!read_all(file.get(), bytes)) throw_system_fault("read what a program printed");
  return bytes;
}

}  // namespace

ProgramResult run_program(const std::vector<std::string>& words, const fs::path& folder) {
  const Descriptor in = memory_file();
  const Descriptor out = memory_file();
  const Descriptor err = memory_file();
  ChildProcess child(words.at(0), [&] {
    use_descriptors({in.get(), out.get(), err.get()});
    if (chdir(folder.c_str()) != 0) throw_system_fault("enter " + folder.string());
    try {
      become_program(words);
    } catch (const GraderFault& fault) {
      write_all(STDERR_FILENO, fault.what());
      _exit(ProgramResult::not_found);
    }
  });
  const int status = child.wait().exit_status();
  return {status, printed_to(out), printed_to(err)};
}

}  // namespace grader
