#include <nlohmann/json.hpp>

#include "report/html.hpp"
#include "report/view.hpp"
#include "support/digest.hpp"
#include "tests/base/report/samples.hpp"

namespace grader {
namespace {

nlohmann::json small_replay() {
  return nlohmann::json::parse(R"json({
    "format": 1, "files": [{"name": "a.cpp", "text": "int only_once;"}],
    "arrays": [{"id": 1, "name": "cells", "kind": "slots", "size": 16}],
    "steps": [
      {"call": "make", "kind": "make", "array": 1, "text": "made the cells"},
      {"call": "insert(7)", "kind": "call", "text": "called"},
      {"call": "insert(7)", "kind": "write", "array": 1, "index": 10, "file": 0, "line": 41,
       "cells": {"10": "seven", "9": "six"}, "text": "wrote cell 10"},
      {"call": "erase(7)", "kind": "write", "array": 1, "index": 10, "cells": {"10": ""}},
      {"call": "erase(7)", "kind": "failure", "text": "a key is lost"}]})json");
}

// Each check fails for a reason of its own.
Report replayed(const std::string& replay) {
  return ten_checks(Status::failed, [&](CheckResult& check, const std::string& n) {
    check.message = "wrong " + n;
    check.replay = replay;
  });
}

// As a browser reads it: up to the first end tag.
std::string script_after(const std::string& page, const std::string& start_tag) {
  const std::size_t start = page.find(start_tag) + start_tag.size();
  return page.substr(start, page.find("</script", start) - start);
}

TEST(ReplayInAPage, BringsItsViewerAndEachSourceOnceAndLoadsNothing) {
  const std::string page = to_html(replayed(small_replay().dump()));
  EXPECT_EQ(times_in(page, "<div class=\"replay\">"), 10);
  EXPECT_EQ(times_in(page, "int only_once;"), 1);
  const std::string viewer = script_after(page, "<script>");
  EXPECT_EQ(viewer, read_file(data_dir() / "handout/replay/viewer.js"));
  EXPECT_TRUE(says(page, "script-src 'sha256-" + sha256_base64(viewer) + "'"));
  for (const char* fetch : {"<link", "src=", "url(", "@import", "://"}) {
    EXPECT_FALSE(says(page, fetch));
  }
}

TEST(ReplayInAPage, HasPlainPicturesForAReaderWithoutScripts) {
  EXPECT_TRUE(says_in_order(to_html(replayed(small_replay().dump())),
                            {"class=\"replay-plain\"", "cells (size 16):  empty", "insert(7)",
                             "line 41:", "wrote cell 10", "cells (size 16):  [9] six  [10] seven\n",
                             "erase(7)", "a key is lost", "[9] six\n"}));
}

TEST(ReplayInAPage, TheStudentsTextStaysText) {
  const std::string markup = "</script></SCRIPT ><!--<script><em>&lt;\"\\u003c\u2028{{json}}é";
  nlohmann::json replay = small_replay();
  replay["files"][0] = {{"name", markup}, {"text", markup}};
  replay["arrays"][0]["name"] = markup;
  for (const char* field : {"call", "text"}) replay["steps"][2][field] = markup;
  replay["steps"][2]["cells"] = {{"10", markup}, {markup, "in the index"}};
  const std::string page = to_html(replayed(replay.dump()));
  for (const char* tag : {"<em>", "<!--", "</SCRIPT"}) EXPECT_FALSE(says(page, tag));
  EXPECT_EQ(times_in(page, "</script"), 11);
  EXPECT_EQ(nlohmann::json::parse(script_after(page, "<script type=\"application/json\">")),
            replay);

  // The viewer has no way to turn a string into markup.
  for (const char* sink : {"innerHTML", "outerHTML", "insertAdjacentHTML", "document.write"}) {
    EXPECT_FALSE(says(script_after(page, "<script>"), sink));
  }
}

TEST(ReplayInAPage, ObeysFeedbackAndVisibility) {
  const auto shown_at = [](Feedback feedback, Visibility visibility) {
    Report report = replayed(small_replay().dump());
    for (CheckResult& check : report.parts[0].checks) {
      check.feedback = feedback;
      check.visibility = visibility;
    }
    const Report view = student_view(report);
    return times_in(to_html(view) + to_json(view), "insert(7)") > 0;
  };
  EXPECT_TRUE(shown_at(Feedback::reproduction, Visibility::visible));
  EXPECT_FALSE(shown_at(Feedback::hint, Visibility::visible));
  EXPECT_FALSE(shown_at(Feedback::verdict, Visibility::visible));
  EXPECT_FALSE(shown_at(Feedback::reproduction, Visibility::after_due_date));
  EXPECT_FALSE(shown_at(Feedback::reproduction, Visibility::hidden));
}

TEST(ReplayInAPage, OneCauseHasOneReplayEvenIfItsLeadHasNone) {
  Report report = replayed(small_replay().dump());
  for (CheckResult& check : report.parts[0].checks) check.message = "the same";
  report.parts[0].checks[0].replay.clear();
  EXPECT_EQ(times_in(to_html(report), "<div class=\"replay\">"), 1);
}

TEST(ReplayInAPage, OneThatCannotBeReadIsLeftOut) {
  for (const char* text :
       {"{", "[]", R"({"format": 2, "steps": [{}]})", R"({"format": 1, "steps": [7]})",
        R"({"format": 1, "steps": []})", R"({"format": 1, "steps": [{"kind": "make"}]})"}) {
    const std::string page = to_html(replayed(text));
    EXPECT_TRUE(says(page, "wrong 9"));
    EXPECT_FALSE(says(page, "<script")) << text;
  }
}

}  // namespace
}  // namespace grader
