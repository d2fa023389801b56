#include "sandbox/folder_remover.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include "sandbox/privileges.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

void remove_when_cut(int lifeline, const fs::path& folder) {
  // A signal to the whole process group is what it is here to outlive.
  setsid();
  dup2(lifeline, STDIN_FILENO);
  close_descriptors_from(STDIN_FILENO + 1);
  std::string nothing;
  read_all(STDIN_FILENO, nothing);
  std::error_code ignored;
  fs::remove_all(folder, ignored);
}

}  // namespace

FolderRemover::FolderRemover(const fs::path& folder) {
  auto [ours, theirs] = socket_pair(SOCK_STREAM);
  process_.emplace(
      "a process to clean up", [&, lifeline = theirs.get()] { remove_when_cut(lifeline, folder); },
      ChildProcess::Life::outlives_parent);
  lifeline_ = std::move(ours);
}

FolderRemover::~FolderRemover() {
  shutdown(lifeline_.get(), SHUT_RDWR);
  try {
    process_->wait();
  } catch (const GraderFault&) {
    // This is a forked copy of the owner, to which that process is no child.
  }
}

}  // namespace grader
