#include "compile/cache.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <vector>

#include "support/digest.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// The number is the version of the format: an entry is digest(key, bytes), then the bytes.
constexpr const char* cache_name = "builds-1";
constexpr std::uint64_t usual_capacity = 256 << 20;
// One for each first digit of a key, so that making room looks at few files.
constexpr std::uint64_t shelves = 16;

fs::path cache_home() {
  for (const auto& [variable, below] : {std::pair{"HASHLAB_CACHE_DIR", ""},
                                        {"XDG_CACHE_HOME", "hashlab"},
                                        {"HOME", ".cache/hashlab"}}) {
    const char* value = std::getenv(variable);
    if (value != nullptr && *value != '\0') return fs::path(value) / below;
  }
  return {};
}

void make_room(const fs::path& shelf, std::uint64_t allowed_bytes) {
  std::vector<std::tuple<fs::file_time_type, std::uint64_t, fs::path>> entries;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(shelf, error)) {
    const std::uint64_t size = entry.file_size(error);
    if (!error) entries.emplace_back(entry.last_write_time(error), size, entry.path());
  }
  std::sort(entries.rbegin(), entries.rend());
  std::uint64_t total = 0;
  for (const auto& [used, size, path] : entries) {
    total += size;
    if (total > allowed_bytes) fs::remove(path, error);
  }
}

}  // namespace

BuildCache::BuildCache() : BuildCache(cache_home(), usual_capacity) {}

BuildCache::BuildCache(const fs::path& home, std::uint64_t capacity_bytes)
    : shelf_bytes_(capacity_bytes / shelves) {
  if (home.empty()) return;
  const fs::path wanted = home / cache_name;
  std::error_code ignored;
  fs::create_directories(home, ignored);
  mkdir(wanted.c_str(), 0700);
  struct stat status {};
  if (lstat(wanted.c_str(), &status) == 0 && S_ISDIR(status.st_mode) &&
      status.st_uid == geteuid() && (status.st_mode & (S_IWGRP | S_IWOTH)) == 0) {
    folder_ = wanted;
  }
}

fs::path BuildCache::entry(const std::string& key) const {
  return folder_ / key.substr(0, 1) / key;
}

std::optional<std::string> BuildCache::find(const std::string& key) const try {
  if (folder_.empty()) return std::nullopt;
  const std::string stored = read_file(entry(key));
  std::string bytes = stored.substr(std::min(stored.size(), digest({}).size()));
  if (!stored.starts_with(digest({key, bytes}))) return std::nullopt;
  std::error_code ignored;
  fs::last_write_time(entry(key), fs::file_time_type::clock::now(), ignored);
  return bytes;
} catch (const InputError&) {
  return std::nullopt;
}

void BuildCache::store(const std::string& key, const std::string& bytes) const try {
  // One outsized entry must not push out everyone else's.
  if (folder_.empty() || bytes.size() > shelf_bytes_ / 4) return;
  write_file(entry(key), digest({key, bytes}) + bytes);
  make_room(entry(key).parent_path(), shelf_bytes_);
} catch (const InputError&) {
  return;
}

}  // namespace grader
