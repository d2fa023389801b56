#include "checking/fills.hpp"

#include <fmt/core.h>

#include <array>

#include "bulk/memory.hpp"
#include "checking/running.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

// The first is what the kit's AddressSanitizer fills with. The others pass for false, true, another
// small enumerator, and -1.
constexpr std::array<std::uint8_t, fill_count> fills{0xbe, 0x00, 0x01, 0x02, 0xff};

void use_fill(std::uint8_t byte) {
  running_check().fill_byte = byte;
  fill_new_memory_with(byte);
}

}  // namespace

void under_each_fill(const std::function<void()>& round) {
  for (const std::uint8_t byte : fills) {
    const Sampler at_start = sampler();
    use_fill(byte);
    std::optional<Failure> failure = failure_of(round);
    if (!failure) continue;
    if (!is_worth_repeating(*failure) || failure->hint == unrepeatable_hint) fail(*failure);

    const std::uint8_t other = byte == fills[0] ? fills[1] : fills[0];
    sampler() = at_start;
    running_check().fill_byte = other;
    restart_solution();
    if (!failure_of(round)) {
      failure->hint = fmt::format(
          "{} {:#04x}, and not when it held {:#04x}. Is "
          "a member, a local array or the result of `new` read before it is given a value?",
          fill_hint_opening, byte, other);
      failure->names_cause = true;
      // It would pass at home.
      if (byte != fills[0]) failure->reproduce.clear();
    }
    fail(*failure);
  }
  use_fill(fills[0]);
}

}  // namespace grader
