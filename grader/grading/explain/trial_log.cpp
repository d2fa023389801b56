#include "explain/trial_log.hpp"

#include <algorithm>
#include <unordered_map>

namespace grader {
namespace {

// Bounds on memory, which only code that overwrites its counts comes near.
constexpr std::size_t most_blocks_in_a_trial = 1 << 15;
constexpr std::size_t most_blocks_kept = 1 << 22;

// Keeps the first mention of each block, with its highest count.
void drop_repeats(std::vector<BlockCount>& blocks) {
  std::unordered_map<std::uint32_t, std::size_t> position;
  std::vector<BlockCount> once;
  for (const BlockCount& block : blocks) {
    const auto [at, is_new] = position.try_emplace(block.offset, once.size());
    if (is_new) once.push_back(block);
    once[at->second].count = std::max(once[at->second].count, block.count);
  }
  once.resize(std::min(once.size(), most_blocks_in_a_trial / 2));
  blocks = std::move(once);
}

}  // namespace

void TrialLog::add(const std::vector<BlockCount>& ran) {
  if (open_.empty()) return;
  std::vector<BlockCount>& blocks = open_.back().blocks;
  blocks.insert(blocks.end(), ran.begin(), ran.end());
  if (blocks.size() > most_blocks_in_a_trial) drop_repeats(blocks);
}

void TrialLog::begin(const std::vector<BlockCount>& ran) {
  add(ran);
  open_.emplace_back();
}

void TrialLog::end(const std::string& check, bool passed, const std::vector<BlockCount>& ran) {
  add(ran);
  OpenTrial trial = std::move(open_.back());
  open_.pop_back();
  add(trial.blocks);
  if (!open_.empty() && !passed && (trial.holds_failure || !trial.blocks.empty())) {
    open_.back().holds_failure = true;
  }
  // If a trial inside it failed, that one shows the same failure in fewer blocks.
  if (trial.holds_failure || trial.blocks.empty() || blocks_kept_ > most_blocks_kept) return;
  blocks_kept_ += trial.blocks.size();
  records_.push_back({check, passed, std::move(trial.blocks)});
}

}  // namespace grader
