#include <fmt/core.h>

#include <algorithm>

#include "publishing/publishing.hpp"
#include "publishing/tool.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

std::string front_page(const Assignment& assignment, const std::vector<PublishedFile>& headers) {
  std::string page =
      "/// @mainpage The interfaces\n"
      "/// These pages are made from the comments in `include/`. Start with the\n"
      "/// <a href=\"../handout.html\">handout</a>, and come here to look up a name.\n"
      "/// Each exercise has one header, which holds its contract:\n///\n";
  for (const ExerciseId& id : assignment.exercise_ids()) {
    const std::string path = "hashlab/" + id.header();
    const auto is_this_one = [&](const PublishedFile& header) { return header.path == path; };
    if (std::any_of(headers.begin(), headers.end(), is_this_one)) {
      page += fmt::format("/// - {}/{}.hpp\n", id.part, id.name);
    }
  }
  return page;
}

}  // namespace

std::vector<PublishedFile> api_pages(const Assignment& assignment,
                                     const std::vector<PublishedFile>& headers) {
  // Doxygen is run in a folder that holds the given headers alone, laid out as the checkout is.
  const TempDir work;
  const fs::path include = work / "handout/include";
  for (const PublishedFile& header : headers) {
    const fs::path path = fs::path(header.path).lexically_normal();
    if (path.empty() || path.is_absolute() || *path.begin() == "..") {
      throw GraderFault("a header's path must lie inside the include folder: " + header.path);
    }
    write_file(include / path, header.bytes);
  }
  write_file(include / "front_page.dox", front_page(assignment, headers));
  // How much of its headers a course documents, and in what way, is up to the instructor.
  const char* lenient = "EXTRACT_ALL = YES\nWARN_AS_ERROR = NO\nWARN_LOGFILE = warnings.txt\n";
  write_file(work / "Doxyfile",
             read_file(data_dir() / "docs/Doxyfile") + (course().folder() ? lenient : ""));
  run_tool({"doxygen", "Doxyfile"}, work.path(), "the API pages");

  const fs::path output = work / "build/api";
  std::vector<PublishedFile> pages;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(output)) {
    if (!entry.is_regular_file()) continue;
    pages.push_back({entry.path().lexically_relative(output).generic_string(), read_file(entry)});
  }
  std::sort(pages.begin(), pages.end(),
            [](const PublishedFile& a, const PublishedFile& b) { return a.path < b.path; });
  return pages;
}

}  // namespace grader
