#pragma once

#include <memory>
#include <optional>

#include "checking/failure.hpp"
#include "session/block_log.hpp"
#include "session/subject_process.hpp"

namespace grader {

class ChildConversation;

// While it lives, the handout's functions call into this built exercise.
class Session {
 public:
  Session(std::string library, const Limits& limits, bool confined);
  ~Session();

  // Ends the student's process and starts a fresh one. Throws GraderFault if it cannot be
  // confined. If the student's code cannot be loaded, that is the pending failure, and every call
  // fails.
  void restart();

  std::optional<Failure> pending_failure() const;
  std::optional<Failure> last_exception() const;

  // What has run since it was last asked, also in processes that have ended.
  std::vector<BlockCount> take_blocks() { return blocks_.take(); }

 private:
  void stop();

  std::string library_;
  Limits limits_;
  bool confined_;
  bool keeps_histories_ = false;
  BlockLog blocks_;
  std::optional<SubjectProcess> subject_;
  double call_seconds_;
  std::shared_ptr<ChildConversation> child_;
};

}  // namespace grader
