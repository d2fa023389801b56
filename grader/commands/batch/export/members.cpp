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
class GroupsByName {
 public:
  GroupsByName(const std::vector<Group>& groups, Platform platform) {
    for (const Group& group : groups) {
      const std::string written =
          platform == Platform::moodle ? as_folder_name(group.name) : group.name;
      same_[written].push_back(&group);
      folded_alike_[folded(written)].push_back(&group);
      alike_[squashed(group.name)].push_back(&group);
    }
  }

  // Null unless exactly one group fits best.
  const Group* find(const std::string& name) const {
    for (const auto& [index, key] :
         {std::pair(&same_, name), std::pair(&folded_alike_, folded(name)),
          std::pair(&alike_, squashed(name))}) {
      const auto found = index->find(key);
      if (found != index->end()) return found->second.size() == 1 ? found->second[0] : nullptr;
    }
    return nullptr;
  }

 private:
  using Index = std::map<std::string, std::vector<const Group*>>;

  Index same_;
  Index folded_alike_;
  Index alike_;
};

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
  const GroupsByName by_name(groups, exported.platform);
  for (Upload& upload : exported.uploads) {
    const Student& owner = upload.students[0];
    const bool has_both = exported.platform == Platform::brightspace && !owner.aliases.empty();
    const Group* const group = by_name.find(has_both ? owner.aliases[0] : owner.name);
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
