#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "support/descriptor.hpp"
#include "tests/grading/confinement/host.hpp"

namespace grader {

// A folder laid out as Gradescope's is, with a secret that every user may read. Its submission has
// a sample from faulty/ for one exercise, and the model solution for one in another part.
class Trial {
 public:
  explicit Trial(const std::string& sample, Host host = Host::as_it_is);

  fs::path operator/(const fs::path& name) const { return folder_ / name; }

  // A macro for the sample.
  void define(const std::string& name, long value);
  // A key under `limits` in the assignment file.
  void limit(const std::string& key, int value);
  // The feedback level of the sample's exercise.
  void feedback(const std::string& level) { feedback_ = level; }

  ProgramResult run(std::vector<std::string> arguments);

  // Grades it, and expects what must hold whatever the sample does: a valid report that keeps the
  // secret, no marks for the sample, and full marks for the other part. Every check of the sample
  // must have that status, and some message those words.
  void expect_verdict(const std::string& status, const std::string& words = "");

  // All that the last run printed or reported.
  const std::string& said() const { return said_; }
  bool leaked() const { return said_.find(secret_) != std::string::npos; }

 private:
  void define(const std::string& name, const fs::path& path);

  TempDir folder_;
  std::string sample_;
  Host host_;
  std::string secret_;
  Descriptor secret_file_;
  std::string macros_;
  std::string limits_;
  std::string feedback_ = "reproduction";
  std::string said_;
};

// For what depends on the host's defences: runs on each kind that this machine can pretend to be.
class OnEveryHost : public testing::TestWithParam<Host> {
 protected:
  void SetUp() override;
};

}  // namespace grader
