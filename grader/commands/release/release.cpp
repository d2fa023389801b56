#include "release/release.hpp"

#include <algorithm>

#include "gradescope/package.hpp"
#include "release/kit.hpp"
#include "release/leaks.hpp"
#include "release/rehearsal.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// As Gradescope will read it, with its secret seed.
Assignment packaged_assignment(const std::vector<FileEntry>& autograder) {
  const std::string name = "assignment.yaml";
  const auto file = std::ranges::find(autograder, name, &FileEntry::path);
  if (file == autograder.end()) throw GraderFault("the autograder lacks " + name);
  return parse_assignment(file->bytes, name);
}

}  // namespace

Release make_release(const Assignment& assignment, GradeOptions options,
                     const std::function<void(const std::string&)>& announce) {
  announce("Making the kit");
  std::vector<FileEntry> kit = kit_files(assignment);
  const std::vector<FileEntry> autograder = autograder_files(assignment);
  const Assignment packaged = packaged_assignment(autograder);
  options.seed = default_seed(packaged);

  announce("Searching the kit for leaks");
  std::vector<std::string> findings = find_leaks(kit, read_secrets(), options.seed);
  if (!findings.empty()) return {findings};

  announce("Grading the reference");
  findings = rehearse_reference(packaged, options);
  announce("Grading the stubs");
  std::ranges::move(rehearse_stubs(packaged, kit, options), std::back_inserter(findings));
  if (!findings.empty()) return {findings};

  for (FileEntry& file : kit) file.path.insert(0, "hashlab/");
  return {{}, make_zip(kit), make_zip(autograder)};
}

}  // namespace grader
