#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <string>

#include "bulk/blocks.hpp"
#include "bulk/steps.hpp"
#include "sandbox/subject_confinement.hpp"
#include "subject/crash_report.hpp"
#include "subject/server.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "wire/control.hpp"

namespace grader {
namespace {

// With the name of a missing function as the student would write it.
std::string loader_error() {
  const std::string error = dlerror();
  const std::size_t name = error.rfind(' ') + 1;
  return error.substr(0, name) + demangled(error.c_str() + name);
}

BlockPage& shared_block_page() {
  const Descriptor file(BlockPage::descriptor);
  void* memory =
      mmap(nullptr, sizeof(BlockPage), PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0);
  if (memory == MAP_FAILED) throw_system_fault("share memory with the grader");
  return *static_cast<BlockPage*>(memory);
}

// The grader awaits two results before its first call: confined, and loaded.
[[noreturn]] void run_child(const SubjectConfinement& confinement, int channel, BlockPage& blocks) {
  dup2(channel, wire::subject_socket);
  const auto server = std::make_shared<Server>();
  wire::Peer::current() = server;
  try {
    confinement.enter();
  } catch (const std::exception& error) {
    server->give_up({.type = "error", .text = error.what()});
  }
  server->say_ready();

  prepare_crash_reports();
  // Global variables are made once, and may hold a large table of primes.
  set_step_budget(25 * usual_step_budget);
  void* library = dlopen(SubjectConfinement::library_path(), RTLD_NOW);
  if (library == nullptr) {
    server->give_up({.kind = wire::Thrown::Kind::unloadable, .text = loader_error()});
  }
  const link_map* map = nullptr;
  if (dlinfo(library, RTLD_DI_LINKMAP, static_cast<void*>(&map)) == 0)
    blocks.library_base = map->l_addr;
  confinement.seal();
  set_step_budget(usual_step_budget);
  server->say_ready();
  server->run();
}

void answer(int number) {
  if (send(wire::subject_socket, &number, sizeof number, MSG_NOSIGNAL) < 0) _exit(0);
}

}  // namespace
}  // namespace grader

int main(int count, char** words) {
  using namespace grader;
  if (count != 3) {
    std::fputs("hashlab-subject is a part of hashlab, and is not run by hand\n", stderr);
    return 2;
  }
  try {
    const SubjectConfinement confinement(words[1] != std::string("unconfined"),
                                         std::stoull(words[2]));
    BlockPage& blocks = shared_block_page();
    note_blocks_in(blocks);
    warm_up_unwinder();
    while (const Descriptor channel = receive_descriptor(wire::subject_socket)) {
      const pid_t child = fork();
      if (child == 0) run_child(confinement, channel.get(), blocks);
      // Only the child may hold it, or the grader would not see the child end.
      dup2(STDIN_FILENO, channel.get());
      answer(child);
      if (child < 0) return 1;

      char stop = 0;
      const bool more = recv(wire::subject_socket, &stop, 1, 0) == 1;
      kill(child, SIGKILL);
      int status = 0;
      waitpid(child, &status, 0);
      if (more) answer(status);
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
