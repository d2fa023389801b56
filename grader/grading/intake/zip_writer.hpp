#pragma once

#include <memory>
#include <string>

#include "intake/archive.hpp"
#include "support/streamed_file.hpp"

struct archive;

namespace grader {

// Writes the zip that make_zip() describes to a sink, and holds only one file at a time.
class ZipWriter {
 public:
  explicit ZipWriter(ByteSink sink, ZipMethod method = ZipMethod::deflate);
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
