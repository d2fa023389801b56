#include "sandbox/file_broker.hpp"

#include <fcntl.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <climits>
#include <system_error>

#include "sandbox/syscall_filter.hpp"
#include "support/child_process.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

[[noreturn]] void refuse_call(int code) { throw std::system_error(code, std::generic_category()); }

std::string text_at(pid_t process, std::uint64_t address) {
  const std::string memory = "/proc/" + std::to_string(process) + "/mem";
  const Descriptor file(open(memory.c_str(), O_RDONLY | O_CLOEXEC));
  std::string text(PATH_MAX, '\0');
  if (!file || pread(file.get(), text.data(), text.size(), static_cast<off_t>(address)) <= 0) {
    refuse_call(EPERM);
  }
  const std::size_t end = text.find('\0');
  if (end == std::string::npos) refuse_call(ENAMETOOLONG);
  return text.substr(0, end);
}

}  // namespace

bool FileBroker::is_supported() {
  ChildProcess trial("a trial of seccomp", [] {
    try {
      const Descriptor listener = SyscallFilter::for_broker().install_with_listener();
      // No call has this id, but only a kernel that can hand over descriptors gets as far as that.
      seccomp_notif_addfd handover{.srcfd = static_cast<std::uint32_t>(listener.get())};
      if (ioctl(listener.get(), SECCOMP_IOCTL_NOTIF_ADDFD, &handover) < 0 && errno == ENOENT)
        return;
    } catch (const GraderFault&) {
      // The exit status reports it.
    }
    _exit(1);
  });
  return trial.wait().status == 0;
}

FileBroker::FileBroker(const std::set<fs::path>& readable, const fs::path& writable,
                       fs::path working)
    : readable_(readable), writable_{fs::canonical(writable)}, working_(std::move(working)) {}

void FileBroker::attach(int socket) {
  const Descriptor listener = SyscallFilter::for_broker().install_with_listener();
  if (!send_descriptor(socket, listener.get())) throw_system_fault("pass on the seccomp listener");
}

void FileBroker::accept(int socket) {
  char first = 1;
  while (recv(socket, &first, 1, MSG_PEEK) < 0 && errno == EINTR) continue;
  if (first == 0) listener_ = receive_descriptor(socket);
}

fs::path FileBroker::allowed_path(const fs::path& name, bool writes) const {
  const fs::path whole = working_ / name;
  // A tool can make no link or folder, so what this finds stays true until the file is opened.
  fs::path real = writes && !fs::exists(fs::symlink_status(whole))
                      ? fs::canonical(whole.parent_path()) / whole.filename()
                      : fs::canonical(whole);
  // The compiler passes over a folder that has a header's name, as it does over a missing file.
  if (fs::is_directory(real)) refuse_call(ENOENT);
  if (!is_within(real, writable_) && (writes || !is_within(real, readable_))) refuse_call(EACCES);
  return real;
}

seccomp_notif_resp FileBroker::answer_to(const seccomp_notif& request) {
  const int call = request.data.nr;
  if (call == SCMP_SYS(execve)) {
    // The first is hashlab's own, which starts the tool.
    if (std::exchange(has_started_, true)) refuse_call(EACCES);
    return {.id = request.id, .flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE};
  }
  const auto* argument = request.data.args;
  const bool names_a_folder = call == SCMP_SYS(openat) || call == SCMP_SYS(unlinkat);
  if (names_a_folder && static_cast<int>(*argument++) != AT_FDCWD) refuse_call(EACCES);
  const fs::path name = text_at(static_cast<pid_t>(request.pid), argument[0]);
  if (call == SCMP_SYS(unlink) || call == SCMP_SYS(unlinkat)) {
    if (unlink(allowed_path(name, true).c_str()) != 0) refuse_call(errno);
    return {.id = request.id};
  }

  const int flags =
      static_cast<int>(argument[1]) & (O_ACCMODE | O_CREAT | O_TRUNC | O_EXCL | O_APPEND);
  const fs::path path = allowed_path(name, flags != O_RDONLY);
  const Descriptor file(open(path.c_str(), flags | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0600));
  if (!file) refuse_call(errno);
  seccomp_notif_addfd handover{.id = request.id, .srcfd = static_cast<std::uint32_t>(file.get())};
  const int number = ioctl(listener_.get(), SECCOMP_IOCTL_NOTIF_ADDFD, &handover);
  if (number < 0) refuse_call(errno);
  return {.id = request.id, .val = number};
}

void FileBroker::answer_one_call() {
  seccomp_notif request{};
  // This and the answer fail only if the tool has been killed meanwhile.
  if (ioctl(listener_.get(), SECCOMP_IOCTL_NOTIF_RECV, &request) != 0) return;
  seccomp_notif_resp answer{.id = request.id};
  try {
    answer = answer_to(request);
  } catch (const std::system_error& error) {
    answer.error = -error.code().value();
  }
  while (ioctl(listener_.get(), SECCOMP_IOCTL_NOTIF_SEND, &answer) != 0 && errno == EINTR) continue;
}

}  // namespace grader
