#pragma once

// Tells the grader where the student's code was when it crashed, exited, threw or was interrupted.
// The sanitizer's own report has no line numbers under confinement, so the grader gets offsets.

#include "wire/failures.hpp"

namespace grader {

// Does the unwinder's slow first call, once for all children.
void warm_up_unwinder();

// From now on a fatal signal, a sanitizer's finding, a spent step budget or exit() sends a
// crash report. So does SIGALRM, with which the grader asks where a call that it has given up on
// is.
void prepare_crash_reports();

wire::Trace trace_of_last_throw();

}  // namespace grader
