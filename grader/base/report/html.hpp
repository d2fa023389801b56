#pragma once

#include <string>

#include "report/page.hpp"
#include "report/report.hpp"

namespace grader {

// One self-contained page. For other pages in the same style, see page.hpp.
std::string to_html(const Report& report);

}  // namespace grader
