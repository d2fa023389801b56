#pragma once

#include <gtest/gtest.h>

#include <boost/algorithm/string/erase.hpp>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

#include "gradebook/sheet.hpp"
#include "intake/archive.hpp"
#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {

// A folder to run hashlab in, with a one-exercise assignment and an export in class/.
class SmallClass : public testing::Test {
 protected:
  using Words = std::vector<std::string>;

  SmallClass() {
    setenv("HASHLAB_CACHE_DIR", (folder / "cache").c_str(), 1);
    set_assignment("");
  }

  void set_assignment(const std::string& more) const {
    write_file(folder / "small.yaml",
               "format: 1\ntitle: Small\nseed: 4242\n" + more +
                   "parts:\n  chaining:\n    exercises:\n      direct_address: 10\n");
  }

  static std::string source_in(const std::string& tree) {
    return read_file(data_dir() / tree / "chaining/direct_address.cpp");
  }

  // It fails the check `erase`, and perhaps others.
  static std::string forgetful_source() {
    return boost::algorithm::erase_all_copy(source_in("reference"), "--size_;");
  }

  void hand_in(const std::string& student, const std::string& source) const {
    write_file(folder / "class" / student / "direct_address.cpp", source);
  }

  // Right solutions that share no saved result.
  void hand_in_distinct(int count) const {
    for (int number = 1; number <= count; ++number) {
      const std::string id = std::to_string(number);
      hand_in(id, source_in("reference").append("// ").append(id));
    }
  }

  // After `prefix`, a command that runs the rest of its words.
  ProgramResult batch(const std::string& out, const Words& more = {}, Words prefix = {}) const {
    prefix.insert(prefix.end(), {binary, "batch", "class", "--config", "small.yaml", "--out", out});
    prefix.insert(prefix.end(), more.begin(), more.end());
    return run_program(prefix, folder.path());
  }

  std::string text_of(const std::string& file) const { return read_file(folder / file); }

  using Cells = std::map<std::string, std::string>;

  // By the cell in the first column.
  Cells column_of(const std::string& file, const std::string& heading) const {
    const Sheet sheet(folder / file, {heading});
    Cells cells;
    for (const CsvRow& row : sheet.rows()) cells[row[0]] = row[sheet.columns({heading}).at(0)];
    return cells;
  }

  Cells files_in(const std::string& zip) const {
    Cells files;
    walk_archive(folder / zip, [&](const Member& member) {
      files[member.path] = member.read(member.size).value_or("");
    });
    return files;
  }

  TempDir folder;
  fs::path binary = hashlab_binary();
};

}  // namespace grader
