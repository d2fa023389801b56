#include <hashlab/hash_families/adversary_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>

#include "bulk/steps.hpp"
#include "checking/fills.hpp"
#include "checking/ladder.hpp"
#include "checking/script_code.hpp"
#include "checking/steps.hpp"
#include "checking/swarm.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::checks::Judging;
using hashlab::checks::Rules;
using hashlab::checks::text;

struct KeySearch {
  HashRule rule;
  std::size_t m = 1;
  std::size_t n = 0;
  std::uint64_t seed = sampler().below(1000);

  hashlab::HashScript script() const { return {.seed = seed, .then = rule}; }
};

using KeySearches = std::vector<KeySearch>;

std::string searches_case(const KeySearches& searches) {
  std::vector<std::string> statements{"using namespace hashlab;"};
  for (const KeySearch& search : searches) {
    const std::string source = text("source", statements.size() / 2);
    statements.push_back(
        text("const HashSource ", source, "(", script_code(search.script()), ");"));
    statements.push_back(text("checks::check_adversary(find_colliding_keys, ", source, ".draw(",
                              search.m, "), ", search.n, ");"));
  }
  return test_case({"hash_families/adversary_contract.hpp"}, statements);
}

void run_searches(const KeySearches& searches) {
  for (const KeySearch& search : searches) {
    std::optional<Failure> failure = failure_of([&] {
      as_call(text("find_colliding_keys(hash, ", search.n, ") with m = ", search.m), [&] {
        hashlab::checks::check_adversary(hashlab::find_colliding_keys,
                                         hashlab::HashSource(search.script()).draw(search.m),
                                         search.n);
      });
    });
    if (!failure) continue;
    if (failure->status == Status::timeout) {
      failure->hint = search.n == 0 ? "When does your search stop, if no key is wanted?"
                                    : "Do you wait for one chosen value, which may never come, or "
                                      "hash a key more than once? Can a counter wrap round?";
    }
    fail(*failure);
  }
}

void expect_defeated(Rules rules, const KeySearches& searches) {
  const Judging scope(rules);
  expect_steps_pass(searches, run_searches, searches_case);
}

void expect_defeated_once(const KeySearch& search) {
  expect_long_run([&] { run_searches({search}); }, [&] { return searches_case({search}); });
}

KeySearches random_searches() {
  KeySearches searches;
  for (const std::size_t m : {2U, 7U, 64U}) {
    for (const std::size_t n : {2U, 3U, 12U}) searches.push_back({HashRule::ideal(), m, n});
  }
  return searches;
}

KeySearches uneven_searches() {
  KeySearches searches;
  for (const std::size_t m : {3U, 16U}) {
    searches.push_back({HashRule::constant(m - 1), m, 4});
    searches.push_back({HashRule::crowded(2), m + 1, 4});
    // The first keys that anyone tries have values that no other key has.
    searches.push_back({HashRule::constant(2).except({{0, 0}, {1, 1}}), m, 2});
    searches.push_back({HashRule::modulo(m - 1).except({{0, m - 1}}), m, 5});
    // Their value looks common, but no other key has it.
    const HashRule decoy =
        HashRule::constant(0).except({{0, 1}, {1, 1}, {UINT64_MAX, 1}, {UINT64_MAX - 1, 1}});
    for (const std::size_t n : {3U, 5U}) searches.push_back({decoy, m, n});
    searches.push_back({HashRule::ideal(), m, 5});
  }
  return searches;
}

KeySearches edge_searches() {
  KeySearches searches;
  for (const std::size_t n : {0U, 1U, 2U, 6U}) {
    for (const std::size_t m : {1U, 2U, 10U}) {
      searches.push_back({HashRule::ideal(), m, n});
      // The pigeonhole bound is tight here: m (n - 1) keys in a row are not enough.
      searches.push_back({HashRule::modulo(), m, n});
    }
  }
  return searches;
}

// m * n stays below 600, so that a search that is quadratic in it is still quick.
KeySearches generated_searches(std::size_t count) {
  KeySearches searches;
  const Mix mix(5);
  while (searches.size() < count) {
    const std::size_t m = any_size(1, 280);
    const std::size_t n = one_in(10) ? 0 : any_size(1, std::min<std::size_t>(280, 600 / m));
    const std::vector<HashRule> rules{HashRule::ideal(), HashRule::modulo(),
                                      HashRule::modulo(any_size(1, 2 * m)),
                                      HashRule::constant(one_in(2) ? m - 1 : sampler().below(m)),
                                      HashRule::crowded(any_size(1, m))};
    std::vector<std::pair<hashlab::Key, std::uint64_t>> pins;
    for (const hashlab::Key key : {hashlab::Key{0}, hashlab::Key{1}, hashlab::Key{m}, UINT64_MAX}) {
      if (one_in(4)) pins.emplace_back(key, sampler().below(m));
    }
    searches.push_back({rules[mix.pick()].except(pins), m, n});
  }
  return searches;
}

HIDDEN_TEST(adversary, random_functions, 14,
            "it finds n colliding keys for a function with no pattern") {
  expect_defeated(Rules::answers, random_searches());
}

HIDDEN_TEST(adversary, uneven_functions, 14, "it copes with values that are rare, or never taken") {
  expect_defeated(Rules::answers, uneven_searches());
}

HIDDEN_TEST(adversary, edge_cases, 12,
            "it handles n = 0, n = 1, m = 1 and a perfectly even function") {
  expect_defeated(Rules::answers, edge_searches());
}

HIDDEN_TEST(adversary, generated, 20, "it is right for generated functions, one after another") {
  under_each_fill([] { expect_defeated(Rules::answers, generated_searches(25)); });
}

HIDDEN_TEST(adversary, scale, 16, "it is right for n and for m up to 70,000") {
  const Judging scope(Rules::answers);
  climb_to_scale([](std::size_t n) { expect_defeated_once({HashRule::ideal(), 2, n}); });
  climb_to_scale([](std::size_t m) {
    expect_defeated_once({HashRule::modulo(), m, 2});
    expect_defeated_once({HashRule::crowded(3), m, 3});
  });
}

HIDDEN_TEST(adversary, cost, 10, "it stays within 4mn calls, whatever the function") {
  for (const auto make : {random_searches, uneven_searches, edge_searches}) {
    expect_defeated(Rules::all, make());
  }
  expect_defeated(Rules::all, generated_searches(40));
}

HIDDEN_TEST(adversary, large_sets, 8,
            "it stays within 4mn calls for large n and m, and nothing leaks") {
  expect_defeated_once({HashRule::ideal(), 3, 40});
  // Only the calls of the function are limited, so other work may be quadratic.
  set_step_budget(25 * usual_step_budget);
  expect_defeated_once({HashRule::ideal(), 1009, 12});
  expect_defeated_once({HashRule::ideal(), 5, 1500});
  expect_defeated_once({HashRule::ideal(), 70001, 2});
  expect_no_leak([] { hashlab::find_colliding_keys(hashlab::HashSource(1).draw(20), 5); });
}

}  // namespace
}  // namespace grader
