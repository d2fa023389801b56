#pragma once

#include "intake/walk.hpp"

namespace grader {

using UploadWalk = std::function<void(const Visitors&)>;

// Visits what lies inside exactly `nesting` archives within an upload, as often as is needed. An
// archive's name is a folder in its members' paths.
class NestedWalk {
 public:
  // Errors call the upload `name`.
  NestedWalk(std::string name, UploadWalk walk, int nesting)
      : name_(std::move(name)), walk_(std::move(walk)), nesting_(nesting) {}

  // Throws InputError past a limit on one walk, or on all together.
  void run(const Visitors& visitors);

  // Throws "<name> <complaint>".
  [[noreturn]] void refuse(const std::string& complaint) const;

 private:
  Visitors at_depth(const Visitors& visitors, int nesting);
  bool admit(const std::string& path, const Visitors& visitors);
  void unpack(std::uint64_t bytes);
  void open(const Member& archive, const Visitors& visitors, int nesting);

  std::string name_;
  UploadWalk walk_;
  int nesting_;
  std::size_t entries_ = 0;
  std::uint64_t unpacked_ = 0;
  std::uint64_t held_ = 0;
  double effort_ = 0;  // of all walks; one that reaches a limit counts as 1
};

}  // namespace grader
