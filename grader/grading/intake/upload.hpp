#pragma once

#include "intake/listing.hpp"
#include "intake/submission.hpp"

namespace grader {

// One student's files, wherever they are kept.
struct UploadSource {
  std::string name;  // for errors
  UploadWalk walk;
  // Of several attachments, by the first name in a path. 0 is the newest.
  std::map<std::string, std::size_t> ages = {};
};

struct UploadedFile : SourceFile {
  enum class Flaw { none, lfs_pointer, oversized, unreadable };

  Flaw flaw = Flaw::none;
  std::string problem = {};  // the flaw, in words for the student
};

// The files that lie inside exactly `nesting` archives within an upload. A file is read when it
// is asked for, so one that no exercise needs costs nothing. Throws InputError past a limit.
class UploadedCode {
 public:
  UploadedCode(const UploadSource& source, int nesting, const std::vector<ExerciseId>& exercises);

  const UploadListing& listing() const { return listing_; }

  // Null if there is none. It is found among the clutter too.
  const UploadedFile* at(const std::string& path);

  // Nothing unless it was read along with the listing. It counts towards no limit.
  std::optional<SourceFile> glance_at(const std::string& path) const;

  // The listed paths that have the same name_key as this name.
  std::vector<std::string> named_like(const std::string& name) const;

  std::size_t age_of(const std::string& path) const;

 private:
  std::optional<UploadedFile> load(const std::string& path);
  std::optional<UploadedFile> walk_to(const std::string& path);
  UploadedFile decoded(const std::string& path, const std::string& bytes);

  const UploadSource& source_;
  NestedWalk walk_;
  UploadListing listing_;
  std::multimap<std::string, std::string> by_key_;
  std::map<std::string, std::optional<UploadedFile>> loaded_;
  std::uint64_t loaded_bytes_ = 0;
};

}  // namespace grader
