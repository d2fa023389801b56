#include "bulk/families.hpp"

#include <optional>

#include "bulk/counter.hpp"

namespace grader {
namespace {

// A short loop is not muted, so that a failed assertion in it can be quoted.
constexpr std::size_t most_unmuted_members = 32;

void append_values(const hashlab::Member& member, const std::vector<hashlab::Key>& keys,
                   std::vector<std::uint64_t>& values) {
  for (const hashlab::Key key : keys) {
    renew_step_budget();
    values.push_back(member(key));
  }
}

}  // namespace

std::vector<std::uint64_t> values_of_members(const hashlab::Family& family,
                                             const std::vector<hashlab::Coefficients>& members,
                                             const std::vector<hashlab::Key>& keys) {
  std::optional<Muted> muted;
  if (members.size() > most_unmuted_members) muted.emplace();
  std::vector<std::uint64_t> values;
  values.reserve(members.size() * keys.size());
  for (const hashlab::Coefficients& coefficients : members) {
    renew_step_budget();
    append_values(*family.member(coefficients), keys, values);
  }
  return values;
}

std::vector<std::uint64_t> values_of_draws(const hashlab::Family& family, std::uint64_t seed,
                                           std::uint64_t draws,
                                           const std::vector<hashlab::Key>& keys) {
  std::optional<Muted> muted;
  if (draws > most_unmuted_members) muted.emplace();
  std::vector<std::uint64_t> values;
  values.reserve(draws * (1 + keys.size()));
  hashlab::Random random(seed);
  for (std::uint64_t draw = 0; draw < draws; ++draw) {
    values.push_back(random.state());
    renew_step_budget();
    append_values(*family.draw(random), keys, values);
  }
  return values;
}

}  // namespace grader
