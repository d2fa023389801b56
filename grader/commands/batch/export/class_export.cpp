#include "batch/export/class_export.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <span>

#include "batch/export/layouts.hpp"
#include "batch/export/unpack.hpp"
#include "config/course.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

struct Layout {
  const char* name;
  Platform platform;
  Found (*read)(const Entries&, const KnownIds&);
};

// Canvas late, as the others' names can pass for its own. Anything is plain.
constexpr std::array<Layout, 6> layouts{
    {{"gradescope", Platform::gradescope, read_gradescope_layout},
     {"moodle", Platform::moodle, read_moodle_layout},
     {"blackboard", Platform::blackboard, read_blackboard_layout},
     {"brightspace", Platform::brightspace, read_brightspace_layout},
     {"canvas", Platform::canvas, read_canvas_layout},
     {"plain", Platform::other, read_plain_layout}}};

Entries entries_of(const fs::path& folder, const fs::path& output) {
  Entries entries;
  std::error_code error;
  for (const fs::path& entry : fs::directory_iterator(folder, error)) {
    std::error_code absent;
    if (!is_litter(entry) && !fs::equivalent(entry, output, absent)) {
      entries.push_back(entry);
    }
  }
  if (error) throw InputError("cannot read " + folder.string() + ": " + error.message());
  std::sort(entries.begin(), entries.end());
  return entries;
}

bool is_one_submission(const fs::path& folder) {
  const auto has = [&](const fs::path& file) {
    std::error_code error;
    return fs::exists(folder / file, error);
  };
  return std::any_of(known_exercises().begin(), known_exercises().end(), [&](const auto& exercise) {
    return has(exercise.file()) || has(exercise.name + ".cpp") ||
           (has("CMakeLists.txt") && has("student/" + exercise.file()));
  });
}

// How many entries the layout accounts for. None, unless that is half of what could be a
// submission, and each id has one name.
std::size_t entries_claimed(const Layout& layout, const Entries& entries) {
  const Found found = layout.read(entries, {});
  const std::size_t claimed = entries.size() - found.left_over.size();
  std::set<std::string> ids;
  for (const Upload& upload : found.uploads) ids.insert(upload.students[0].id);
  const bool ids_repeat =
      layout.platform == Platform::canvas && 2 * ids.size() <= found.uploads.size();
  const bool fits = !found.uploads.empty() && !ids_repeat &&
                    claimed >= read_plain_layout(found.left_over, {}).uploads.size();
  return fits ? claimed : 0;
}

// By the most entries, as one student's file may be named in another platform's way.
const Layout& recognise(const Entries& entries) {
  const Layout* best = &layouts.back();
  std::size_t most = 0;
  for (const Layout& layout : std::span(layouts).first(layouts.size() - 1)) {
    const std::size_t claimed = entries_claimed(layout, entries);
    if (claimed > most) best = &layout, most = claimed;
  }
  return *best;
}

// Goes down through folders that only wrap the class. Those round a class of one are not wrappers.
Entries class_entries(const fs::path& folder, const fs::path& output, Entries& passed_over) {
  Entries entries = entries_of(folder, output);
  if (&recognise(entries) != &layouts.back()) return entries;
  const std::vector<Upload> uploads = read_plain_layout(entries, {}).uploads;
  if (uploads.size() != 1) return entries;
  const fs::path& only = uploads[0].items[0].location;
  if (!fs::is_directory(fs::symlink_status(only)) || is_one_submission(only)) return entries;
  Entries inner = class_entries(only, output, passed_over);
  if (recognise(inner).read(inner, {}).uploads.empty()) return entries;
  std::ranges::remove_copy(entries, std::back_inserter(passed_over), only);
  return inner;
}

// Each is listed with the upload whose folder holds it, or else in the export's notes.
void note_omissions(const std::vector<Omission>& omissions, const fs::path& root,
                    ClassExport& exported) {
  if (omissions.empty()) return;
  std::map<std::string, Upload*> owners;
  for (Upload& upload : exported.uploads) {
    for (const UploadItem& item : upload.items) owners.emplace(item.location.native(), &upload);
  }
  for (const Omission& omission : omissions) {
    auto owner = owners.end();
    for (fs::path above = omission.path.parent_path();
         owner == owners.end() && above.has_relative_path(); above = above.parent_path()) {
      owner = owners.find(above.native());
    }
    (owner == owners.end() ? exported.notes : owner->second->concerns)
        .push_back(display_name(omission.path.lexically_relative(root).string()) +
                   " was not unpacked: " + omission.reason + ".");
  }
}

}  // namespace

std::vector<std::string> layout_names() {
  std::vector<std::string> names;
  names.reserve(layouts.size());
  for (const Layout& layout : layouts) names.emplace_back(layout.name);
  return names;
}

ClassExport::ClassExport(const fs::path& path, const std::optional<std::string>& layout_name,
                         const fs::path& output, const KnownIds& known) {
  std::error_code error;
  fs::path root = fs::canonical(path, error);
  if (error) throw InputError("cannot read " + path.string() + ": " + error.message());
  if (fs::equivalent(root, output, error)) {
    throw InputError("--out is the export itself; name another folder for the results");
  }
  std::vector<Omission> omissions;
  if (!fs::is_directory(root)) {
    if (!fs::is_regular_file(root)) {
      throw InputError(path.string() + " is neither a folder nor an archive");
    }
    root = unpacked_.emplace().path();
    omissions = unpack_export(path, root);
  }

  Entries beside_wrappers;
  const Entries entries = class_entries(root, output, beside_wrappers);
  const Layout& chosen =
      layout_name ? *std::find_if(layouts.begin(), layouts.end() - 1,
                                  [&](const Layout& each) { return each.name == *layout_name; })
                  : recognise(entries);
  if (!layout_name && &chosen == &layouts.back() && is_one_submission(root)) {
    throw InputError(path.string() + " looks like one submission: use 'hashlab grade'. If it is " +
                     "a class, add --layout plain");
  }
  Found found = chosen.read(entries, known);
  if (found.uploads.empty()) {
    throw InputError(path.string() + " holds no submission" +
                     (layout_name
                          ? " in the layout '" + *layout_name + "'"
                          : "; expected an export from Gradescope, Canvas, Moodle, "
                            "Blackboard or Brightspace, or a folder or archive for each student"));
  }
  layout = chosen.name;
  uploads = std::move(found.uploads);
  const bool is_anonymous = std::ranges::all_of(
      uploads, [](const Upload& upload) { return upload.return_prefix.starts_with("anon_"); });
  platform = is_anonymous ? Platform::anonymous_canvas : chosen.platform;
  found.left_over.insert(found.left_over.end(), beside_wrappers.begin(), beside_wrappers.end());
  for (const fs::path& entry : found.left_over) {
    notes.push_back(display_name(entry.filename().string()) + " is nobody's submission.");
  }
  note_omissions(omissions, root, *this);
}

std::vector<Student> ClassExport::students() const {
  std::vector<Student> all;
  for (const Upload& upload : uploads) {
    all.insert(all.end(), upload.students.begin(), upload.students.end());
  }
  return all;
}

}  // namespace grader
