// Large cuckoo filters, and how the cost of a call grows on the way there.

#include <algorithm>
#include <hashlab/testing/picture.hpp>

#include "bulk/filters.hpp"
#include "checking/cost_trend.hpp"
#include "checking/steps.hpp"
#include "checks/bloom/filter_identity.hpp"
#include "checks/bloom/fingerprint_steps.hpp"

namespace grader {
namespace {

using hashlab::checks::Rules;
using hashlab::checks::text;

// The load is so low that no key finds both its buckets full.
std::vector<CallCost> fingerprint_costs(std::size_t m, std::size_t n) {
  const std::string setting = text("with m = ", m, " and ", n, " keys");
  std::vector<CallCost> costs;
  as_call(text("a filter ", setting), [&] {
    const auto filter =
        hashlab::make_cuckoo_filter({m, 8, 8}, hashlab::HashSource(sampler().next()));
    const auto measure = [&](const char* what, CuckooFilterCall call,
                             const std::vector<Key>& keys) {
      costs.push_back({what, "constant time (CF3)", step_cost(setting, keys.size(), [&] {
                         call_for_keys(*filter, call, keys);
                       })});
    };
    measure("A call of add that finds a free slot", CuckooFilterCall::add, numbers_from(1, n));
    measure("A call of may_contain", CuckooFilterCall::may_contain, numbers_from(n - 31, 64));
    measure("A call of erase", CuckooFilterCall::erase, numbers_from(n - 31, 64));
  });
  return costs;
}

CostTrend fingerprint_trend() {
  return CostTrend({[] { return fingerprint_costs(256, 64); },
                    [] { return fingerprint_costs(32768, 64); },
                    [] { return fingerprint_costs(32768, 4096); }});
}

// The keys for which the call gave this answer.
std::vector<Key> keys_that_give(bool answer, CheckedCuckooFilter& filter, CuckooFilterCall call,
                                const std::vector<Key>& keys) {
  constexpr std::size_t chunk = 8192;
  std::vector<Key> chosen;
  for (std::size_t from = 0; from < keys.size(); from += chunk) {
    const std::vector<Key> some = slice(keys, from, from + chunk);
    const std::vector<std::uint8_t> answers = call_for_keys(filter.unchecked(), call, some);
    if (answers.size() != some.size()) fail({"Some answers never arrived."});
    for (std::size_t i = 0; i < some.size(); ++i) {
      if ((answers[i] != 0) == answer) chosen.push_back(some[i]);
    }
  }
  return chosen;
}

struct KeyList {
  std::vector<Key> keys;
  std::string formula;  // for key number i, in a reproduction
};

KeyList counting_keys(std::size_t n) { return {numbers_from(1, n), "i + 1"}; }

// Under division, with m = 2048 and f = 16, key number i has the buckets i and i + 1. The last key
// has only bucket 0, so the whole row may have to move.
KeyList row_of_keys() {
  constexpr Key length = 1100;
  KeyList row{
      {},
      text("i == ", length, " ? 2047 * 65536 : ((i ^ (i + 1)) - 1) * 65536 + (2048 - i) * 65535")};
  for (Key i = 0; i < length; ++i)
    row.keys.push_back(((i ^ (i + 1)) - 1) * 65536 + (2048 - i) * 65535);
  row.keys.push_back(Key{2047} * 65536);
  return row;
}

std::string large_filter_case(const FingerprintPlan& plan, const KeyList& list) {
  return fingerprint_case(
      {plan},
      {"std::vector<Key> held, refused;",
       text("for (Key i = 0; i < ", list.keys.size(), "; ++i) {"),
       "  const Key key = " + list.formula + ";",
       "  (filter.unchecked().add(key) ? held : refused).push_back(key);", "}",
       "filter.check_added(held);",
       "if (!refused.empty() && filter.add(refused.back())) held.push_back(refused.back());",
       "for (const Key key : held) ASSERT_TRUE(filter.unchecked().may_contain(key)) << key;",
       "for (const Key key : held) ASSERT_TRUE(filter.unchecked().erase(key)) << key;",
       "for (const Key key : held) ASSERT_FALSE(filter.unchecked().may_contain(key)) << key;"});
}

// Offers the keys, asks for those that were taken, and erases them all.
void expect_large_filter(CuckooFilterShape shape, const std::vector<HashRule>& first,
                         const KeyList& list, bool judge_refusals = false) {
  const FingerprintPlan plan{shape, {.seed = sampler().below(1000), .first = first}};
  const std::vector<Key>& keys = list.keys;
  const std::size_t n = keys.size();
  const auto reproduce = [&] { return large_filter_case(plan, list); };
  const std::string name = text("a filter with m = ", shape.buckets, " and ", n, " keys");
  attempt(name, reproduce, [&] {
    CheckedCuckooFilter filter = empty_filter(plan);
    std::vector<Key> held = keys_that_give(true, filter, CuckooFilterCall::add, keys);
    filter.check_added(held);
    if (judge_refusals && held.size() < n) {
      const Key refused = *std::mismatch(held.rbegin(), held.rend(), keys.rbegin()).second;
      const hashlab::checks::Judging judged(Rules::method);
      if (filter.add(refused)) held.push_back(refused);
    }
    const auto expect_all = [&](bool answer, CuckooFilterCall call, const char* why) {
      const std::vector<Key> wrong = keys_that_give(!answer, filter, call, held);
      if (wrong.empty()) return;
      fail(
          {text("In ", name, ", ", call == CuckooFilterCall::erase ? "erase(" : "may_contain(",
                wrong.front(),
                answer ? ") gave false; expected true, as " : ") gave true; expected false, as ",
                why),
           "Is the number of a bucket, a slot or a bit kept in a type that is too narrow for it?"});
    };
    expect_all(true, CuckooFilterCall::may_contain, "the key was added.");
    expect_all(true, CuckooFilterCall::erase, "the key was added.");
    expect_all(false, CuckooFilterCall::may_contain, "every key has been erased.");
  });
}

HIDDEN_TEST(cuckoo_filter, scale, 13,
            "filters of more than 65,536 keys or buckets answer rightly") {
  const bool judge_refusals = keeps_filter_rules(Rules::method);
  judge_fingerprint_answers([&] {
    if (!fingerprint_trend().is_flat()) {
      return expect_large_filter({128, 4, 16}, {}, counting_keys(300), judge_refusals);
    }
    // Half full, so that some fingerprints move.
    expect_large_filter({32768, 4, sampler().pick<std::size_t>({8, 16})}, {}, counting_keys(66000),
                        judge_refusals);
    // Over 65,536 words. The first buckets are the last few, so that second ones are used too.
    expect_large_filter({131072, 3, 16}, {HashRule::crowded(300)}, counting_keys(1200),
                        judge_refusals);
    // Searches and walks are long in these two.
    expect_large_filter({512, 4, 16}, {}, counting_keys(1950));
    expect_large_filter({2048, 1, 16}, std::vector(3, HashRule::modulo()), row_of_keys());
    // The keys share 64 slots at the two ends of a large filter, so the last few are refused.
    expect_large_filter({131072, 2, 8}, std::vector(3, HashRule::crowded(16)), counting_keys(72));
  });
}

HIDDEN_TEST(cuckoo_filter, cost, 4, "a call that moves nothing takes constant time") {
  fingerprint_trend().expect_flat();
  expect_cuckoo_filter_identity();
}

}  // namespace
}  // namespace grader
