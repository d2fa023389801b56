#include <hashlab/hash_families/adversary_contract.hpp>
#include <hashlab/testing/picture.hpp>

#include "checking/script_code.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::checks::text;

void expect_defeated(const HashRule& rule, std::size_t m, std::size_t n) {
  const hashlab::HashScript script{.seed = sampler().below(1000), .then = rule};
  const auto reproduce = [&] {
    return test_case(
        {"hash_families/adversary_contract.hpp"},
        {"using namespace hashlab;", text("const HashSource source(", script_code(script), ");"),
         text("checks::check_adversary(find_colliding_keys, source.draw(", m, "), ", n, ");")});
  };
  const auto search = [&] {
    hashlab::checks::check_adversary(hashlab::find_colliding_keys,
                                     hashlab::HashSource(script).draw(m), n);
  };
  std::optional<Failure> failure = failure_of([&] {
    as_call(text("find_colliding_keys(hash, ", n, ") with m = ", m), search,
            n == 0 ? "When does your search stop, if no key is wanted?"
                   : "Do you wait for one chosen value, which may never come, or hash a key more "
                     "than once?");
  });
  if (!failure) return;
  if (failure->status != Status::not_implemented) failure->reproduce = reproduce();
  fail(*failure);
}

HIDDEN_TEST(adversary, random_functions, 3,
            "it finds n colliding keys for a function with no pattern") {
  for (const std::size_t m : {2U, 7U, 64U, 1009U}) {
    for (const std::size_t n : {2U, 3U, 12U}) expect_defeated(HashRule::ideal(), m, n);
  }
}

HIDDEN_TEST(adversary, uneven_functions, 3, "it copes with values that are rare, or never taken") {
  for (const std::size_t m : {3U, 16U}) {
    expect_defeated(HashRule::constant(m - 1), m, 4);
    expect_defeated(HashRule::crowded(2), m + 1, 4);
    // The first keys that anyone tries have values that no other key has.
    expect_defeated(HashRule::constant(2).except({{0, 0}, {1, 1}}), m, 2);
    expect_defeated(HashRule::modulo(m - 1).except({{0, m - 1}}), m, 5);
    expect_defeated(HashRule::ideal(), m, 5);
  }
}

HIDDEN_TEST(adversary, edge_cases, 2,
            "it handles n = 0, n = 1, m = 1 and a perfectly even function") {
  for (const std::size_t n : {0U, 1U, 2U, 6U}) {
    for (const std::size_t m : {1U, 2U, 10U}) {
      expect_defeated(HashRule::ideal(), m, n);
      // The pigeonhole bound is tight here: m (n - 1) keys in a row are not enough.
      expect_defeated(HashRule::modulo(), m, n);
    }
  }
}

HIDDEN_TEST(adversary, large_sets, 2,
            "it stays within 4mn calls for large n and m, and nothing leaks") {
  expect_defeated(HashRule::ideal(), 3, 40);
  expect_defeated(HashRule::ideal(), 5, 1500);
  expect_defeated(HashRule::ideal(), 70001, 2);
  expect_no_leak([] { hashlab::find_colliding_keys(hashlab::HashSource(1).draw(20), 5); });
}

}  // namespace
}  // namespace grader
