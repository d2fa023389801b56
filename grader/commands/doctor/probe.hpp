#pragma once

#include "config/assignment.hpp"

namespace grader {

// Builds and runs, as a student's file, a program that tries to read a file, open a socket, fork
// and signal its parent, and then uses freed memory. Throws GraderFault unless the four are refused
// and the last is reported at its line.
void run_probe(const Limits& limits, bool confine_compiler);

}  // namespace grader
