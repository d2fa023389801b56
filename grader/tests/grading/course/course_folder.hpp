#pragma once

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {

// An instructor's folder, with a space in its path, and a cache that no other test shares.
class CourseFolder : public testing::Test {
 protected:
  void put(const std::string& path, const std::string& text) const {
    write_file(folder / path, text);
  }

  // The text must be there.
  void edit(const std::string& path, const std::string& from, const std::string& to) const {
    std::string text = read_file(folder / path);
    put(path, text.replace(text.find(from), from.size(), to));
  }

  // One exercise, for 10 points.
  void assign(const std::string& part, const std::string& exercise) const {
    put("course.yaml", "format: 1\ncourse_folder: .\nparts:\n  " + part +
                           ":\n    exercises:\n      " + exercise + ": 10\n");
  }

  // Run from outside the folder.
  ProgramResult hashlab(std::vector<std::string> words) const {
    words.insert(words.begin(), {"env", "HASHLAB_CACHE_DIR=cache", hashlab_binary()});
    words.insert(words.end(), {"--config", "my course/course.yaml"});
    return run_program(words, work.path());
  }

  // Each check of the report, by the last part of its id.
  std::map<std::string, nlohmann::json> grade(const fs::path& upload, int status = 0) const {
    const ProgramResult result = hashlab({"grade", upload, "--json", "-"});
    EXPECT_EQ(result.status, status) << result.err;
    const auto report = nlohmann::json::parse(result.out);
    std::map<std::string, nlohmann::json> checks;
    for (const auto& part : report.at("parts")) {
      for (const auto& check : part.at("checks")) {
        const std::string id = check.at("id");
        checks[id.substr(id.rfind('.') + 1)] = check;
      }
    }
    checks["report"] = report;
    return checks;
  }

  // A copy of that solution with one change, as an upload.
  fs::path changed(const fs::path& solution, const std::string& from, const std::string& to) const {
    std::string text = read_file(solution);
    write_file(work / "upload" / solution.filename(),
               text.replace(text.find(from), from.size(), to));
    return work / "upload";
  }

  void expect_refusal(const std::string& place, const std::string& why) const {
    const ProgramResult result = hashlab({"list"});
    EXPECT_EQ(result.status, 2) << result.err;
    EXPECT_TRUE(says(result.err, "my course/" + place));
    EXPECT_TRUE(says(result.err, why));
  }

  const TempDir work;
  const fs::path folder = work / "my course";
};

inline std::string text_in(const nlohmann::json& check, const char* field = "message") {
  return check.value(field, "");
}

}  // namespace grader
