#include "config/yaml_syntax.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <sstream>

#include "support/text.hpp"

namespace grader {
namespace {

std::optional<SyntaxMistake> find_bad_blank(const std::string& text) {
  int number = 0;
  for (const std::string& line : split_lines(text)) {
    ++number;
    if (line.find('\0') != std::string::npos) return {{number, "this is not a text file"}};
    const std::size_t start = line.find_first_not_of(" \t");
    if (start == std::string::npos || line[start] == '#') continue;
    if (line.find('\t') < start) {
      return {{number, "this line is indented with a tab; YAML allows only spaces"}};
    }
    if (line.compare(start, 2, "\u00a0") == 0) {
      return {{number, "this line is indented with no-break spaces; type ordinary ones"}};
    }
    const std::size_t colon = line.find(':');
    if (colon != std::string::npos && line.compare(colon + 1, 2, "\u00a0") == 0) {
      return {{number, "a no-break space follows the colon; type an ordinary one"}};
    }
    if (line.starts_with("```")) {
      return {{number, "this line is a Markdown code fence; remove it"}};
    }
  }
  return {};
}

// yaml-cpp ends a document at a line that is indented less than the first, and lets an open quote
// swallow the rest of the file.
class LostTextFinder : public YAML::EventHandler {
 public:
  explicit LostTextFinder(const std::string& text) : text_(text) {}

  const std::optional<SyntaxMistake>& mistake() const { return mistake_; }

  void OnDocumentStart(const YAML::Mark&) override { ++documents_; }
  void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t,
                const std::string&) override {
    note_content(mark);
    const std::size_t start = std::min(static_cast<std::size_t>(mark.pos), text_.size());
    const char quote = text_[start];
    if (mistake_ || (quote != '"' && quote != '\'')) return;
    if (text_.find(quote, start + 1) >= text_.find('\n', start)) {
      mistake_ = {mark.line + 1, "a quotation mark is not closed on this line"};
    }
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t,
                       YAML::EmitterStyle::value) override {
    note_content(mark);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t,
                  YAML::EmitterStyle::value) override {
    note_content(mark);
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark&, YAML::anchor_t) override {}
  void OnAlias(const YAML::Mark&, YAML::anchor_t) override {}
  void OnSequenceEnd() override {}
  void OnMapEnd() override {}

 private:
  void note_content(const YAML::Mark& mark) {
    if (mistake_ || documents_ < 2) return;
    mistake_ = {mark.line + 1,
                "a second YAML document starts here; remove the '---' above, or indent the "
                "top-level keys alike"};
  }

  const std::string& text_;
  int documents_ = 0;
  std::optional<SyntaxMistake> mistake_;
};

std::string advice_for(const std::string& complaint) {
  if (complaint == YAML::ErrorMsg::MAP_VALUE) {
    return "; check the indentation and the colon of the line above, and put quotes around text "
           "that holds a colon";
  }
  return complaint == YAML::ErrorMsg::END_OF_MAP ? "; check the indentation" : "";
}

}  // namespace

std::optional<SyntaxMistake> find_syntax_mistake(const std::string& text) {
  if (auto mistake = find_bad_blank(text)) return mistake;
  // Not to the end: after a stray comma, yaml-cpp finds empty documents for ever.
  constexpr int most_documents = 8;
  LostTextFinder finder(text);
  std::istringstream stream(text);
  try {
    YAML::Parser parser(stream);
    for (int i = 0; i < most_documents; ++i) {
      if (!parser.HandleNextDocument(finder)) return finder.mistake();
    }
  } catch (const YAML::Exception& error) {
    if (finder.mistake()) return finder.mistake();
    const int last = static_cast<int>(split_lines(text).size());
    return {{std::clamp(error.mark.line + 1, 1, std::max(last, 1)),
             "this is not valid YAML (" + printable(error.msg) + ")" + advice_for(error.msg)}};
  }
  return finder.mistake().value_or(SyntaxMistake{1, "this is not valid YAML (a stray comma?)"});
}

}  // namespace grader
