#include "gradebook/groups.hpp"

#include <map>

#include "support/text.hpp"

namespace grader {

std::vector<Group> read_groups(const Roster& roster, const std::vector<Student>& submitters) {
  const std::optional<Worksheet>& worksheet = roster.worksheet();
  const std::optional<std::size_t> group_column =
      worksheet && worksheet->group ? worksheet->group
                                    : roster.sheet().column({"group_name", "Group"});
  if (!group_column) return {};
  // Moodle's submitters are the groups, whose numbers say nothing about the sheet's.
  const std::size_t id_column = worksheet && roster.source() == Platform::moodle
                                    ? worksheet->id
                                    : roster.match(submitters).id_column;

  std::vector<Group> groups;
  std::map<std::string, std::size_t> by_name;
  for (const CsvRow& row : roster.sheet().rows()) {
    const std::string name = printable(row[*group_column]);
    const Student member = roster.person(row, id_column);
    // "-" is how people and platforms write "in no group".
    if (squashed(name).empty() || member.id.empty()) continue;
    // People type one group's name in several ways. Moodle does not.
    const auto [place, is_new] = by_name.emplace(worksheet ? name : folded(name), groups.size());
    if (is_new) groups.push_back({name, {}});
    groups[place->second].members.push_back(member);
  }
  return groups;
}

}  // namespace grader
