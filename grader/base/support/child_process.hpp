#pragma once

// The one way in which hashlab starts a process and learns how it ended.

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

namespace grader {

struct ProcessEnd {
  int status = 0;  // as wait() gives it
  // Its own children are included.
  double cpu_seconds = 0;
  double peak_mb = 0;

  // 0 if it exited.
  int signal() const;
  // As a shell gives it: 128 plus the signal, if one ended it.
  int exit_status() const;
};

// A forked copy of this process. It is killed when this object goes, unless it has been waited for.
class ChildProcess {
 public:
  enum class Life { ends_with_parent, outlives_parent };

  // The child runs `work` and exits, with status 1 after an exception. Throws GraderFault, which
  // calls the child `name`.
  ChildProcess(std::string name, const std::function<void()>& work,
               Life life = Life::ends_with_parent);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  pid_t id() const { return id_; }
  void kill() const;
  // Call it once.
  ProcessEnd wait();

 private:
  std::string name_;
  pid_t id_;
};

// The rest is for a child.

// Has the kernel kill this process when its parent ends. A change of user undoes that.
void die_with(pid_t parent);

// Makes these its descriptors 0, 1, 2 and so on. Throws GraderFault.
void use_descriptors(std::vector<int> descriptors);

// Becomes that program. The first form searches the PATH and keeps the environment. Both throw
// GraderFault if they cannot.
[[noreturn]] void become_program(const std::vector<std::string>& words);
[[noreturn]] void become_program(const std::vector<std::string>& words,
                                 const std::vector<std::string>& environment);

}  // namespace grader
