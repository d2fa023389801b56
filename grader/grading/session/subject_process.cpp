#include "session/subject_process.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <csignal>

#include "sandbox/subject_confinement.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Sealed, so that one check's process cannot change what the next one loads.
Descriptor sealed_file(const std::string& bytes) {
  Descriptor file(memfd_create("solution", MFD_CLOEXEC | MFD_ALLOW_SEALING));
  if (!file || !write_all(file.get(), bytes) ||
      fcntl(file.get(), F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK) != 0) {
    throw_system_fault("hold the built exercise in memory");
  }
  return file;
}

[[noreturn]] void become_subject(const std::vector<int>& descriptors, bool keeps_histories,
                                 const std::vector<std::string>& words) {
  // Out of the terminal's reach: Ctrl-C must not look like a crash of the solution.
  setsid();
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  use_descriptors(descriptors);
  prepare_subject_exec();
  become_program(words, subject_environment(keeps_histories));
}

}  // namespace

SubjectProcess::SubjectProcess(const std::string& library, const Limits& limits, bool confined,
                               int block_page, bool keeps_histories)
    : output_(memory_file()) {
  fcntl(output_.get(), F_SETFL, O_APPEND);
  const Descriptor file = sealed_file(library);
  auto [ours, theirs] = socket_pair(SOCK_SEQPACKET);
  const std::vector<std::string> words{library_dir() / "hashlab-subject",
                                       confined ? "confined" : "unconfined",
                                       std::to_string(std::uint64_t{limits.output_mb} << 20)};
  process_.emplace("hashlab-subject", [&, socket = theirs.get()] {
    become_subject({file.get(), output_.get(), output_.get(), socket, block_page}, keeps_histories,
                   words);
  });
  control_ = std::move(ours);
  // A sanitizer that cannot start may loop for ever.
  const timeval patience{.tv_sec = 30};
  setsockopt(control_.get(), SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
}

SubjectProcess::Child SubjectProcess::fork_child() {
  auto [ours, theirs] = socket_pair(SOCK_STREAM);
  // Chosen again for each child, so that no worker stays on a busy core while another is idle.
  core_.emplace(process_->id());
  // If it fails the subject has gone, and await_number() says why.
  send_descriptor(control_.get(), theirs.get());
  const pid_t child = await_number();
  if (child <= 0) throw GraderFault("hashlab-subject cannot fork");
  return {child, std::move(ours)};
}

int SubjectProcess::end_child() {
  core_.reset();
  send(control_.get(), "", 1, MSG_NOSIGNAL);
  return await_number();
}

int SubjectProcess::await_number() const {
  int number = 0;
  ssize_t count = 0;
  while ((count = recv(control_.get(), &number, sizeof number, 0)) < 0 && errno == EINTR) continue;
  if (count != sizeof number) {
    throw GraderFault("hashlab-subject does not answer: " + printable(trim(output_tail())));
  }
  return number;
}

std::string SubjectProcess::output_tail() const {
  constexpr off_t most_bytes = 2048;
  std::string tail(most_bytes, '\0');
  const off_t size = lseek(output_.get(), 0, SEEK_END);
  const ssize_t count =
      pread(output_.get(), tail.data(), tail.size(), size - std::min(size, most_bytes));
  tail.resize(count > 0 ? static_cast<std::size_t>(count) : 0);
  return tail;
}

void SubjectProcess::discard_output() const {
  if (ftruncate(output_.get(), 0) != 0) throw_system_fault("discard a solution's output");
}

}  // namespace grader
