#pragma once

#include <string>
#include <vector>

#include "audit/trials.hpp"

namespace grader {

// One question that an audit asks of the grader.
struct Section {
  std::string title;
  std::string text = {};                   // the evidence; empty if the trials hold none
  std::vector<std::string> findings = {};  // the promises that are broken
};

// Does wrong code lose marks, and right code none? In marks.cpp.
Section caught_mutants(const std::vector<Trial>& trials);
Section correct_samples(const std::vector<Trial>& trials);
Section idle_checks(const std::vector<Trial>& trials);

// Is the loss in proportion? In credit.cpp.
Section partial_credit(const Assignment& assignment, const std::vector<Trial>& trials);

// Is a failure short enough to step through? In reproductions.cpp.
Section reproduction_lengths(const std::vector<Trial>& trials);
// The calls that a printed case makes into the solution. Those in a loop count once.
std::size_t calls_in(const std::string& reproduction);

// Does the first failure name the edited line? In pointing.cpp. It judges the mutants that give
// wrong answers or crash. With `is_whole`, a percentage below its target is a finding.
Section pointing(const std::vector<Trial>& trials, bool is_whole);

// How likely is a correct solution to fail by chance, in theory and in fact? In chance.cpp.
Section derived_chances(const std::vector<Trial>& trials);
// With `loose`, a statistic may leave its band as often as the derivation allows.
Section measured_chances(const std::vector<Trial>& repeats, bool loose);

// What could the course folder's own exercises still be given? In gaps.cpp. None is a finding.
Section gaps(const std::vector<Trial>& trials, const Overlay& samples);

// All the sections that need no repeats, in the order in which they are printed. `is_whole` says
// that the trials are of all the assignment's samples.
std::vector<Section> judge(const Assignment& assignment, const std::vector<Trial>& trials,
                           bool is_whole = false);

std::vector<std::string> findings_of(const std::vector<Section>& sections);

// The sections, and then all their findings.
std::string audit_text(const std::vector<Section>& sections);

}  // namespace grader
