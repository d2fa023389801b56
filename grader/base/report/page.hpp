#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

// HTML pages from Mustache templates. The style sheet and the report's own templates are data
// files, in data_dir()/grader/base/report/templates.
namespace grader {

// The values for a template. A name that a list's item lacks is looked up in the data around it.
struct PageData {
  // {{name}} is escaped, and {{{name}}} is not. {{#name}} is skipped if the text is empty.
  std::map<std::string, std::string> text = {};
  std::map<std::string, bool> flags = {};
  std::map<std::string, std::vector<PageData>> lists = {};
};

// A file of data_dir(), or of that folder. Both throw GraderFault if it is not there.
std::string read_data_file(const std::string& path);
std::string read_template(const std::string& name);

// Throws GraderFault if the template is malformed.
std::string fill_template(std::string_view source, const PageData& data);

// A whole document round `body`, with the shared style sheet and then `extra_style`. It can load
// nothing and run no script but `script`. The sheet styles plain elements and the classes "card",
// "muted", "number" (a right-aligned cell), "good", "bad" and "scroll" (round a wide table).
std::string html_page(std::string_view title, std::string_view body,
                      std::string_view extra_style = {}, std::string_view script = {});

}  // namespace grader
