#include "intake/zip_writer.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <ctime>
#include <utility>

#include "intake/utf8_names.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// In the past everywhere, so that no build tool sees a file from the future.
constexpr std::time_t entry_time = 1'704'110'400;  // 2024-01-01 12:00 UTC

la_ssize_t append_block(archive*, void* bytes, const void* block, std::size_t size) {
  static_cast<std::string*>(bytes)->append(static_cast<const char*>(block), size);
  return static_cast<la_ssize_t>(size);
}

}  // namespace

ZipWriter::ZipWriter(ByteSink sink, ZipMethod method)
    : sink_(std::move(sink)), zip_(archive_write_new(), archive_write_free) {
  require(archive_write_set_format_zip(zip_.get()) == ARCHIVE_OK);
  if (method == ZipMethod::store) {
    require(archive_write_zip_set_compression_store(zip_.get()) == ARCHIVE_OK);
  }
  require(archive_write_set_bytes_in_last_block(zip_.get(), 1) == ARCHIVE_OK);
  require(archive_write_open(zip_.get(), &pending_, nullptr, append_block, nullptr) == ARCHIVE_OK);
}

void ZipWriter::add(const FileEntry& file) {
  const Utf8Names names;
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                       archive_entry_free);
  const auto size = static_cast<la_int64_t>(file.bytes.size());
  archive_entry_set_pathname(entry.get(), file.path.c_str());
  archive_entry_set_filetype(entry.get(), AE_IFREG);
  archive_entry_set_perm(entry.get(), file.executable ? 0755 : 0644);
  archive_entry_set_mtime(entry.get(), entry_time, 0);
  archive_entry_set_size(entry.get(), size);
  require(archive_write_header(zip_.get(), entry.get()) == ARCHIVE_OK);
  require(archive_write_data(zip_.get(), file.bytes.data(), file.bytes.size()) == size);
  sink_(std::exchange(pending_, {}));
}

void ZipWriter::finish() {
  require(archive_write_close(zip_.get()) == ARCHIVE_OK);
  sink_(std::exchange(pending_, {}));
}

void ZipWriter::require(bool done) const {
  if (done) return;
  const char* cause = archive_error_string(zip_.get());
  throw GraderFault(std::string("cannot write a zip: ") + (cause != nullptr ? cause : "no memory"));
}

std::string make_zip(const std::vector<FileEntry>& files, ZipMethod method) {
  std::string bytes;
  ZipWriter zip([&](std::string_view piece) { bytes += piece; }, method);
  for (const FileEntry& file : files) zip.add(file);
  zip.finish();
  return bytes;
}

}  // namespace grader
