#include "intake/course_headers.hpp"

#include "intake/directives.hpp"

namespace grader {
namespace {

void reach_header(const std::string& header, const Overlay& include, std::set<std::string>& seen,
                  std::vector<std::string>& reached) {
  constexpr std::string_view prefix = "hashlab/";
  const fs::path file = include / (std::string(prefix) + header);
  if (!fs::is_regular_file(file) || !seen.insert(header).second) return;
  for (const IncludeDirective& directive : include_directives(read_text(file))) {
    if (directive.name.starts_with(prefix)) {
      reach_header(directive.name.substr(prefix.size()), include, seen, reached);
    } else if (directive.quoted) {
      const fs::path beside = fs::path(header).parent_path() / directive.name;
      reach_header(beside.lexically_normal(), include, seen, reached);
    }
  }
  reached.push_back(header);
}

}  // namespace

std::vector<std::string> headers_reached_from(const std::string& header, const Overlay& include) {
  std::set<std::string> seen;
  std::vector<std::string> reached;
  reach_header(header, include, seen, reached);
  return reached;
}

bool is_basic_header(const std::string& header) {
  return header == "todo.hpp" || header == "random.hpp" || header == "arithmetic.hpp" ||
         header == "testing/not_implemented.hpp";
}

}  // namespace grader
