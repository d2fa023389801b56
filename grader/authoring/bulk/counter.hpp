#pragma once

// The student's side of the step counter in steps.hpp. Nothing here crosses the wire.

#include <array>
#include <cstdint>
#include <cstdio>

namespace grader {

struct BlockPage;

// For step_hook.hpp alone. When the first is down to 0, take_steps() looks at the budget. The
// second is null while blocks are not being noted.
extern std::int64_t steps_until_look;
extern BlockPage* block_page;

// Starts the budget afresh. Each call from the grader does so, and a bulk loop may for each turn.
void renew_step_budget();

// For work that has no basic blocks in the student's file.
void charge_steps(std::uint64_t steps);

// The same, for work that the student's code asked for at this address. It may stop the call.
void take_steps(std::uint64_t steps, const void* address);

// Offsets into the student's library, innermost call first, and 0 after the last.
using CallStack = std::array<std::uint64_t, 24>;

// Until this is called, steps are counted and nothing is stopped. `stop` must not return.
void watch_steps(void (*stop)(), CallStack (*call_stack)());

// Hold one during a long loop. It drops what the solution prints, since a line for each probe is
// harmless in a small table, but would pass the limit on output in a large one.
class Muted {
 public:
  Muted();
  Muted(const Muted&) = delete;
  Muted& operator=(const Muted&) = delete;
  ~Muted();

 private:
  std::FILE* out_;
  std::FILE* errors_;
};

}  // namespace grader
