#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "support/files.hpp"

namespace grader {

// Built libraries and their verdicts, by the digest of all that went into them. Those used longest
// ago make room for new ones. It only saves time, so a cache that cannot be used is no error.
class BuildCache {
 public:
  // In $HASHLAB_CACHE_DIR, $XDG_CACHE_HOME/hashlab or ~/.cache/hashlab.
  BuildCache();
  BuildCache(const fs::path& home, std::uint64_t capacity_bytes);

  std::optional<std::string> find(const std::string& key) const;
  void store(const std::string& key, const std::string& bytes) const;

  // Empty if there is none that is ours alone to write.
  const fs::path& folder() const { return folder_; }

 private:
  fs::path entry(const std::string& key) const;

  fs::path folder_;
  std::uint64_t shelf_bytes_;
};

}  // namespace grader
