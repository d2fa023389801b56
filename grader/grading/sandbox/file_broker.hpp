#pragma once

#include <linux/seccomp.h>

#include <set>

#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace grader {

// Opens files for one run of a tool, on a host with neither Landlock nor namespaces. Through
// seccomp's user notification, the kernel stops the tool at each open() and asks hashlab.
//
// hashlab resolves the path, checks it, opens the file itself and hands over the descriptor. The
// tool's own call never runs, so changing the path after the check would gain it nothing.
class FileBroker {
 public:
  // Whether the kernel can do that: Linux 5.9 or later.
  static bool is_supported();

  // `readable` holds real paths, without links, and must outlive the broker. The tool runs in
  // `working`, and may write anywhere in `writable`.
  FileBroker(const std::set<fs::path>& readable, const fs::path& writable, fs::path working);

  // In the tool's process, before exec(): sends hashlab the listener. Throws GraderFault.
  static void attach(int socket);

  // In hashlab: takes the listener, unless the tool's process sent something else.
  void accept(int socket);

  // To poll: it is readable while the tool waits for an answer.
  int listener() const { return listener_.get(); }

  void answer_one_call();

 private:
  // These two throw std::system_error, with the code that the tool is to get.
  fs::path allowed_path(const fs::path& name, bool writes) const;
  seccomp_notif_resp answer_to(const seccomp_notif& request);

  const std::set<fs::path>& readable_;
  std::set<fs::path> writable_;
  fs::path working_;
  Descriptor listener_;
  bool has_started_ = false;
};

}  // namespace grader
