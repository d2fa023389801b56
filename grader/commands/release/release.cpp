#include "release/release.hpp"

#include <algorithm>

#include "config/setting.hpp"
#include "gradescope/package.hpp"
#include "release/kit.hpp"
#include "release/leaks.hpp"
#include "release/self_test.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// The secret seed that Gradescope will use.
std::string packaged_seed(const std::vector<FileEntry>& autograder) {
  const std::string name = "assignment.yaml";
  const auto file = std::ranges::find(autograder, name, &FileEntry::path);
  if (file == autograder.end()) throw GraderFault("the autograder lacks " + name);
  return Setting::parse(file->bytes, name).require("seed").text();
}

}  // namespace

Release make_release(const Assignment& assignment, GradeOptions options,
                     const std::function<void(const std::string&)>& announce) {
  announce("Making the kit");
  std::vector<FileEntry> kit = kit_files(assignment);
  const std::vector<FileEntry> autograder = autograder_files(assignment);
  options.seed = packaged_seed(autograder);

  announce("Searching the kit for leaks");
  std::vector<std::string> findings = find_leaks(kit, read_secrets(), options.seed);
  if (!findings.empty()) return {findings};

  announce("Grading the reference");
  findings = self_test_reference(assignment, options);
  announce("Grading the stubs");
  std::ranges::move(self_test_stubs(assignment, kit, options), std::back_inserter(findings));
  if (!findings.empty()) return {findings};

  for (FileEntry& file : kit) file.path.insert(0, "hashlab/");
  return {{}, make_zip(kit), make_zip(autograder)};
}

}  // namespace grader
