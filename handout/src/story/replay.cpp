#include "replay.hpp"

#include <algorithm>
#include <set>

#include "json_text.hpp"
#include "replay_steps.hpp"

namespace hashlab::checks {
namespace {

constexpr std::size_t most_steps = 300;
constexpr std::size_t steps_before_a_mention = 12;
constexpr std::size_t most_step_bytes = 100'000;
constexpr std::size_t most_source_bytes = 100'000;

using Steps = std::vector<ReplayStep>;
using Scene = std::map<std::uint64_t, CellTexts>;  // the arrays that exist

void play_on(Scene& scene, const ReplayStep& step) {
  if (!step.array) return;
  if (step.kind == "make") scene[*step.array];
  if (step.kind == "drop") scene.erase(*step.array);
  if (!scene.contains(*step.array)) return;
  for (const auto& [index, holds] : step.cells) scene[*step.array][index] = holds;
}

// A test may have used up other tables first, and one that never ends has said all in a few turns.
void keep_what_matters(Steps& steps, const History& history) {
  Scene scene;
  std::size_t start = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Moment& moment = history.moments[steps[i].moment];
    const bool makes = moment.kind == Event::Kind::call && moment.verb == Event::Verb::make;
    if (scene.empty() && makes) start = i;
    play_on(scene, steps[i]);
  }
  steps.erase(steps.begin(), steps.begin() + static_cast<std::ptrdiff_t>(start));
  if (history.moments.back().kind != Event::Kind::overflow) return;
  const std::size_t last = history.moments.back().call_start + most_steps / 2;
  std::erase_if(steps, [&](const ReplayStep& step) { return step.moment > last; });
  steps.push_back(
      {"read", "The call goes on for thousands of steps.", history.moments.back().call});
}

// Steps that bring the picture from one scene to the other.
void add_leap(Steps& steps, const Scene& from, const Scene& to, std::size_t left_out) {
  const std::string words = text(left_out, " steps are left out here.");
  const auto add = [&](const char* kind, std::optional<std::uint64_t> id, CellTexts cells) {
    steps.push_back(
        {.kind = kind, .words = words, .call = "...", .array = id, .cells = std::move(cells)});
  };
  if (from == to) add("read", std::nullopt, {});
  for (const auto& [id, cells] : from) {
    if (!to.contains(id)) add("drop", id, {});
  }
  for (const auto& [id, cells] : to) {
    if (!from.contains(id) || from.at(id) != cells) {
      add(from.contains(id) ? "write" : "make", id, cells);
    }
  }
}

Steps abridged(const Steps& all, const Story& story) {
  if (all.size() <= most_steps) return all;
  const auto is_kept = [&](std::size_t i) {
    const auto is_near = [&](std::size_t told) {
      return all[i].moment <= told && told - all[i].moment <= steps_before_a_mention;
    };
    return all.size() - i <= most_steps * 2 / 3 ||
           std::any_of(story.moments.begin(), story.moments.end(), is_near);
  };
  Steps kept;
  Scene scene;
  Scene last_shown;
  std::size_t left_out = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (is_kept(i)) {
      if (left_out > 0) add_leap(kept, last_shown, scene, std::exchange(left_out, 0));
      kept.push_back(all[i]);
    } else if (left_out++ == 0) {
      last_shown = scene;
    }
    play_on(scene, all[i]);
  }
  return kept;
}

void add_item(std::string& list, const std::string& item) {
  list += list.empty() ? "" : ",";
  list += item;
}

std::string step_json(const ReplayStep& step) {
  std::string json = text("{\"call\":", json_string(step.call), ",\"kind\":\"", step.kind,
                          "\",\"text\":", json_string(step.words));
  if (step.line) json += text(",\"file\":", step.line->file, ",\"line\":", step.line->line);
  if (step.array) json += text(",\"array\":", *step.array);
  if (step.index) json += text(",\"index\":", *step.index);
  std::string cells;
  for (const auto& [index, holds] : step.cells) {
    add_item(cells, text("\"", index, "\":", json_string(holds)));
  }
  return json + (cells.empty() ? "}" : ",\"cells\":{" + cells + "}}");
}

std::string arrays_json(const History& history, const Steps& steps) {
  std::set<std::uint64_t> used;
  for (const ReplayStep& step : steps) {
    if (step.array) used.insert(*step.array);
  }
  std::string list;
  for (const std::uint64_t id : used) {
    const Drawing drawing = drawing_of(history.array(id));
    std::string name = history.array_name(id);
    if (name.starts_with("the ")) name.erase(0, 4);
    add_item(list, text("{\"id\":", id, ",\"name\":", json_string(name), ",\"kind\":\"",
                        drawing.kind, "\",\"size\":", drawing.size, "}"));
  }
  return list;
}

std::string files_json(const History& history) {
  std::string list;
  std::size_t bytes = 0;
  for (const SolutionFile& file : history.files) {
    bytes += file.text.size();
    const char* notice = "This file is too long to show here.";
    add_item(list, text("{\"name\":", json_string(file.name), ",\"text\":",
                        json_string(bytes <= most_source_bytes ? file.text : notice), "}"));
  }
  return list;
}

ReplayStep failure_step(const History& history, const Story& story, const std::string& message) {
  constexpr std::size_t longest_message = 2000;
  ReplayStep step{"failure", message.substr(0, longest_message), history.moments.back().call};
  if (story.lines.empty()) return step;
  step.words += " " + story.story;
  const auto file = std::find_if(history.files.begin(), history.files.end(),
                                 [&](const auto& it) { return it.name == story.lines[0].file; });
  step.line = {static_cast<std::size_t>(file - history.files.begin()), story.lines[0].line};
  return step;
}

}  // namespace

std::string replay_of(const History& history, const Story& story, const std::string& message) {
  if (history.arrays.empty()) return {};
  Steps steps = steps_of(history);
  keep_what_matters(steps, history);
  steps = abridged(steps, story);
  steps.push_back(failure_step(history, story, message));
  std::string list;
  for (const ReplayStep& step : steps) {
    add_item(list, step_json(step));
    if (list.size() > most_step_bytes) return {};
  }
  return text("{\"format\":1,\"files\":[", files_json(history), "],\"arrays\":[",
              arrays_json(history, steps), "],\"steps\":[", list, "]}");
}

}  // namespace hashlab::checks
