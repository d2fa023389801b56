#include "bulk/static_tables.hpp"

#include "bulk/counter.hpp"

namespace grader {

std::vector<std::optional<hashlab::Value>> look_up_keys(const hashlab::StaticTable& table,
                                                        const std::vector<hashlab::Key>& keys) {
  const Muted muted;
  std::vector<std::optional<hashlab::Value>> answers;
  answers.reserve(keys.size());
  for (const hashlab::Key key : keys) {
    renew_step_budget();
    answers.push_back(table.find(key));
  }
  return answers;
}

}  // namespace grader
