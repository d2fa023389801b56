#include "audit/sections.hpp"

#include "report/wording.hpp"

namespace grader {

std::vector<Section> judge(const Assignment& assignment, const std::vector<Trial>& trials,
                           bool is_whole) {
  return {caught_mutants(trials),       correct_samples(trials),
          idle_checks(trials),          partial_credit(assignment, trials),
          reproduction_lengths(trials), pointing(trials, is_whole),
          derived_chances(trials)};
}

std::vector<std::string> findings_of(const std::vector<Section>& sections) {
  std::vector<std::string> all;
  for (const Section& section : sections) {
    all.insert(all.end(), section.findings.begin(), section.findings.end());
  }
  return all;
}

std::string audit_text(const std::vector<Section>& sections) {
  std::string text;
  for (const Section& section : sections) {
    if (!section.text.empty()) text += section.title + "\n" + section.text + "\n";
  }
  const std::vector<std::string> findings = findings_of(sections);
  if (findings.empty()) return text + "No findings.\n";
  text += counted_text(findings.size(), "finding") + "\n";
  for (const std::string& finding : findings) text += "  ✗ " + finding + "\n";
  return text;
}

}  // namespace grader
