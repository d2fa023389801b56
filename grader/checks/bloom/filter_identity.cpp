#include "checks/bloom/filter_identity.hpp"

#include <algorithm>
#include <bit>
#include <hashlab/bloom/cuckoo_filter.hpp>
#include <hashlab/testing/picture.hpp>

#include "checking/steps.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::checks::Activity;
using hashlab::checks::ArrayView;
using hashlab::checks::CellView;
using hashlab::checks::Layout;
using hashlab::checks::text;

// All its bits are 1, so a word that stores the key itself cannot be mistaken for a few Bloom
// filter bits, or for a fingerprint.
constexpr hashlab::Key dense_key = UINT64_MAX;
constexpr std::uint64_t identity_budget = 1'000'000;

Layout words_made_in(const Activity& activity) {
  Layout layout = hashlab::checks::current_layout();
  std::erase_if(layout, [&](const ArrayView& array) {
    return array.id <= activity.arrays_before || array.storage != hashlab::Storage::words;
  });
  return layout;
}

std::size_t bits_set_in(const ArrayView& array) {
  std::size_t ones = 0;
  for (const CellView& word : array.cells) ones += std::popcount(word.value);
  return ones;
}

template <typename Filter>
void expect_answer_from(const Layout& words, const Filter& filter, const std::string& rule) {
  if (!filter.may_contain(dense_key)) {
    fail({text("may_contain(", dense_key, ") gave false; expected true, as the key was added."),
          "Does may_contain look where add writes?"});
  }
  for (const ArrayView& array : words) {
    for (const CellView& word : array.cells)
      hashlab::checks::alter_cell({array.id, word.index}, 0, 0);
  }
  if (!filter.may_contain(dense_key)) return;
  fail({text("The test cleared all the filter's words. Then may_contain(", dense_key,
             ") gave true; expected false (", rule, ")."),
        "Does the answer come from the words, and from nothing else?"});
}

void judge_bloom_identity(Functions functions) {
  // Any two of the first functions keep all positions near bit 0. Only later ones lead far from it.
  constexpr hashlab::BloomShape shape{65536, 10};
  constexpr std::uint64_t near_words = 16;
  const hashlab::HashScript script{.seed = sampler().below(1000),
                                   .first = {HashRule::constant(3), HashRule::constant(5),
                                             HashRule::constant(7), HashRule::constant(9)}};
  hashlab::checks::start_recording(identity_budget);
  const auto filter = filter_factory(functions)(shape, hashlab::HashSource(script));
  filter->add(dense_key);
  const Activity activity = hashlab::checks::stop_recording();
  const Layout words = words_made_in(activity);

  const auto bits = std::ranges::find_if(words, [](const ArrayView& array) {
    return !array.cells.empty() && bits_set_in(array) < 60;
  });
  if (bits == words.end()) {
    fail({"After one call of add, no Words array has just a few bits set; expected one (B2).",
          "Where do the bits live?"});
  }
  const std::size_t draws = activity.draws.size();
  if (functions == Functions::two ? draws >= shape.hashes && bits->cells.back().index >= near_words
                                  : draws == 2) {
    fail({text("With k = ", shape.hashes, ", ", filter_factory_name(functions), " uses ", draws,
               " functions; expected ", functions == Functions::two ? 2 : shape.hashes, "."),
          "Does each factory make its own kind of filter?"});
  }
  expect_answer_from(words, *filter, "B3");
}

void judge_cuckoo_filter_identity() {
  constexpr std::size_t width = 16;
  hashlab::checks::start_recording(identity_budget);
  const auto filter =
      hashlab::make_cuckoo_filter({256, 4, width}, hashlab::HashSource(sampler().next()));
  filter->add(dense_key);
  const Activity activity = hashlab::checks::stop_recording();
  const auto holds_one_fingerprint = [](const ArrayView& array) {
    if (array.cells.size() != 1) return false;
    const std::uint64_t word = array.cells.front().value;
    return word >> std::countr_zero(word | std::uint64_t{1} << 63) >> width == 0;
  };
  if (std::ranges::none_of(words_made_in(activity), holds_one_fingerprint)) {
    fail({"After one call of add, no Words array holds just one fingerprint; expected one (CF2).",
          "Where do the fingerprints live?"});
  }
  // A list would have them all in 4 words. Buckets do so with a chance below 1e-20.
  for (hashlab::Key key = 1; key < 16; ++key) filter->add(key);
  const Layout words = words_made_in(activity);
  if (std::ranges::none_of(words, [](const ArrayView& array) { return array.cells.size() > 4; })) {
    fail({"16 keys in 256 buckets take at most 4 words; expected them to spread out (CF2).",
          "Does h choose a key's bucket?"});
  }
  expect_answer_from(words, *filter, "CF2");
}

}  // namespace

void expect_bloom_identity(Functions functions) {
  as_call(filter_factory_name(functions), [&] { judge_bloom_identity(functions); });
}

void expect_cuckoo_filter_identity() {
  as_call("make_cuckoo_filter", judge_cuckoo_filter_identity);
}

}  // namespace grader
