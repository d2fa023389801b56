#include "compile/system_files.hpp"

#include <utility>

namespace grader {

void add_headers_in(const fs::path& include_folder, std::set<fs::path>& paths) {
  if (!fs::is_directory(include_folder)) return;
  if (include_folder.string().find("/c++/") != std::string::npos ||
      include_folder.string().find("/gcc/") != std::string::npos) {
    paths.insert(include_folder);
    return;
  }
  static const std::set<fs::path> standard{"arpa",  "asm", "asm-generic", "bits", "gnu",
                                           "linux", "net", "netinet",     "sys"};
  for (const fs::directory_entry& entry : fs::directory_iterator(include_folder)) {
    const bool header = entry.path().extension() == ".h" && entry.is_regular_file();
    if (header || (standard.contains(entry.path().filename()) && entry.is_directory())) {
      paths.insert(entry);
    }
  }
}

void add_prerequisites(const std::string& rule, std::set<fs::path>& paths) {
  std::string name;
  for (std::size_t at = rule.find(": "); at < rule.size(); ++at) {
    if (rule[at] == '\\' && rule[at + 1] == ' ') {
      name += rule[++at];
    } else if (rule[at] != ' ' && rule[at] != '\n') {
      name += rule[at];
    } else if (const fs::path path = fs::path(std::exchange(name, "")).lexically_normal();
               path.is_absolute() && !is_within(path, paths) && fs::is_regular_file(path)) {
      paths.insert(path);
    }
  }
}

void add_link_targets(std::set<fs::path>& paths) {
  std::vector<fs::path> unsearched(paths.begin(), paths.end());
  while (!unsearched.empty()) {
    const fs::path folder = unsearched.back();
    unsearched.pop_back();
    if (!fs::is_directory(folder)) continue;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
      std::error_code leads_nowhere;
      if (!entry.is_symlink()) continue;
      const fs::path target = fs::canonical(entry, leads_nowhere);
      if (leads_nowhere || is_within(target, paths)) continue;
      paths.insert(target);
      unsearched.push_back(target);
    }
  }
}

}  // namespace grader
