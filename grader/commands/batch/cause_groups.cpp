#include "batch/cause_groups.hpp"

#include <algorithm>
#include <map>

namespace grader {

std::vector<CauseGroup> group_by_first_cause(const ClassResults& results) {
  std::map<std::string, CauseGroup> by_key;
  std::map<std::string, std::map<std::string, int>> headings;
  for (std::size_t student = 0; student < results.students.size(); ++student) {
    for (const FirstCause* shared : results.students[student].causes) {
      const FirstCause& cause = *shared;
      CauseGroup& group = by_key.try_emplace(cause.key, CauseGroup{cause, {}}).first->second;
      group.students.push_back(student);
      group.mean_loss +=
          (cause.lost - group.mean_loss) / static_cast<double>(group.students.size());
      std::map<std::string, int>& uses = headings[cause.key];
      const int count = ++uses[cause.heading];
      if (count > uses[group.cause.heading]) group.cause = cause;
    }
  }
  std::vector<CauseGroup> groups;
  groups.reserve(by_key.size());
  for (auto& [key, group] : by_key) groups.push_back(std::move(group));
  std::ranges::stable_sort(groups, std::greater(), [](const CauseGroup& group) {
    return std::pair(group.cause.attempted, group.students.size());
  });
  return groups;
}

}  // namespace grader
