#include "build_review.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/violation.hpp>

#include "../story/clues.hpp"
#include "../testing/contract_tools.hpp"
#include "split_review.hpp"

namespace hashlab::checks {
namespace {

using Bucket = std::vector<Entry>;

std::vector<Bucket> buckets_under(const HashFunction& hash, const std::vector<Entry>& entries) {
  std::vector<Bucket> model(hash.range());
  for (const Entry& given : entries) model.at(hash(given.key)).push_back(given);
  return model;
}

std::uint64_t squared_sizes(const std::vector<Bucket>& buckets) {
  std::uint64_t sum = 0;
  for (const Bucket& bucket : buckets) sum += bucket.size() * bucket.size();
  return sum;
}

// Two keys of the bucket to which `hash` gives one value.
std::optional<std::pair<Key, Key>> collision_in(const Bucket& bucket, const HashFunction& hash) {
  std::map<std::size_t, Key> taken;
  for (const Entry& entry : bucket) {
    const auto [earlier, is_new] = taken.emplace(hash(entry.key), entry.key);
    if (!is_new) return std::pair(earlier->second, entry.key);
  }
  return std::nullopt;
}

bool is_square(std::uint64_t n) {
  std::uint64_t root = 0;
  while (root * root < n) ++root;
  return root * root == n;
}

class Reviewer {
 public:
  explicit Reviewer(const StaticBuild& build) : build_(build), n_(build.entries.size()) {}

  BuildReview review(Levels levels) {
    if (n_ == 0) {
      review_empty(levels);
    } else if (levels == Levels::one) {
      review_one_level();
    } else {
      review_two_levels();
    }
    review_.cost.work = build_.activity.work;
    return std::move(review_);
  }

 private:
  // A bucket of two keys or more, and the function that its table kept.
  struct Settled {
    Bucket bucket;
    FunctionId function;
  };

  [[noreturn]] void violation(const std::string& message, const std::string& hint = {},
                              std::optional<Probe> focus = {}) const {
    throw ContractViolation(
        text("After building from ", n_, n_ == 1 ? " entry: " : " entries: ", message), hint,
        picture_of(build_.layout, focus));
  }

  std::size_t count_of(Storage storage) const {
    return static_cast<std::size_t>(
        std::count_if(build_.layout.begin(), build_.layout.end(),
                      [&](const ArrayView& array) { return array.storage == storage; }));
  }

  HashFunction function_with(const FunctionId& id) const {
    return build_.source.function(id.draw, static_cast<std::size_t>(id.range));
  }

  HashFunction function_of(const ArrayView& array, const std::string& name) const {
    if (array.functions.empty()) {
      note_array(array);
      violation(name + " has no function; expected one.",
                "Do you give the function to the array's constructor?");
    }
    const FunctionId& id = array.functions.front();
    if (!was_drawn(id, build_.source, build_.activity)) {
      note_array(array);
      violation(name + " has a function that was not drawn from the given source (S2).");
    }
    if (id.range != array.size) {
      note_array(array);
      violation(
          text(name, " has ", array.size, " cells, but a function of range ", id.range, " (S2)."),
          "Which size do you pass to draw()?");
    }
    return function_with(id);
  }

  void review_empty(Levels levels) const {
    const std::size_t directories = count_of(Storage::directory);
    const std::size_t tables = count_of(Storage::slots);
    const bool small =
        std::all_of(build_.layout.begin(), build_.layout.end(), [](const ArrayView& array) {
          return array.size == 1 && (array.storage == Storage::directory || array.cells.empty());
        });
    if (small && tables <= 1 && directories <= (levels == Levels::two ? 1U : 0U) &&
        tables + directories == build_.layout.size()) {
      return;
    }
    violation("expected at most one cell in each level, and no entry (S3).");
  }

  void review_one_level() {
    if (build_.layout.size() != 1 || count_of(Storage::slots) != 1) {
      violation(text("the table has ", build_.layout.size(),
                     " arrays; expected one, of class Slots (Q1)."),
                "Where do the entries live, and which arrays still exist after the build?");
    }
    review_table(build_.layout.front(), build_.entries, "the table");
    review_table_draws(0);
  }

  void review_two_levels() {
    if (count_of(Storage::directory) != 1) {
      violation(
          text("there are ", count_of(Storage::directory), " Directory arrays; expected 1 (F1)."),
          "Where do the entries live, and which arrays still exist after the build?");
    }
    const ArrayView& directory =
        *std::find_if(build_.layout.begin(), build_.layout.end(),
                      [](const ArrayView& array) { return array.storage == Storage::directory; });
    if (directory.size != n_) {
      note_array(directory);
      violation(text("the directory has ", directory.size, " buckets; expected ", n_, " (F1)."));
    }
    const HashFunction hash = function_of(directory, "the directory");
    review_split(directory, hash, build_);
    const std::vector<Bucket> buckets = buckets_under(hash, build_.entries);
    if (squared_sizes(buckets) > 4 * n_) {
      violation(text("the squares of the bucket sizes sum to ", squared_sizes(buckets),
                     "; expected at most 4n = ", 4 * n_, " (F2)."),
                "What do you do when the first function crowds the keys, and when the next one "
                "does too?");
    }
    review_first_level_draws(hash.id());

    std::map<std::uint64_t, const ArrayView*> tables;
    for (const ArrayView& array : build_.layout) {
      if (array.storage == Storage::slots) tables[array.id] = &array;
    }
    for (std::size_t i = 0; i < n_; ++i) {
      const CellView* cell = directory.at(i);
      const auto table = cell == nullptr ? tables.end() : tables.find(cell->value);
      if (table != tables.end()) {
        review_table(*table->second, buckets[i], text("the table of bucket ", i));
      } else if (!buckets[i].empty()) {
        note_clue({Clue::About::contents, buckets[i].front().key, buckets[i].front().value});
        violation(text("bucket ", i, " has no table; expected key ", buckets[i].front().key,
                       " there (F1)."),
                  "Does every bucket that has keys get a table, in the directory itself?",
                  Probe{directory.id, i});
      }
    }
    if (build_.layout.size() != 1 + directory.cells.size()) {
      violation("an array exists that is neither the directory nor one of its tables (S1).",
                "Do you keep a second copy, or an array from a failed try?");
    }
    review_table_draws(hash.id().draw + 1);
  }

  void review_table(const ArrayView& table, const Bucket& bucket, const std::string& name) {
    const std::uint64_t s = bucket.size();
    if (table.size != std::max<std::uint64_t>(s * s, 1)) {
      note_array(table);
      violation(
          text(name, " has ", table.size, " cells for ", s, " keys; expected ", s * s, " (Q1)."),
          "How many pairs of keys are there, and how many cells make a collision unlikely?",
          Probe{table.id, 0});
    }
    const HashFunction hash = s < 2 ? HashFunction() : function_of(table, name);
    if (const auto pair = s < 2 ? std::nullopt : collision_in(bucket, hash)) {
      const CellView* kept = table.at(hash(pair->first));
      const bool has_first = kept != nullptr && kept->key == pair->first;
      note_clue({Clue::About::placement, has_first ? pair->second : pair->first, 0});
      violation(
          text(name, " kept a function that sends both ", pair->first, " and ", pair->second,
               " to cell ", hash(pair->first), "; expected no collision (Q2)."),
          "How do you tell that a cell is taken, whatever its key? How often will you redraw?",
          Probe{table.id, hash(pair->first)});
    }
    for (const Entry& entry : bucket) {
      review_cell(table, s < 2 ? 0 : hash(entry.key), entry, name);
    }
    const auto held = static_cast<std::uint64_t>(std::count_if(
        table.cells.begin(), table.cells.end(), [](const CellView& cell) { return !cell.erased; }));
    if (held != s) {
      violation(text(name, " holds ", held, " entries; expected ", s, " (S1)."),
                "Does each table start empty, and get only the keys of its own bucket?",
                Probe{table.id, 0});
    }
    if (s == 0) return;
    review_.cost.bucket_sizes.push_back(bucket.size());
    review_.cost.cells += table.size;
    if (s < 2) return;
    if (!settled_.emplace(hash.id().draw, Settled{bucket, hash.id()}).second) {
      violation(name + " shares its function with another bucket; expected one of its own (F3).");
    }
  }

  void review_cell(const ArrayView& table, std::uint64_t index, Entry entry,
                   const std::string& name) {
    const Probe home{table.id, index};
    const CellView* cell = table.at(index);
    const bool occupied = cell != nullptr && !cell->erased;
    if (!occupied || cell->key != entry.key || cell->value != entry.value) {
      note_clue({Clue::About::placement, entry.key, entry.value});
      violation(
          text("cell ", index, " of ", name, " holds ",
               occupied ? text(cell->key, " -> ", cell->value) : "nothing", "; expected ",
               entry.key, " -> ", entry.value, " (Q1)."),
          table.cells.empty()
              ? "That array holds no entry at all. Are the entries written into it, or into a copy?"
              : "Is every entry stored whole, in the cell that the array's own function gives it?",
          home);
    }
    review_.homes[entry.key] = home;
  }

  void review_first_level_draws(const FunctionId& kept) {
    for (const Draw& draw : build_.activity.draws) {
      const FunctionId& id = draw.function;
      if (id.range != n_ || id.draw > kept.draw) continue;
      ++review_.cost.first_level_draws;
      // If n is a square, a later draw of range n may have been meant for a bucket.
      if (id.draw == kept.draw || (id.draw > 0 && is_square(n_))) continue;
      const std::uint64_t sum = squared_sizes(buckets_under(function_with(id), build_.entries));
      if (sum >= 3 * n_) continue;
      violation(text("function number ", id.draw + 1,
                     " was thrown away, though its squared bucket sizes sum to ", sum,
                     "; expected a sum below 3n = ", 3 * n_, " to be kept (F2)."),
                "Does the directory get the very function that passed the test? Does each try "
                "count from zero? When one bucket has a collision, what do you redraw?");
    }
  }

  // Buckets may take their turns in any order, so a discarded function needs only to fail on some
  // bucket of its size that had yet to find one.
  void review_table_draws(std::uint64_t first_draw) {
    for (const Draw& draw : build_.activity.draws) {
      const FunctionId& id = draw.function;
      if (id.draw < first_draw || id.range < 4) continue;
      ++review_.cost.table_draws;
      if (settled_.contains(id.draw)) continue;
      bool wanted = false;
      bool collides = false;
      for (auto later = settled_.upper_bound(id.draw); later != settled_.end() && !collides;
           ++later) {
        if (later->second.function.range != id.range) continue;
        wanted = true;
        collides = collision_in(later->second.bucket, function_with(id)).has_value();
      }
      if (!wanted || collides) continue;
      violation(text("function number ", id.draw + 1, ", of range ", id.range,
                     ", was thrown away, though it has no collision; expected it to be kept (Q2)."),
                "Is every function that you draw tried, and on empty cells?");
    }
  }

  const StaticBuild& build_;
  std::size_t n_;
  std::map<std::uint64_t, Settled> settled_;  // by the number of the draw
  BuildReview review_;
};

}  // namespace

BuildReview review_build(Levels levels, const StaticBuild& build) {
  return Reviewer(build).review(levels);
}

}  // namespace hashlab::checks
