#include <algorithm>
#include <hashlab/hash_families/adversary_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/violation.hpp>

#include "../testing/contract_tools.hpp"

namespace hashlab::checks {

void check_adversary(Adversary adversary, const HashFunction& hash, std::size_t n) {
  const std::uint64_t m = hash.range();
  const std::uint64_t allowed = 4 * m * n;
  const std::string call = text("For n = ", n, " and a function with m = ", m, ", the adversary ");
  std::vector<Key> keys;
  std::uint64_t calls = 0;
  const auto search = [&] { keys = adversary(hash, n); };
  if (is_judged(Rules::cost)) {
    // The budget is well above the allowed calls, so that a search that makes a few too many can
    // finish, and the message can give their number.
    calls = recorded(4 * (allowed + m) + 1000, search).hash_calls;
  } else {
    search();
  }

  if (keys.size() != n) {
    throw ContractViolation(
        text(call, "gave ", keys.size(), " keys, {", list_of(keys), "}; expected ", n, "."),
        keys.size() < n ? "How many keys must you try before some value is sure to have n of them?"
                        : "When does your search stop, also for n = 0?");
  }
  for (const Key key : keys) {
    if (hash(key) == hash(keys.front())) continue;
    throw ContractViolation(
        text(call, "gave {", list_of(keys), "}. But hash(", keys.front(), ") = ",
             hash(keys.front()), " and hash(", key, ") = ", hash(key), "; expected one value."),
        "Do you assume a formula for the function? What is the only way to learn its values?");
  }
  std::sort(keys.begin(), keys.end());
  if (const auto twice = std::adjacent_find(keys.begin(), keys.end()); twice != keys.end()) {
    throw ContractViolation(text(call, "gave key ", *twice, " twice; expected distinct keys."),
                            "Can your search try one key more than once?");
  }
  if (calls > allowed) {
    throw ContractViolation(
        text(call, "called it ", calls, " times; expected at most 4mn = ", allowed, "."),
        "Do you wait for one chosen value, or take whichever value first has n keys?");
  }
}

}  // namespace hashlab::checks
