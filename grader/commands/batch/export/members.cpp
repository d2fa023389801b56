#include "batch/export/members.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "support/text.hpp"

namespace grader {
namespace {

// As Moodle writes a group's name in a folder's.
std::string as_folder_name(const std::string& name) {
  std::string kept = name;
  std::ranges::replace(kept, '_', ' ');
  std::erase_if(kept, [](char letter) {
    return std::string_view("&<>\"`|':\\/").find(letter) != std::string_view::npos;
  });
  return trim(kept);
}

// Platforms drop spaces and punctuation from file names, which can make two names alike.
const Group* group_called(const std::string& name, const std::vector<Group>& groups,
                          Platform platform) {
  const auto as_written = [&](const std::string& text) {
    return platform == Platform::moodle ? as_folder_name(text) : text;
  };
  std::vector<const Group*> same;
  std::vector<const Group*> folded_alike;
  std::vector<const Group*> alike;
  for (const Group& group : groups) {
    if (as_written(group.name) == name) same.push_back(&group);
    if (folded(as_written(group.name)) == folded(name)) folded_alike.push_back(&group);
    if (squashed(group.name) == squashed(name)) alike.push_back(&group);
  }
  for (const auto& found : {same, folded_alike, alike}) {
    if (!found.empty()) return found.size() == 1 ? found[0] : nullptr;
  }
  return nullptr;
}

using UploadsByGroup = std::map<const Group*, std::set<Upload*>>;

// Moodle numbers groups as it numbers participants, so an unknown group must not keep its id.
void disown_group_numbers(ClassExport& exported, const std::vector<Group>& groups,
                          bool groups_handed_in) {
  std::map<std::string, std::string> names;
  for (const Group& group : groups) {
    for (const Student& member : group.members) names[id_key(member.id)] = member.name;
  }
  for (Upload& upload : exported.uploads) {
    for (Student& owner : upload.students) {
      const std::string& listed = names[id_key(owner.id)];
      if (groups_handed_in ? name_words(owner.name) == name_words(listed)
                           : !names_clash(owner.name, listed)) {
        continue;
      }
      owner.id = "group-" + owner.id;
      upload.concerns.push_back("'" + owner.name + "' is not plainly one of the sheet's groups.");
    }
  }
}

// Takes their students away, as the name and id were the group's.
UploadsByGroup uploads_named_after_groups(ClassExport& exported, const std::vector<Group>& groups) {
  UploadsByGroup named;
  if (exported.platform == Platform::gradescope || groups.empty()) return named;
  for (Upload& upload : exported.uploads) {
    const Student& owner = upload.students[0];
    const bool has_both = exported.platform == Platform::brightspace && !owner.aliases.empty();
    const Group* const group =
        group_called(has_both ? owner.aliases[0] : owner.name, groups, exported.platform);
    if (group != nullptr) named[group].insert(&upload);
  }
  const bool groups_handed_in = !named.empty();
  // Nothing says which of two uploads of one name is the group's.
  std::erase_if(named, [](const auto& each) { return each.second.size() > 1; });
  for (const auto& [group, uploads] : named) (*uploads.begin())->students.clear();
  if (exported.platform == Platform::moodle)
    disown_group_numbers(exported, groups, groups_handed_in);
  return named;
}

// The sheet's id for each submitter, where the export has another.
std::map<std::string, Upload*> uploads_by_id(ClassExport& exported,
                                             const std::vector<Group>& groups) {
  std::map<std::string, Upload*> uploads;
  std::multimap<std::vector<std::string>, std::string> ids_by_name;
  for (const Group& group : groups) {
    for (const Student& member : group.members)
      ids_by_name.emplace(name_words(member.name), member.id);
  }
  for (Upload& upload : exported.uploads) {
    for (const Student& student : upload.students) {
      uploads[id_key(student.id)] = &upload;
      if (!student.email.empty()) uploads[id_key(student.email)] = &upload;
      const std::vector<std::string> words = name_words(student.name);
      if (exported.platform == Platform::brightspace && ids_by_name.count(words) == 1) {
        uploads[id_key(ids_by_name.find(words)->second)] = &upload;
      }
    }
  }
  return uploads;
}

}  // namespace

void add_group_members(ClassExport& exported, const std::vector<Group>& groups) {
  UploadsByGroup uploads_of = uploads_named_after_groups(exported, groups);
  const std::map<std::string, Upload*> own_upload = uploads_by_id(exported, groups);
  for (const Group& group : groups) {
    const bool is_named = uploads_of.contains(&group);
    std::set<Upload*>& uploads = uploads_of[&group];
    std::vector<Student> others;
    for (const Student& member : group.members) {
      const auto own = own_upload.find(id_key(member.id));
      if (own == own_upload.end()) others.push_back(member);
      if (own != own_upload.end() && !is_named) uploads.insert(own->second);
    }
    if (uploads.size() == 1) {
      std::vector<Student>& students = (*uploads.begin())->students;
      students.insert(students.end(), others.begin(), others.end());
      for (Student& student : students) student.group = group.name;
      if (students.empty()) students.push_back({group.name, group.name});
    } else if (uploads.empty()) {
      // A slip in one member's row makes such a group, so it must not pass in silence.
      exported.notes.push_back("The group " + group.name + " has no submission.");
    } else if (!others.empty()) {
      for (Upload* upload : uploads) {
        upload->concerns.push_back("The group " + group.name + " has several submissions, so its " +
                                   "members who made none have no score.");
      }
    }
  }
}

}  // namespace grader
