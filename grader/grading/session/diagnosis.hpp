#pragma once

// Puts into words what the student's process reported of its own end. All of it is untrusted.

#include "checking/failure.hpp"
#include "wire/failures.hpp"

namespace grader {

Failure diagnose(const wire::Thrown& thrown);

// `output` is the end of what it printed. Only a failed assertion is quoted from it.
Failure diagnose(const wire::CrashReport& crash_report, const std::string& output);

// For a process that ended without a word.
Failure diagnose_wait_status(int status);

bool is_sanitizer_finding(const Failure& failure);

std::vector<std::uint64_t> trace_of(const wire::CrashReport& crash_report);

}  // namespace grader
