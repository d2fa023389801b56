#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace grader {

// Makes calls through the real proxies to a student's process that answers as `script` says, and
// returns the message of each call that failed. Any bytes are a script. Throws std::logic_error
// if a failure would be charged to the grader, or is not fit to be shown.
//
// The first byte picks the calls. The rest is pieces, each a Piece, a length byte, and a body.
std::vector<std::string> converse(std::string_view script);

// A fuzzer could seldom guess a frame's length or a function's key, so a piece can supply them.
enum class Piece : char {
  raw,       // sent as it is
  frame,     // sent after its length
  callback,  // a call to the grader: the first byte picks the function, and the second the object
  crash_report,  // filled up with zeros
};

}  // namespace grader
