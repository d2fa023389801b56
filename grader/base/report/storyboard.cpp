#include "report/storyboard.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/wording.hpp"

namespace grader {
namespace {

// The contents of the arrays, as the steps of a replay change them.
class ReplayedCells {
 public:
  explicit ReplayedCells(const nlohmann::json& replay) {
    for (const nlohmann::json& array : replay.value("arrays", nlohmann::json::array())) {
      arrays_[array.at("id").get<std::uint64_t>()] = {array.at("name"), array.at("size")};
    }
    // One that no step makes is there from the start.
    for (const nlohmann::json& step : replay.at("steps")) {
      if (step.at("kind") == "make") arrays_[step.at("array").get<std::uint64_t>()].exists = false;
    }
  }

  void apply(const nlohmann::json& step) {
    if (!step.contains("array")) return;
    Drawn& array = arrays_[step["array"].get<std::uint64_t>()];
    if (step.at("kind") == "make" || step.at("kind") == "drop") {
      array.exists = step["kind"] == "make";
      array.cells.clear();
    }
    const nlohmann::json changed = step.value("cells", nlohmann::json::object());
    for (const auto& [index, text] : changed.items()) {
      array.cells[{index.size(), index}] = text;
      if (text.get<std::string>().empty()) array.cells.erase({index.size(), index});
    }
  }

  // Only the cells that hold something are drawn.
  std::string picture() const {
    constexpr std::size_t most_arrays = 8;
    constexpr std::size_t most_cells = 16;
    std::string text;
    std::size_t arrays = 0;
    for (const auto& [id, array] : arrays_) {
      if (!array.exists || ++arrays > most_arrays) continue;
      text += fmt::format("{} (size {}):", array.name, array.size);
      std::size_t cells = 0;
      for (const auto& [index, holds] : array.cells) {
        if (++cells <= most_cells) text += fmt::format("  [{}] {}", index.second, holds);
      }
      if (cells > most_cells) text += fmt::format("  and {} more", cells - most_cells);
      text += cells == 0 ? "  empty\n" : "\n";
    }
    return arrays > most_arrays ? text + fmt::format("and {} more", arrays - most_arrays) : text;
  }

 private:
  struct Drawn {
    std::string name;
    std::uint64_t size = 0;
    bool exists = true;
    // By the index's length and then its digits, which is the order of the numbers.
    std::map<std::pair<std::size_t, std::string>, std::string> cells = {};
  };
  std::map<std::uint64_t, Drawn> arrays_;
};

// Keeps the end, which is nearer to the failure, and says what it left out.
std::string keep_last(std::vector<PageData>& items, std::size_t most, const std::string& noun) {
  if (items.size() <= most) return {};
  const std::size_t left_out = items.size() - most;
  items.erase(items.begin(), items.end() - static_cast<std::ptrdiff_t>(most));
  return counted_text(left_out, noun);
}

}  // namespace

PageData storyboard_of(const nlohmann::json& replay) {
  constexpr std::size_t most_calls = 6;
  constexpr std::size_t most_steps = 8;
  ReplayedCells cells(replay);
  std::vector<PageData> calls;
  const auto close_call = [&] {
    if (calls.empty()) return;
    calls.back().text["cells"] = cells.picture();
    calls.back().text["earlier_steps"] = keep_last(calls.back().lists["steps"], most_steps, "step");
  };
  for (const nlohmann::json& step : replay.at("steps")) {
    const std::string call = step.value("call", "");
    const std::string kind = step.at("kind");
    if (calls.empty() || kind == "call" ||
        (kind != "failure" && call != calls.back().text["call"])) {
      close_call();
      calls.push_back({.text = {{"call", call}}});
    }
    cells.apply(step);
    if (kind == "call") continue;
    const int line = step.value("line", 0);
    calls.back().lists["steps"].push_back(
        {.text = {{"says", step.value("text", "")}, {"line", line > 0 ? std::to_string(line) : ""}},
         .flags = {{"fails", kind == "failure"}}});
  }
  close_call();
  const std::string earlier = keep_last(calls, most_calls, "call");
  return {.text = {{"earlier_calls", earlier}}, .lists = {{"calls", std::move(calls)}}};
}

}  // namespace grader
