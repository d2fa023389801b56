#pragma once

#include <string>
#include <vector>

#include "sandbox/tool_sandbox.hpp"

namespace grader {

using Words = std::vector<std::string>;

// The commands that g++ would run. hashlab runs them itself, so that each is a single process,
// which the limits bind exactly and which has no need to start another.
//
// A job's folder holds the student's files in `upload_folder`, where these commands run, and
// what is made from them beside it.
struct Toolchain {
  static constexpr const char* upload_folder = "hashlab-upload";
  // A course folder's public headers are copied here, so the tools need no right to read in it.
  static constexpr const char* course_headers = "../course-include/";
  static constexpr const char* assembly_file = "../unit.s";
  static constexpr const char* object_file = "../unit.o";
  static constexpr const char* library_file = "../unit.so";

  Words compile;    // add options and the source file
  Words assemble;   // makes object_file
  Words link;       // makes library_file from it and from the objects that are added
  Words addr2line;  // add options and addresses

  // All that they may read: themselves, their libraries, and the standard and handout headers.
  std::vector<fs::path> readable;

  // Changes whenever one of those files or commands does.
  std::string fingerprint;
};

// Found once. Throws GraderFault.
const Toolchain& toolchain();

// Made once, and shared with the processes that are forked afterwards. Throws GraderFault.
const ToolSandbox& toolchain_sandbox(bool confined);

// The path of g++.
std::string compiler_program();

// The options that make code give the same results on every processor.
Words processor_flags();

// As "g++ 12.2.0".
std::string compiler_version();

fs::path handout_headers();
fs::path prelude_file(const std::string& name);

}  // namespace grader
