#include "checks/fks/static_identity.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <set>

#include "checking/steps.hpp"

namespace grader {
namespace {

using namespace hashlab::checks;
using hashlab::HashRule;

// Whether one of the functions that were drawn puts every entry of the array where it is.
bool is_perfect(const ArrayView& array, const hashlab::HashSource& source, const Activity& build) {
  return array.cells.size() < 2 || std::ranges::any_of(build.draws, [&](const Draw& draw) {
           if (draw.function.range == 0) return false;
           const hashlab::HashFunction hash =
               source.function(draw.function.draw, draw.function.range);
           return std::ranges::all_of(array.cells, [&](const CellView& cell) {
             return cell.erased || hash(cell.key) % array.size == cell.index;
           });
         });
}

void judge_identity(Levels levels) {
  // Under the first function the keys collide in pairs, and the next two are no better.
  constexpr std::size_t n = 12;
  const HashRule all_collide = HashRule::constant(0);
  const hashlab::HashSource source(
      ideal_after({HashRule::modulo(n / 2), all_collide, all_collide}));
  const std::vector<Entry> entries = spaced_entries(n, 1);
  start_recording(1'000'000);
  const auto table = factory_of(levels)(entries, hashlab::HashSource(source.script()));
  const Activity build = stop_recording();

  const Entry& asked = sampler().pick(entries);
  std::set<Key> placed;
  std::size_t tables = 0;
  for (const ArrayView& array : current_layout()) {
    if (array.id <= build.arrays_before || array.storage != hashlab::Storage::slots) continue;
    if (array.cells.empty() || !is_perfect(array, source, build)) continue;
    ++tables;
    for (const CellView& cell : array.cells) {
      placed.insert(cell.key);
      if (cell.key == asked.key) alter_cell({array.id, cell.index}, cell.key, 1000 + asked.value);
    }
  }
  const auto is_placed = [&](const Entry& entry) { return placed.contains(entry.key); };
  if (!std::ranges::all_of(entries, is_placed) || (levels == Levels::two && tables < 2)) {
    fail({text(factory_name(levels), " did not put each of ", n,
               " keys in the cell that a drawn function gives it; expected ",
               levels == Levels::one ? "a collision-free Slots (Q1)."
                                     : "a collision-free Slots for each bucket (F3)."),
          "Where do the entries live, and what do you do when two keys collide?"});
  }
  if (table->find(asked.key) == 1000 + asked.value) return;
  fail({text("The test changed the value in the cell of key ", asked.key, ". Then find(", asked.key,
             ") did not give the new value; expected it to (S1)."),
        "Does the answer come from the cell, or from a second copy?"});
}

}  // namespace

void expect_perfect_hashing(Levels levels) {
  as_call(factory_name(levels), [&] { judge_identity(levels); });
}

void judge_static_answers(Levels levels, void (*body)(Levels)) {
  const Judging answers_only(Rules::answers);
  body(levels);
  expect_perfect_hashing(levels);
}

}  // namespace grader
