#include <fmt/core.h>

#include "publishing/manuscript.hpp"
#include "publishing/markdown.hpp"
#include "publishing/mathml.hpp"
#include "publishing/publishing.hpp"
#include "publishing/tool.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// A link to a chapter that this assignment leaves out would lead nowhere.
void require_link_targets(const std::string& page) {
  constexpr std::string_view link = "href=\"#";
  for (std::size_t at = page.find(link); at != std::string::npos; at = page.find(link, at)) {
    at += link.size();
    const std::string target = page.substr(at, page.find('"', at) - at);
    if (page.find(" id=\"" + target + '"') == std::string::npos) {
      throw InputError(fmt::format(
          "the handout links to #{}, which is not in it. Is that exercise left out?", target));
    }
  }
}

void copy_text(const fs::path& from, const fs::path& to) {
  std::string text;
  for (const std::string& line : read_lines(from)) text += line + "\n";
  write_file(to, text);
}

}  // namespace

std::string handout_html(const Assignment& assignment, const Overlay& handout) {
  const TempDir work;
  write_file(work / "handout.md", manuscript(assignment, handout));
  copy_text(handout / "text/page/template.html", work / "template.html");
  copy_text(handout / "text/page/style.css", work / "style.css");

  // Every option is in pandoc 2.9. A title given as a variable would be taken for HTML, and one
  // given in the text for Markdown; as metadata, it stays text.
  run_tool({"pandoc", "handout.md", "--output=handout.html", "--to=html5",
            "--from=markdown-citations-raw_tex-yaml_metadata_block-pandoc_title_block",
            "--template=template.html", "--include-in-header=style.css", "--mathml",
            "--section-divs", "--toc", "--toc-depth=2", "--wrap=none", "--columns=1000",
            "--fail-if-warnings", "--metadata=title:" + printable(assignment.title) + " ",
            "--metadata=course:" + (assignment.course.empty() ? "false" : assignment.course + " ")},
           work.path(), "the handout");

  std::string page = with_tidy_formulas(read_file(work / "handout.html"));
  require_link_targets(page);
  if (page.find("<img") != std::string::npos) {
    throw InputError(
        "the handout must work offline, so a picture is an SVG file, linked on a line of its own: "
        "![caption](file.svg)");
  }
  return page;
}

}  // namespace grader
