#pragma once

#include <random>
#include <set>
#include <string>
#include <vector>

#include "intake/archive.hpp"

// Classes with awkward names, ids, groups and attempts, written as each platform would.
namespace grader {

struct MadeUpStudent {
  std::string first;
  std::string last;
  std::string login;
  std::string number;      // the platform's own
  std::string sis_number;  // the university's, which is some other student's `number`
  std::size_t team = 0;
};

// Without groups, each student is a team.
struct MadeUpTeam {
  std::string name;
  std::string number;  // some student's too
  std::size_t submitter = 0;
  std::vector<std::size_t> attempts;  // indices of sources, the oldest first
};

struct MadeUpClass {
  bool has_groups = false;
  std::vector<MadeUpStudent> students;
  std::vector<MadeUpTeam> teams;
};

MadeUpClass make_up_class(std::mt19937& random, std::size_t sources);

using MadeUpTable = std::vector<std::vector<std::string>>;

struct WrittenClass {
  std::vector<FileEntry> files = {};
  MadeUpTable sheet = {};  // its last rows are the students', in order
  std::size_t column = 0;
  std::set<std::size_t> other_assignments = {};
  MadeUpTable groups = {};  // for --groups, if the platform needs it
};

// The assignment is "Small", out of 10.
WrittenClass write_class(const std::string& layout, const MadeUpClass& made,
                         const std::vector<std::string>& sources, std::mt19937& random);

}  // namespace grader
