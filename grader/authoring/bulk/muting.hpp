#pragma once

namespace grader {

// While it is on, what the solution prints is dropped. It is for one long call: a bulk loop holds a
// Muted of its own (counter.hpp). A restart turns it off.
void set_muted(bool muted);

}  // namespace grader
