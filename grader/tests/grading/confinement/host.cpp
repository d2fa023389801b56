#include "tests/grading/confinement/host.hpp"

#include <gtest/gtest.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "sandbox/bubblewrap.hpp"
#include "sandbox/file_broker.hpp"
#include "sandbox/landlock.hpp"
#include "sandbox/privileges.hpp"
#include "support/child_process.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

constexpr uid_t nobody = 65534;

bool changes_user(Host host) {
  return geteuid() == 0 && host != Host::as_it_is && host != Host::root_without_landlock;
}

// For good.
void pretend_to_be(Host host) {
  std::vector<const char*> refused;
  if (host != Host::as_it_is && host != Host::user_with_landlock) {
    refused.push_back("landlock_create_ruleset");
    if (host != Host::user_with_namespaces) refused.insert(refused.end(), {"unshare", "mount"});
    if (host == Host::user_with_nothing) refused.push_back("seccomp");
    const std::unique_ptr<void, void (*)(void*)> filter(seccomp_init(SCMP_ACT_ALLOW),
                                                        seccomp_release);
    for (const char* call : refused) {
      seccomp_rule_add(filter.get(), SCMP_ACT_ERRNO(ENOSYS), seccomp_syscall_resolve_name(call), 0);
    }
    if (seccomp_load(filter.get()) != 0) throw GraderFault("cannot refuse Landlock");
  }
  if (changes_user(host) && !become_user(nobody)) throw_system_fault("become another user");
}

// Another user may not be able to reach the build.
fs::path install_copy(const fs::path& prefix) {
  const auto copy = [&](const fs::path& from, const fs::path& to) {
    fs::create_directories((prefix / to).parent_path());
    fs::copy(from, prefix / to, fs::copy_options::recursive | fs::copy_options::skip_existing);
  };
  copy(hashlab_binary(), "bin/hashlab");
  for (const char* name : {"hashlab-subject", "bridges", "prelude"}) {
    copy(library_dir() / name, fs::path("lib/hashlab") / name);
  }
  for (const char* name :
       {"handout/include", "handout/cmake", "student", "reference", "grader/assignments"}) {
    copy(data_dir() / name, fs::path("share/hashlab") / name);
  }
  return prefix / "bin/hashlab";
}

void give_to_nobody(const fs::path& folder) {
  bool given = lchown(folder.c_str(), nobody, nobody) == 0;
  for (const fs::path& path : fs::recursive_directory_iterator(folder)) {
    given = lchown(path.c_str(), nobody, nobody) == 0 && given;
  }
  if (!given) throw_system_fault("give " + folder.string() + " to another user");
}

// Every orphan comes to this process, as it is a subreaper. One that was killed may take a moment.
bool orphans_end() {
  const auto deadline = Clock::now() + std::chrono::seconds(10);
  while (waitpid(-1, nullptr, WNOHANG) >= 0) {
    if (Clock::now() > deadline) return false;
    usleep(1000);
  }
  return true;
}

}  // namespace

bool can_be(Host host) {
  if (host == Host::root_without_landlock) return geteuid() == 0;
  if (host == Host::user_with_landlock) return landlock_version() > 0;
  if (host == Host::user_without_either) return FileBroker::is_supported();
  if (host != Host::user_with_namespaces) return true;
  ChildProcess trial("a trial of bubblewrap", [&] {
    pretend_to_be(host);
    _exit(bubblewrap_works() ? 0 : 1);
  });
  return trial.wait().status == 0;
}

ProgramResult run_hashlab_on(Host host, const fs::path& folder,
                             std::vector<std::string> arguments) {
  const fs::path scratch = folder / "tmp";
  fs::create_directory(scratch);
  // Shared where it can be, to compile the model solution once. No two samples have the same text.
  const fs::path cache = changes_user(host)
                             ? folder / "cache"
                             : hashlab_binary().parent_path() / "../confinement-cache";
  arguments.insert(arguments.begin(),
                   {"env", "TMPDIR=" + scratch.string(), "HASHLAB_CACHE_DIR=" + cache.string(),
                    changes_user(host) ? install_copy(folder / "installed") : hashlab_binary()});
  if (changes_user(host)) give_to_nobody(folder);

  // In a process of its own, as neither the filter nor the change of user can be undone.
  std::vector<std::string> parts;
  Tasks task{.count = 1};
  task.run = [&](std::size_t, const Tasks::Send& send) {
    pretend_to_be(host);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    const ProgramResult result = run_program(arguments, folder);
    if (!orphans_end()) throw GraderFault("a process was left behind");
    for (const std::string& part : {std::to_string(result.status), result.out, result.err}) {
      send(part);
    }
  };
  task.receive = [&](std::size_t, const std::string& part) { parts.push_back(part); };
  task.finish = [](std::size_t, const std::string& failure) {
    if (!failure.empty()) throw GraderFault(failure);
  };
  run_tasks(task);
  EXPECT_TRUE(fs::is_empty(scratch)) << "a temporary file was left behind";
  return {std::stoi(parts.at(0)), parts.at(1), parts.at(2)};
}

}  // namespace grader
