#include "session/diagnosis.hpp"

#include <sys/wait.h>

#include <csignal>
#include <cstring>

#include "support/text.hpp"

namespace grader {
namespace {

using wire::CrashReport;
using wire::Thrown;

// What a solution can put in its own report is kept short.
constexpr std::size_t longest_quote = 200;

constexpr const char* sanitizer_words = "AddressSanitizer found ";

Failure crash(std::string message, std::string hint = {}) {
  return {.message = std::move(message), .hint = std::move(hint), .status = Status::crashed};
}

Failure unloadable(const std::string& error) {
  const std::string marker = "undefined symbol: ";
  const std::size_t at = error.find(marker);
  if (at == std::string::npos) {
    return {.message = "The compiled file cannot be loaded: " + printable(error, longest_quote),
            .status = Status::build_error};
  }
  return {.message = "undefined reference to " +
                     printable(error.substr(at + marker.size()), longest_quote),
          .hint =
              "Is it defined in this file, in the namespace and with exactly the parameters "
              "that it is declared with? Each exercise is compiled on its own.",
          .status = Status::build_error};
}

Failure sanitizer_finding(const std::string& finding) {
  const auto has = [&](const char* part) { return finding.find(part) != std::string::npos; };
  const std::string found = sanitizer_words + finding + ": ";
  if (has("after-free") || has("after-scope") || has("after-return")) {
    return crash(found + "memory was used after its lifetime had ended.",
                 "Do you hold a pointer or reference to something that has since been freed or "
                 "replaced, such as an argument, a node, or the array from before a rebuild?");
  }
  if (has("buffer-") || has("container-overflow")) {
    return crash(found + "memory outside an array was used.",
                 "How large can the index get, and how large is the array?");
  }
  if (has("free") || has("mismatch")) {
    return crash(found + "memory was freed wrongly.",
                 "Does each allocation have just one owner, which frees it in the matching way?");
  }
  return crash(found + "memory was misused.");
}

Failure divided_by_zero() {
  return crash("An integer was divided by zero.",
               "Can the right side of a / or % be 0, say for an empty or tiny table?");
}

Failure used_null_pointer() {
  return crash("A null pointer was used.",
               "Can the pointer be null here, say at the end of a list, or after a move?");
}

Failure undefined_behaviour(const std::string& finding) {
  const auto has = [&](const char* part) { return finding.find(part) != std::string::npos; };
  if (has("ivision by zero")) return divided_by_zero();
  if (has("null pointer of type")) return used_null_pointer();
  if (has("end of a value-returning function")) {
    return crash("A function that must return a value reached its end without one.",
                 "Does every path through the function end in a return?");
  }
  std::string hint;
  if (has("hift")) {
    hint = "How many bits has the number that is shifted, and how large can the shift get?";
  } else if (has("cannot be represented")) {
    hint = "How large can this number get? Is its type signed, or narrower than 64 bits?";
  } else if (has("not a valid value")) {
    hint = "Was this variable given a value before it was read?";
  } else if (has("out of bounds")) {
    hint = "How large can the index get, and how large is the array?";
  } else if (has("isaligned")) {
    hint =
        "Is the pointer uninitialised, or cast from a pointer to bytes? std::memcpy reads any "
        "address.";
  }
  return crash("Undefined behaviour. " + finding + ".", hint);
}

Failure aborted(const std::string& output) {
  const std::size_t at = output.rfind("Assertion ");
  if (at != std::string::npos) {
    return crash(printable(output.substr(at, output.find('\n', at) - at), longest_quote),
                 "Is an index out of range, or an empty container, optional or pointer used?");
  }
  if (output.find("terminate called") != std::string::npos) {
    return crash("std::terminate was called.",
                 "Does an exception leave a destructor, a noexcept function or the initialiser of "
                 "a global variable?");
  }
  return crash("The program aborted.");
}

Failure signalled(int number) {
  switch (number) {
    case SIGFPE:
      return divided_by_zero();
    case SIGSEGV:
    case SIGBUS:
      return crash("An invalid address was used (segmentation fault).",
                   "Is a pointer uninitialised, or an index far out of range?");
    case SIGSYS:
      return crash("The code made a system call that solutions may not make.",
                   "Does it use files, processes, threads, signals or the network?");
    case SIGXFSZ: {
      Failure failure = crash("One call printed more than the limit on output.",
                              "Is there a loop that prints and never ends?");
      failure.hit_limit = true;
      return failure;
    }
    default:
      return crash("The program was ended by a signal: " + printable(strsignal(number)) + ".");
  }
}

Failure exited() {
  return crash("The program exited in the middle of a call.",
               "Does the code call exit()? A call ends by returning, or by throwing.");
}

Failure without_trace(const Thrown& thrown) {
  const std::string text = printable(thrown.text, longest_quote);
  switch (thrown.kind) {
    case Thrown::Kind::not_implemented:
      return {.message = text + " is not implemented yet.", .status = Status::not_implemented};
    case Thrown::Kind::budget_spent:
      return {.message =
                  "The call does not seem to end: it made far more cell accesses, hash "
                  "calls and draws than a correct one needs.",
              .hint =
                  "What ends this loop when nothing goes its way: no free cell, no match, or "
                  "a draw that fails every time?",
              .status = Status::timeout};
    case Thrown::Kind::out_of_memory:
      return crash("An allocation failed (std::bad_alloc).",
                   "Is a size computed wrongly, say by a subtraction that goes below 0?");
    case Thrown::Kind::unloadable:
      return unloadable(thrown.text);
    default:
      return crash("An unexpected " + printable(thrown.type, longest_quote) + " was thrown" +
                   (text.empty() ? "." : ": " + text));
  }
}

Failure without_trace(const CrashReport& crash_report, const std::string& output) {
  const std::string finding =
      printable({crash_report.finding, strnlen(crash_report.finding, sizeof crash_report.finding)});
  switch (crash_report.cause) {
    case CrashReport::Cause::null_pointer:
      return used_null_pointer();
    case CrashReport::Cause::stack_overflow:
      return crash("The stack overflowed.", "Does the recursion reach its base case?");
    case CrashReport::Cause::sanitizer:
      return sanitizer_finding(finding);
    case CrashReport::Cause::undefined_behaviour:
      return undefined_behaviour(finding);
    case CrashReport::Cause::out_of_steps:
      return {.message =
                  "The call does not seem to end: it took far more steps than a correct one needs.",
              .hint = "Does every turn of this loop bring it closer to its end?",
              .status = Status::timeout};
    case CrashReport::Cause::exit:
      return exited();
    default:
      return crash_report.signal == SIGABRT ? aborted(output) : signalled(crash_report.signal);
  }
}

}  // namespace

Failure diagnose(const Thrown& thrown) {
  Failure failure = without_trace(thrown);
  if (failure.status != Status::not_implemented) failure.trace = thrown.trace;
  failure.trace.resize(std::min(failure.trace.size(), CrashReport::most_frames));
  return failure;
}

Failure diagnose(const CrashReport& crash_report, const std::string& output) {
  Failure failure = without_trace(crash_report, output);
  failure.trace = trace_of(crash_report);
  failure.allocation = {std::begin(crash_report.allocation),
                        std::ranges::find(crash_report.allocation, 0)};
  failure.release = {std::begin(crash_report.release), std::ranges::find(crash_report.release, 0)};
  return failure;
}

Failure diagnose_wait_status(int status) {
  if (!WIFSIGNALED(status)) return exited();
  if (WTERMSIG(status) != SIGKILL) return signalled(WTERMSIG(status));
  Failure failure =
      crash("The program was killed, or closed its channel to the grader.",
            "Does it use a great deal of memory, or close descriptors that it did not open?");
  // The host may have run out of memory.
  failure.hit_limit = true;
  return failure;
}

bool is_sanitizer_finding(const Failure& failure) {
  return failure.message.starts_with(sanitizer_words);
}

std::vector<std::uint64_t> trace_of(const CrashReport& crash_report) {
  return {std::begin(crash_report.trace), std::ranges::find(crash_report.trace, 0)};
}

}  // namespace grader
