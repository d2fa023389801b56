#include "bulk/filters.hpp"

#include "bulk/counter.hpp"

namespace grader {

void add_keys(hashlab::BloomFilter& filter, const std::vector<hashlab::Key>& keys) {
  const Muted muted;
  for (const hashlab::Key key : keys) {
    renew_step_budget();
    filter.add(key);
  }
}

std::vector<std::uint8_t> ask_keys(const hashlab::BloomFilter& filter, hashlab::Key first,
                                   std::uint64_t count) {
  const Muted muted;
  std::vector<std::uint8_t> answers(count);
  for (std::uint64_t i = 0; i < count; ++i) {
    renew_step_budget();
    answers[i] = filter.may_contain(first + i) ? 1 : 0;
  }
  return answers;
}

void merge_quietly(hashlab::BloomFilter& filter, const hashlab::BloomFilter& other) {
  const Muted muted;
  filter.merge(other);
}

std::vector<std::uint8_t> call_for_keys(hashlab::CuckooFilter& filter, CuckooFilterCall call,
                                        const std::vector<hashlab::Key>& keys) {
  const Muted muted;
  std::vector<std::uint8_t> answers;
  answers.reserve(keys.size());
  for (const hashlab::Key key : keys) {
    renew_step_budget();
    const bool answer = call == CuckooFilterCall::add     ? filter.add(key)
                        : call == CuckooFilterCall::erase ? filter.erase(key)
                                                          : filter.may_contain(key);
    answers.push_back(answer ? 1 : 0);
  }
  return answers;
}

}  // namespace grader
