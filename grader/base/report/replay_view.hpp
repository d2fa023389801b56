#pragma once

#include <map>
#include <optional>
#include <string>

#include "report/page.hpp"

// Replays within a page. handout/replay has the viewer, which the kit uses too.
namespace grader {

class ReplayEmbedder {
 public:
  // The values for replay.html; nothing if the text is not a replay that the viewer can read. Call
  // it in the order of the page, as only the first replay that needs a source file carries it.
  std::optional<PageData> embed(const std::string& replay);

  // Both are empty until a replay has been embedded.
  std::string style() const;
  std::string script() const;

 private:
  std::map<std::string, std::string> sources_;  // by name, as the page last gave them
  bool used_ = false;
};

}  // namespace grader
