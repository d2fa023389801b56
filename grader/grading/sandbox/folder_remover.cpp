#include "sandbox/folder_remover.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include "sandbox/privileges.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

void remove_when_closed(int channel, const fs::path& folder) {
  // It must survive a signal to the whole process group.
  setsid();
  dup2(channel, STDIN_FILENO);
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
      "a process to clean up", [&, channel = theirs.get()] { remove_when_closed(channel, folder); },
      ChildProcess::Life::outlives_parent);
  channel_ = std::move(ours);
}

FolderRemover::~FolderRemover() {
  shutdown(channel_.get(), SHUT_RDWR);
  try {
    process_->wait();
  } catch (const GraderFault&) {
    // This is a forked copy of the owner, to which that process is no child.
  }
}

}  // namespace grader
