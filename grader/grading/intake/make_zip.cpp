#include <archive.h>
#include <archive_entry.h>

#include <ctime>
#include <memory>

#include "intake/archive.hpp"
#include "intake/utf8_names.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// In the past everywhere, so that no build tool sees a file from the future.
constexpr std::time_t zip_time = 1'704'110'400;  // 2024-01-01 12:00 UTC

la_ssize_t append_to_string(archive*, void* bytes, const void* block, std::size_t size) {
  static_cast<std::string*>(bytes)->append(static_cast<const char*>(block), size);
  return static_cast<la_ssize_t>(size);
}

}  // namespace

std::string make_zip(const std::vector<FileEntry>& files, ZipMethod method) {
  const Utf8Names names;
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
  const auto require = [&](bool done) {
    if (done) return;
    const char* cause = archive_error_string(zip.get());
    throw GraderFault(std::string("cannot write a zip: ") +
                      (cause != nullptr ? cause : "no memory"));
  };
  require(archive_write_set_format_zip(zip.get()) == ARCHIVE_OK);
  if (method == ZipMethod::store) {
    require(archive_write_zip_set_compression_store(zip.get()) == ARCHIVE_OK);
  }
  require(archive_write_set_bytes_in_last_block(zip.get(), 1) == ARCHIVE_OK);
  require(archive_write_open(zip.get(), &bytes, nullptr, append_to_string, nullptr) == ARCHIVE_OK);

  for (const FileEntry& file : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    const auto size = static_cast<la_int64_t>(file.bytes.size());
    archive_entry_set_pathname(entry.get(), file.path.c_str());
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_entry_set_perm(entry.get(), file.executable ? 0755 : 0644);
    archive_entry_set_mtime(entry.get(), zip_time, 0);
    archive_entry_set_size(entry.get(), size);
    require(archive_write_header(zip.get(), entry.get()) == ARCHIVE_OK);
    require(archive_write_data(zip.get(), file.bytes.data(), file.bytes.size()) == size);
  }
  require(archive_write_close(zip.get()) == ARCHIVE_OK);
  return bytes;
}

}  // namespace grader
