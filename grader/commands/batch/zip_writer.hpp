#pragma once

#include <memory>
#include <string>

#include "batch/streamed_file.hpp"
#include "intake/archive.hpp"

struct archive;

namespace grader {

// Gives the sink the same bytes as make_zip() would return, but holds only one file at a time.
class ZipWriter {
 public:
  explicit ZipWriter(ByteSink sink);
  ZipWriter(const ZipWriter&) = delete;
  ZipWriter& operator=(const ZipWriter&) = delete;

  void add(const FileEntry& file);
  void finish();

 private:
  void require(bool done) const;

  ByteSink sink_;
  // libarchive writes here and not to the sink, whose exceptions must not pass through C code.
  std::string pending_;
  std::unique_ptr<archive, int (*)(archive*)> zip_;
};

}  // namespace grader
