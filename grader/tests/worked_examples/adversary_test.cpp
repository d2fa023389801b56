#include <hashlab/hash_families/adversary.hpp>

#include "tests/worked_examples/recording.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, adversary) {
  Chapter chapter;
  const HashSource source(
      0, [](std::size_t m, Key) { return [m](Key x) -> std::size_t { return (x * x + 1) % m; }; });
  const HashFunction h = source.draw(5);
  const auto calls_for = [](const HashFunction& hash, std::size_t n) {
    return activity_of([&] { find_colliding_keys(hash, n); }).hash_calls;
  };
  chapter.says("$h(x) = (x^2 + 1) \\bmod 5$, and look for $n = 3$");
  chapter.has_row("Key", 0, 1, 2, 3, 4, 5, 6);
  chapter.has_row("**Value**", h(0), h(1), h(2), h(3), h(4), h(5), h(6));
  chapter.says("keys ", listed(find_colliding_keys(h, 3)), " share a value, so ", calls_for(h, 3),
               " calls");
  const HashSource division(HashScript{.then = HashRule::modulo()});
  chapter.says("for more than ", calls_for(division.draw(5), 3), ".");
  Numbers never = {0, 1, 2, 3, 4};
  for (Key key = 0; key < 5; ++key) std::erase(never, h(key));
  chapter.says("never gives ", listed(never, " or "), ":");

  chapter.says("has 1000 values, and you want 1000 keys");
  chapter.says("might need ", calls_for(division.draw(1000), 1000), ". Division by 1000 does it");
}

}  // namespace
}  // namespace grader
