#include "checks/bloom/filter_code.hpp"

#include <array>
#include <hashlab/testing/rules.hpp>

#include "checking/check.hpp"

namespace grader {

std::string filter_variable(std::size_t filter) {
  return std::array{"filter", "other", "third"}.at(filter);
}

std::string filter_case(const std::string& header, const std::vector<std::string>& statements) {
  std::vector<std::string> headers{header};
  std::vector<std::string> all{"using namespace hashlab;"};
  if (!is_judged(hashlab::checks::Rules::layout)) {
    headers.emplace_back("testing/rules.hpp");
    all.emplace_back("const checks::Judging answers_only(checks::Rules::answers);");
  }
  all.insert(all.end(), statements.begin(), statements.end());
  return test_case(headers, all);
}

}  // namespace grader
