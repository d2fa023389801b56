#include "support/streamed_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <string>
#include <utility>

#include "support/digest.hpp"
#include "support/errors.hpp"

namespace grader {

StreamedFile::StreamedFile(fs::path path)
    : path_(std::move(path)),
      draft_(path_.parent_path() / (".draft-" + random_hex(8))),
      file_(open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) {
  if (!file_) fail();
}

StreamedFile::~StreamedFile() { unlink(draft_.c_str()); }

void StreamedFile::append(std::string_view bytes) const {
  if (!write_all(file_.get(), bytes)) fail();
}

void StreamedFile::commit() const {
  if (std::rename(draft_.c_str(), path_.c_str()) != 0) fail();
}

void StreamedFile::fail() const {
  const std::string cause = std::strerror(errno);
  throw InputError("cannot write " + path_.string() + ": " + cause);
}

}  // namespace grader
