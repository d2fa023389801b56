#include "sandbox/privileges.hpp"

#include <fcntl.h>
#include <grp.h>
#include <linux/capability.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace grader {

void lower_limit(int resource, std::uint64_t limit) {
  rlimit bounds{};
  if (getrlimit(resource, &bounds) != 0) throw_system_fault("read a resource limit");
  bounds.rlim_cur = bounds.rlim_max = std::min<rlim_t>(bounds.rlim_max, limit);
  if (setrlimit(resource, &bounds) != 0) throw_system_fault("set a resource limit");
}

uid_t spare_user() {
  // Above Debian's accounts, and within the 65,536 ids of a rootless container.
  constexpr uid_t first = 61184;
  constexpr uid_t count = 4096;
  return first + static_cast<uid_t>(getpid()) % count;
}

bool become_user(uid_t user) {
  return setgroups(0, nullptr) == 0 && setresgid(user, user, user) == 0 &&
         setresuid(user, user, user) == 0;
}

void drop_capabilities(std::uint32_t kept) {
  __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
  std::array<__user_cap_data_struct, 2> sets{};
  if (syscall(SYS_capget, &header, sets.data()) != 0) throw_system_fault("read the capabilities");
  kept &= sets[0].permitted;
  sets = {{{kept, kept, 0}, {0, 0, 0}}};
  if (syscall(SYS_capset, &header, sets.data()) != 0) throw_system_fault("drop the capabilities");
}

void close_descriptors_from(int first) {
  if (syscall(SYS_close_range, first, ~0U, 0) == 0) return;
  // Before Linux 5.9. The lowest free number is always used, and hashlab holds few.
  constexpr int usual_limit = 1024;
  for (int descriptor = first; descriptor < usual_limit; ++descriptor) close(descriptor);
}

void volunteer_for_oom_killer() {
  const Descriptor score(open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC));
  if (score) write_all(score.get(), "1000");
}

}  // namespace grader
