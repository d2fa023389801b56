#include <hashlab/chaining/chained_table_contract.hpp>
#include <hashlab/testing/walks.hpp>

#include "../story/clues.hpp"

namespace hashlab::checks {
namespace {

class ChainedContract : public TableContract {
 public:
  using TableContract::TableContract;

  void check_shape(const Layout& layout) const override {
    require_arrays(layout, Storage::chains, 1, 1, "one Chains array with one function (C1)");
  }

  void check_placement(const Layout& layout) const override {
    for (const CellView& node : layout[0].cells) {
      const std::uint64_t bucket = hash(layout[0], node.key);
      if (node.index == bucket) continue;
      note_misplaced(node);
      throw ContractViolation(
          text("key ", node.key, " is in bucket ", node.index, "; expected bucket h(", node.key,
               ") = ", bucket, " (C2)."),
          "Is the bucket chosen by the array's own, current function, with nothing done to it?");
    }
  }

  void check_method(const Step& step) override {
    if (step.resized()) return;
    if (step.after[0].functions != step.before[0].functions) {
      throw ContractViolation(
          text(step.name(), " changed the function but not the size; expected h to stay (C3)."),
          "When does a chained table need a new function?");
    }
    require_only(step, nests_of(*this, step.before, step.call.key), "C3");
  }

  void check_cost(const Step& step) const override {
    if (step.call.kind != Call::Kind::find) return;
    const ArrayView& buckets = step.before[0];
    const std::size_t needed = nodes_until(buckets, hash(buckets, step.call.key), step.call.key);
    if (step.seen.activity.comparisons <= needed) return;
    throw ContractViolation(text(step.name(), " compared ", step.seen.activity.comparisons,
                                 " keys; expected at most ", needed, " (C3)."),
                            "What is left to look for once the key has been found?");
  }
};

}  // namespace

std::unique_ptr<TableContract> chained_table_contract(TableOptions options,
                                                      const HashScript& script) {
  return std::make_unique<ChainedContract>(options, script);
}

}  // namespace hashlab::checks
