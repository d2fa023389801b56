#include <algorithm>
#include <hashlab/chaining/two_choice_table_contract.hpp>
#include <hashlab/testing/walks.hpp>

#include "../story/clues.hpp"

namespace hashlab::checks {
namespace {

class TwoChoiceContract : public TableContract {
 public:
  using TableContract::TableContract;

  void check_shape(const Layout& layout) const override {
    require_arrays(layout, Storage::chains, 1, 2, "one Chains array with two functions (W1)");
    if (layout[0].functions[0] != layout[0].functions[1]) return;
    throw ContractViolation("h and g are one function; expected two draws (W1).",
                            "How much choice does a key have if h(k) is always g(k)?");
  }

  void check_placement(const Layout& layout) const override {
    for (const CellView& node : layout[0].cells) {
      const std::uint64_t h = hash(layout[0], node.key);
      const std::uint64_t g = hash(layout[0], node.key, 1);
      if (node.index == h || node.index == g) continue;
      note_misplaced(node);
      throw ContractViolation(text("key ", node.key, " is in bucket ", node.index, "; expected ", h,
                                   " or ", g, " (W2)."),
                              "Are both buckets chosen by the array's own, current functions?");
    }
  }

  void check_method(const Step& step) override {
    if (step.resized()) return check_regrown(step);
    const ArrayView& buckets = step.before[0];
    if (step.after[0].functions != buckets.functions) {
      throw ContractViolation(
          text(step.name(), " changed a function but not the size; expected both to stay (W4)."),
          "When does a chained table need new functions?");
    }
    const Key key = step.call.key;
    require_only(step, {{buckets.id, hash(buckets, key)}, {buckets.id, hash(buckets, key, 1)}},
                 "W4");
    if (step.added()) check_choice(step);
    if (step.call.kind != Call::Kind::find) check_none_moved(step);
  }

  void check_cost(const Step& step) const override {
    if (step.call.kind != Call::Kind::find) return;
    const ArrayView& buckets = step.before[0];
    const Key key = step.call.key;
    // One list is searched twice if h(k) = g(k), but its nodes count once.
    const std::uint64_t h = hash(buckets, key);
    const std::uint64_t g = hash(buckets, key, 1);
    const std::size_t most =
        nodes_until(buckets, h, key) + (g == h ? 0 : nodes_until(buckets, g, key));
    if (step.seen.activity.comparisons <= most) return;
    throw ContractViolation(text(step.name(), " compared ", step.seen.activity.comparisons,
                                 " keys; expected at most ", most, " (W4)."),
                            "What is left to look for once the key has been found?");
  }

 private:
  std::uint64_t other_bucket(const ArrayView& buckets, Key key, std::uint64_t own) const {
    return hash(buckets, key) + hash(buckets, key, 1) - own;
  }

  void check_choice(const Step& step) const {
    const ArrayView& buckets = step.before[0];
    const std::uint64_t chosen = cell_of(step.after, step.call.key).value().cell;
    const std::uint64_t other = other_bucket(buckets, step.call.key, chosen);
    if (buckets.length(chosen) <= buckets.length(other)) return;
    throw ContractViolation(text(step.name(), " joined bucket ", chosen, ", whose list had length ",
                                 buckets.length(chosen), "; expected bucket ", other,
                                 ", with length ", buckets.length(other), " (W3)."),
                            "Do you compare the two lengths? If you store them, do erasing and "
                            "growing keep them true?");
  }

  static void check_none_moved(const Step& step) {
    std::map<Key, std::uint64_t> was_in;
    for (const CellView& node : step.before[0].cells) was_in[node.key] = node.index;
    for (const CellView& node : step.after[0].cells) {
      const auto old = was_in.find(node.key);
      if (old == was_in.end() || old->second == node.index) continue;
      throw ContractViolation(text(step.name(), " moved key ", node.key, " from bucket ",
                                   old->second, " to ", node.index, "; expected it to stay (W3)."),
                              "Is a present key's value replaced where it is?");
    }
  }

  // The order is unknown. But a key that joined a list of length i found its other list at least
  // as long, and no list has shrunk since.
  void check_regrown(const Step& step) const {
    const ArrayView& buckets = step.after[0];
    std::map<std::uint64_t, std::vector<std::size_t>> other_lengths;
    for (const CellView& node : buckets.cells) {
      other_lengths[node.index].push_back(
          buckets.length(other_bucket(buckets, node.key, node.index)));
    }
    for (auto& [bucket, lengths] : other_lengths) {
      std::sort(lengths.begin(), lengths.end());
      for (std::size_t i = 0; i < lengths.size(); ++i) {
        if (lengths[i] >= i) continue;
        throw ContractViolation(
            text(step.name(), " resized the table, and bucket ", bucket, " now has ", i + 1,
                 " keys whose other lists are no longer than ", lengths[i],
                 "; expected the last of them to have joined its other list (W3)."),
            "Does growing give each key its choice, as insert does?");
      }
    }
  }
};

}  // namespace

std::unique_ptr<TableContract> two_choice_table_contract(TableOptions options,
                                                         const HashScript& script) {
  return std::make_unique<TwoChoiceContract>(options, script);
}

}  // namespace hashlab::checks
