#pragma once

#include <string>
#include <vector>

namespace grader {

// The lines of a header as Markdown: each declaration that has a /// comment, and then that comment
// with its formulas typeset. So the handout cannot disagree with the header.
std::string contract_markdown(const std::vector<std::string>& header);

}  // namespace grader
