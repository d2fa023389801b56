#pragma once

#include <nlohmann/json.hpp>
#include <set>

#include "tests/harness/command.hpp"

namespace grader {

// A copy of reference/ or student/ to edit and grade, with a cache of its own.
class Upload {
 public:
  explicit Upload(const std::string& original);

  fs::path file(const std::string& name) const { return folder_ / "upload" / name; }
  // The text must occur just once. Returns its line.
  std::size_t replace(const std::string& name, const std::string& text,
                      const std::string& by) const;

  nlohmann::json grade(std::vector<std::string> options = {}) const;
  // What the last grading printed.
  std::string printed() const { return read_file(folder_ / "printed.txt"); }
  // Makes later gradings use an assignment file with this text.
  void set_assignment(const std::string& text) const;

  // Of the files in its cache.
  std::size_t cache_entries() const;

 private:
  TempDir folder_;
};

// Those whose id starts so.
std::vector<nlohmann::json> checks_in(const nlohmann::json& report, const std::string& prefix = "");

// Of those checks.
std::set<std::string> statuses_in(const nlohmann::json& report, const std::string& prefix = "");

}  // namespace grader
