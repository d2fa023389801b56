#include "batch/cd_command.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace grader {

std::string cd_command(const fs::path& folder) {
  constexpr const char* safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
  const std::string path = (folder.native().starts_with('-') ? "./" : "") + folder.string();
  if (path.find_first_not_of(safe) == std::string::npos) return "cd " + path;
  return "cd '" + boost::algorithm::replace_all_copy(path, "'", "'\\''") + "'";
}

}  // namespace grader
