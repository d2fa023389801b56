#pragma once

#include <string_view>

namespace grader {

// To standard output. If the reader has gone, as `head` does, the text is dropped. Any other
// failure, such as a full disk, throws InputError.
void print_output(std::string_view text);

// "hashlab: <message>" on standard error.
void print_notice(std::string_view message);

// Standard output is a terminal that shows colour, and NO_COLOR is not set.
bool output_has_colour();

// A line on standard error that each show() replaces, and that is wiped at the end. It does nothing
// unless standard error is a terminal.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void show(std::string_view text) const;

 private:
  bool enabled_;
};

}  // namespace grader
