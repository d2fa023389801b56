#include "tests/grading/engine/upload.hpp"

#include <algorithm>

#include "support/installation.hpp"

namespace grader {

Upload::Upload(const std::string& original) {
  fs::copy(data_dir() / original, folder_ / "upload", fs::copy_options::recursive);
}

std::size_t Upload::replace(const std::string& name, const std::string& text,
                            const std::string& by) const {
  std::string source = read_file(file(name));
  const std::size_t at = source.find(text);
  if (at == std::string::npos || at != source.rfind(text)) {
    throw std::logic_error(name + " does not hold just one '" + text + "'");
  }
  write_file(file(name), source.replace(at, text.size(), by));
  return 1 + std::ranges::count(source.substr(0, at), '\n');
}

void Upload::set_assignment(const std::string& text) const {
  write_file(folder_ / "assignment.yaml", text);
}

nlohmann::json Upload::grade(std::vector<std::string> options) const {
  options.insert(options.begin(), {"env", "HASHLAB_CACHE_DIR=cache", hashlab_binary(), "grade",
                                   "upload", "--json", "report.json"});
  if (fs::exists(folder_ / "assignment.yaml")) {
    options.insert(options.end(), {"--config", "assignment.yaml"});
  }
  const ProgramResult result = run_program(options, folder_.path());
  if (result.status != 0) throw std::runtime_error(result.out + result.err);
  write_file(folder_ / "printed.txt", result.out);
  return nlohmann::json::parse(read_file(folder_ / "report.json"));
}

std::size_t Upload::cache_entries() const {
  return std::ranges::count_if(fs::recursive_directory_iterator(folder_ / "cache"),
                               [](const auto& entry) { return entry.is_regular_file(); });
}

std::vector<nlohmann::json> checks_in(const nlohmann::json& report, const std::string& prefix) {
  std::vector<nlohmann::json> checks;
  for (const auto& part : report.at("parts")) {
    for (const auto& check : part.at("checks")) {
      if (check.at("id").get<std::string>().starts_with(prefix)) checks.push_back(check);
    }
  }
  return checks;
}

std::set<std::string> statuses_in(const nlohmann::json& report, const std::string& prefix) {
  std::set<std::string> statuses;
  for (const auto& check : checks_in(report, prefix))
    statuses.insert(check.at("status").get<std::string>());
  return statuses;
}

}  // namespace grader
