#include "split_review.hpp"

#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/violation.hpp>
#include <set>

#include "../story/clues.hpp"

namespace hashlab::checks {

void review_split(const ArrayView& directory, const HashFunction& hash, const StaticBuild& build) {
  std::map<std::uint64_t, std::uint64_t> bucket_of_table;
  for (const CellView& bucket : directory.cells) bucket_of_table[bucket.value] = bucket.index;
  std::set<Key> keys;
  for (const Entry& entry : build.entries) keys.insert(entry.key);

  for (const ArrayView& table : build.layout) {
    const auto bucket = bucket_of_table.find(table.id);
    if (bucket == bucket_of_table.end()) continue;
    for (const CellView& cell : table.cells) {
      if (cell.erased || !keys.contains(cell.key) || hash(cell.key) == bucket->second) continue;
      note_misplaced(cell);
      throw ContractViolation(
          text("After building from ", keys.size(), " entries: key ", cell.key,
               " is in the table of bucket ", bucket->second, "; expected bucket ", hash(cell.key),
               ", which the directory's function gives it (F1)."),
          "Were the keys split by the function that the directory has?",
          picture_of(build.layout, Probe{directory.id, bucket->second}));
    }
  }
}

}  // namespace hashlab::checks
