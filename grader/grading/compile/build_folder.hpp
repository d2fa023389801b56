#pragma once

#include "compile/build.hpp"
#include "compile/toolchain.hpp"

namespace grader {

// One job of the toolchain: its folder, and the limits that its steps share.
class BuildFolder {
 public:
  explicit BuildFolder(const BuildOptions& options);

  // Paths are relative to the upload's folder, as the tools see them. Throws GraderFault.
  void put(const std::string& path, std::string_view bytes) const;
  std::string take(const std::string& path) const;

  enum class Style {
    quick,        // reads the precompiled header first, and warns of uninitialised variables
    telling,      // the same, with the warnings of warnings.hpp too
    plain,        // gives errors and no warnings
    unoptimised,  // the same, with every variable in memory, as in the kit
  };

  // From now on, a source is compiled as if it began by including these headers.
  void read_first(Words headers) { first_headers_ = std::move(headers); }

  // Makes Toolchain::object_file.
  ToolResult compile(const std::string& source, Style style);

  // Makes Toolchain::library_file from it and from the given objects and archives.
  ToolResult link(const Words& objects, const Words& archives = {});

  // Throws GraderFault if the tool fails and the disk is full.
  ToolResult run(Words command, const Words& arguments = {});

  // Of all steps so far.
  double cpu_seconds() const { return cpu_seconds_; }

 private:
  fs::path real_path(const std::string& path) const;

  ToolSandbox::Job job_;
  ToolLimits limits_;
  double cpu_seconds_ = 0;
  Words first_headers_;
};

}  // namespace grader
