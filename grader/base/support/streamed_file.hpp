#pragma once

#include <functional>
#include <string_view>

#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace grader {

// Takes the next piece of an output that is too large to hold in memory.
using ByteSink = std::function<void(std::string_view)>;

// Replaces a file atomically: the bytes go piece by piece to a draft, which is then renamed. The
// folder must exist. Every function throws InputError if the file cannot be written.
class StreamedFile {
 public:
  explicit StreamedFile(fs::path path);
  StreamedFile(const StreamedFile&) = delete;
  StreamedFile& operator=(const StreamedFile&) = delete;
  ~StreamedFile();

  void append(std::string_view bytes) const;
  // Until this is called, any old file stays as it is.
  void commit() const;

 private:
  [[noreturn]] void fail() const;

  fs::path path_;
  fs::path draft_;
  Descriptor file_;
};

}  // namespace grader
