#include "report/replay_view.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "report/storyboard.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

void make_strings_printable(nlohmann::json& replay) {
  std::vector<nlohmann::json*> pending{&replay};
  while (!pending.empty()) {
    nlohmann::json& value = *pending.back();
    pending.pop_back();
    if (value.is_string()) value = printable(value.get<std::string>());
    if (!value.is_structured()) continue;
    for (nlohmann::json& item : value) pending.push_back(&item);
  }
}

// Without a less-than sign, no text can end its script element or open a comment in it.
std::string safe_in_script(const nlohmann::json& replay) {
  std::string safe;
  for (const char byte : replay.dump(-1, ' ', true)) {
    safe += byte == '<' ? "\\u003c" : std::string(1, byte);
  }
  return safe;
}

}  // namespace

std::optional<PageData> ReplayEmbedder::embed(const std::string& replay) {
  if (replay.empty()) return std::nullopt;
  try {
    nlohmann::json data = nlohmann::json::parse(replay);
    if (data.at("format") != 1 || data.at("steps").empty()) return std::nullopt;
    make_strings_printable(data);
    PageData page = storyboard_of(data);

    auto sources = sources_;
    if (!data.contains("files")) data["files"] = nlohmann::json::array();
    for (nlohmann::json& file : data["files"]) {
      const std::string text = file.at("text");
      const auto [known, is_new] = sources.try_emplace(file.at("name"), text);
      if (!is_new && std::exchange(known->second, text) == text) file.erase("text");
    }
    page.text["json"] = safe_in_script(data);
    sources_ = std::move(sources);
    used_ = true;
    return page;
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;  // the failure stands without its replay
  }
}

std::string ReplayEmbedder::style() const {
  return used_ ? read_data_file("handout/replay/viewer.css") : "";
}

std::string ReplayEmbedder::script() const {
  return used_ ? read_data_file("handout/replay/viewer.js") : "";
}

}  // namespace grader
