#include "gradebook/groups.hpp"

#include <map>

#include "support/text.hpp"

namespace grader {

std::vector<Group> read_groups(const Sheet& sheet, const std::vector<std::string>& id_headings,
                               const std::vector<Student>& submitters) {
  const std::optional<std::size_t> group_column = sheet.column({"group_name", "Group"});
  if (!group_column) return {};
  const std::size_t id_column = match_rows(sheet, id_headings, submitters).id_column;

  std::vector<Group> groups;
  std::map<std::string, std::size_t> by_name;
  for (const CsvRow& row : sheet.rows()) {
    const std::string name = printable(row[*group_column]);
    const Student member = student_in(sheet, row, id_column);
    // "-" is how people and platforms write "in no group".
    if (squashed(name).empty() || member.id.empty()) continue;
    const auto [place, is_new] = by_name.emplace(lower_case(name), groups.size());
    if (is_new) groups.push_back({name, {}});
    groups[place->second].members.push_back(member);
  }
  return groups;
}

}  // namespace grader
