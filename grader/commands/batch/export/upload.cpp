#include "batch/export/upload.hpp"

#include <unistd.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cstring>
#include <span>

#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

void require_plain_item(const fs::path& item) {
  const std::string name = display_name(item.filename().string());
  const fs::file_status status = fs::symlink_status(item);
  // It could point at another student's work.
  if (fs::is_symlink(status)) throw InputError(name + " is a symbolic link, and is not followed");
  if (fs::is_other(status)) throw InputError(name + " is neither a file nor a folder");
  if (access(item.c_str(), R_OK) != 0) {
    throw InputError("cannot read " + name + ": " + std::strerror(errno));
  }
}

// The reason is shown to the student, and must not change with the temporary folder.
Submission read_without_host_paths(const fs::path& path, const std::vector<ExerciseId>& exercises) {
  try {
    return read_submission(path, exercises);
  } catch (const InputError& error) {
    const std::string folder = path.parent_path().string() + "/";
    throw InputError(boost::algorithm::replace_all_copy(std::string(error.what()), folder, ""));
  }
}

// The items are the newest first.
Submission read_items(std::span<const UploadItem> items, const std::vector<ExerciseId>& exercises) {
  const UploadItem& first = items.front();
  if (items.size() == 1 && (first.own_name.empty() || is_archive_name(first.own_name))) {
    require_plain_item(first.location);
    return read_without_host_paths(first.location, exercises);
  }
  std::vector<Attachment> attachments;
  for (const UploadItem& item : items) {
    const std::string name =
        item.own_name.empty() ? item.location.filename().string() : item.own_name;
    attachments.push_back(
        {item.location, name, static_cast<std::size_t>(first.order - item.order)});
  }
  return read_attempt("submission", attachments, exercises);
}

bool give_same_sources(std::span<const UploadItem> items, const std::vector<ExerciseId>& exercises,
                       const Submission& whole) {
  try {
    const Submission part = read_items(items, exercises);
    return std::ranges::all_of(whole.solutions, [&](const auto& each) {
      return std::ranges::equal(each.second.files, part.solutions.at(each.first).files, {},
                                &SourceFile::text, &SourceFile::text);
    });
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

MergedUpload merge_upload(const Upload& upload, const std::vector<ExerciseId>& exercises) {
  if (upload.items.empty()) {
    throw InputError(upload.instead_of_files.empty()
                         ? "the export holds no file of this submission"
                         : "the submission is " + upload.instead_of_files + ", and has no file");
  }
  std::vector<UploadItem> items = upload.items;
  std::ranges::stable_sort(items, std::greater(), &UploadItem::order);
  MergedUpload merged{read_items(items, exercises), items.front().time};
  // An essay that follows the next day does not make the code late.
  for (auto older = items.begin(); older != items.end(); ++older) {
    if (older->time == merged.time) continue;
    if (!give_same_sources({older, items.end()}, exercises, merged.submission)) break;
    merged.time = older->time;
  }
  // It may have held newer work than that which was graded.
  std::ranges::copy_if(
      merged.submission.notes, std::back_inserter(merged.concerns),
      [](const auto& note) { return note.starts_with("An attachment was ignored"); });
  return merged;
}

std::string display_name(std::string_view bytes) {
  constexpr std::size_t longest = 300;
  std::string name = printable(to_utf8(bytes), longest);
  std::replace_if(
      name.begin(), name.end(), [](char letter) { return letter == '\n' || letter == '\t'; }, ' ');
  return trim(name);
}

}  // namespace grader
