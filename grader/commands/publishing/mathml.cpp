#include "publishing/mathml.hpp"

#include <string_view>
#include <vector>

namespace grader {

namespace {

// Pandoc marks all brackets as stretchy, and Chromium then pads each to the width of its tallest
// form: "h ( x )". The mark is left only on brackets that hold a fraction.
void tighten_brackets(std::string& page) {
  constexpr std::string_view stretchy = R"(<mo stretchy="true" form=)";
  constexpr std::string_view tight = R"(<mo stretchy="false" form=)";

  std::vector<std::size_t> open;
  for (std::size_t at = page.find(stretchy); at != std::string::npos;
       at = page.find(stretchy, at + tight.size())) {
    if (std::string_view(page).substr(at + stretchy.size()).starts_with("\"prefix\"")) {
      open.push_back(at);
    } else if (!open.empty()) {
      const std::size_t start = open.back();
      open.pop_back();
      if (std::string_view(page).substr(start, at - start).find("<mfrac") == std::string::npos) {
        page.replace(at, stretchy.size(), tight);
        page.replace(start, stretchy.size(), tight);
      }
    }
  }
}

// "O(log n)", not "O( log n)".
void close_up_operators(std::string& page) {
  for (const std::string_view pair : {"(</mo><mo>", "/</mi><mo>"}) {
    for (std::size_t at = page.find(pair); at != std::string::npos; at = page.find(pair, at)) {
      page.insert(at + pair.size() - 1, R"( lspace="0")");
    }
  }
}

// A browser may break the line after any formula, and so start the next with a full stop.
void attach_punctuation(std::string& page) {
  constexpr std::string_view end = "</math>";
  for (std::size_t at = page.find(end); at != std::string::npos; at = page.find(end, at)) {
    at += end.size();
    if (std::string_view(".,:;?)-").find(page[at]) == std::string_view::npos) continue;
    constexpr std::string_view span = R"(<span class="unbroken">)";
    page.insert(at + 1, "</span>");
    page.insert(page.rfind("<math", at), span);
    at += span.size();
  }
}

}  // namespace

std::string with_tidy_formulas(std::string page) {
  tighten_brackets(page);
  close_up_operators(page);
  attach_punctuation(page);
  return page;
}

}  // namespace grader
