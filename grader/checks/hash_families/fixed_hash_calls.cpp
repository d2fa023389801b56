#include "checks/hash_families/fixed_hash_calls.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>

#include "checking/ladder.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

using hashlab::checks::text;

// Octal escapes end after three digits, whatever follows them.
std::string quoted_bytes(const std::string& bytes) {
  std::string quoted = "\"";
  for (const unsigned char byte : bytes) {
    const bool plain =
        byte >= ' ' && byte <= '~' &&
        std::string_view("\"'\\?").find(static_cast<char>(byte)) == std::string::npos;
    quoted += plain ? std::string(1, static_cast<char>(byte))
                    : text("\\", byte / 64, byte / 8 % 8, byte % 8);
  }
  return quoted + '"';
}

std::size_t length_of(const FixedHashCall& call) { return call.length.value_or(call.bytes.size()); }

bool is_repeated(const FixedHashCall& call) { return length_of(call) > call.bytes.size(); }

std::string text_code(const FixedHashCall& call) {
  const std::string quoted = quoted_bytes(call.bytes);
  if (is_repeated(call)) {
    return call.bytes.size() == 1 ? text("std::string(", length_of(call), ", '",
                                         quoted.substr(1, quoted.size() - 2), "')")
                                  : "text";
  }
  const bool is_c_string = !call.length && call.bytes.find('\0') == std::string::npos;
  return is_c_string ? quoted : text("std::string_view(", quoted, ", ", length_of(call), ")");
}

std::string call_code(const FixedHashCall& call) {
  const std::string m = literal(call.m);
  if (call.hash == FixedHash::division) {
    return text("division_hash(", literal(call.number), ", ", m, ")");
  }
  if (call.hash == FixedHash::polynomial) {
    return text("polynomial_hash(", text_code(call), ", ", literal(call.number), ", ", m, ")");
  }
  return text(call.hash == FixedHash::sum ? "sum_hash(" : "xor_hash(", text_code(call), ", ", m,
              ")");
}

std::uint64_t true_value(const FixedHashCall& call) {
  if (call.hash == FixedHash::division) return call.number % call.m;
  const std::size_t length = length_of(call);
  const std::size_t period = call.bytes.size();
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(call.bytes[i]); };
  std::uint64_t value = 0;
  if (call.hash == FixedHash::polynomial) {
    for (std::size_t i = 0; i < length; ++i) {
      value =
          hashlab::add_mod(hashlab::mul_mod(value, call.number, call.m), byte(i % period), call.m);
    }
    return value;
  }
  for (std::size_t i = 0; i < period; ++i) {
    const std::uint64_t times = length / period + (i < length % period ? 1 : 0);
    value = call.hash == FixedHash::sum ? value + times * byte(i) : value ^ (times % 2 * byte(i));
  }
  return value % call.m;
}

std::vector<std::uint64_t> solution_values(const std::vector<FixedHashCall>& calls) {
  std::vector<std::uint64_t> values = fixed_hash_values({}, calls);
  if (values.size() != calls.size()) fail({"Some hash values never arrived."});
  return values;
}

std::uint64_t solution_value(const FixedHashCall& call) {
  return call.length ? solution_values({call}).front()
                     : FixedHashFunctions().value(call, call.bytes);
}

bool is_wrong(const FixedHashCall& call) { return solution_value(call) != true_value(call); }

FixedHashCall with_text(const FixedHashCall& call, std::string bytes) {
  return {call.hash, std::move(bytes), call.m, call.number};
}

std::string wrong_value(const FixedHashCall& call, std::uint64_t actual) {
  return text(call_code(call), " gave ", actual, "; expected ", true_value(call), ".");
}

std::string fixed_hash_case(const std::vector<FixedHashCall>& calls) {
  std::vector<std::string> statements;
  for (const FixedHashCall& call : calls) {
    if (text_code(call) == "text") {
      statements.emplace_back("std::string text;");
      statements.push_back(text("for (int i = 0; i < ", length_of(call), "; ++i) text += ",
                                quoted_bytes(call.bytes), "[i % ", call.bytes.size(), "];"));
    }
    statements.push_back(
        text("EXPECT_EQ(hashlab::", call_code(call), ", ", true_value(call), "U);"));
  }
  return test_case({"hash_families/fixed_hashes.hpp"}, statements);
}

std::string division_hint(const FixedHashCall& call, std::uint64_t actual) {
  if (actual == (call.number & (call.m - 1))) return "For which m does a mask give the remainder?";
  const bool wide = std::max(call.number, call.m) > INT32_MAX;
  return wide ? "Do the key and m stay unsigned 64-bit numbers throughout?" : "";
}

// Asks the solution about nearby inputs, to see which feature of this one it trips over.
std::string string_hint(const FixedHashCall& call, std::uint64_t actual) {
  const std::string& bytes = call.bytes;
  const std::string end_hint = "What tells you where a string_view ends?";
  if (call.length) return "The view is a part of a longer string. " + end_hint;
  if (bytes.empty()) return "What does the hash start from, before the first byte?";
  if (actual == true_value(with_text(call, bytes.substr(0, bytes.find('\0'))))) {
    return "The result is that of the text before the NUL. " + end_hint;
  }
  std::string ascii = bytes;
  for (char& byte : ascii) byte = static_cast<char>(byte & 0x7f);
  if (bytes.size() <= 2 && call.m <= INT32_MAX && call.number <= INT32_MAX &&
      !is_wrong(with_text(call, ascii))) {
    return "The same text comes out right with the top bit of each byte cleared. What number is a "
           "`char` whose top bit is set?";
  }
  if (actual % call.m == true_value(call))
    return "Is the result reduced mod m after the last byte?";
  if (actual == true_value(with_text(call, {bytes.rbegin(), bytes.rend()}))) {
    return "Which byte gets the highest power of the base?";
  }
  if (call.hash == FixedHash::parity && !is_wrong({call.hash, bytes, 256})) {
    return "Is (a XOR b) mod m the same as ((a mod m) XOR b) mod m? Does m fit where you keep it?";
  }
  if (!is_wrong({call.hash, bytes.substr(0, 2), 101, 3})) {
    return "A smaller case comes out right. How large can a sum or a product get before you reduce "
           "it?";
  }
  return {};
}

FixedHashCall with_shortest_text(FixedHashCall call) {
  if (call.length) {
    const FixedHashCall whole = with_text(call, call.bytes.substr(0, *call.length));
    if (!is_wrong(whole)) return call;
    call = whole;
  }
  const auto still_wrong = [&](const std::vector<char>& kept) {
    return is_wrong(with_text(call, {kept.begin(), kept.end()}));
  };
  const auto fewest = shrink(std::vector(call.bytes.begin(), call.bytes.end()), still_wrong, 200);
  return with_text(call, {fewest.begin(), fewest.end()});
}

std::uint64_t attempt_hash(const FixedHashCall& call) {
  std::uint64_t actual = 0;
  attempt(
      call_code(call), [&] { return fixed_hash_case({call}); },
      [&] { actual = solution_value(call); });
  return actual;
}

void run_hashes(const std::vector<FixedHashCall>& calls) {
  const std::vector<std::uint64_t> values = solution_values(calls);
  for (std::size_t i = 0; i < calls.size(); ++i) {
    if (values[i] == true_value(calls[i])) continue;
    fail({wrong_value(calls[i], values[i]), "Does anything last from one call to the next?"});
  }
}

}  // namespace

void expect_hash(FixedHashCall call) {
  std::uint64_t actual = attempt_hash(call);
  if (actual == true_value(call)) return;
  restart_solution();
  if (attempt_hash(call) == true_value(call)) fail({wrong_value(call, actual), unrepeatable_hint});
  call = with_shortest_text(call);
  actual = attempt_hash(call);
  fail({.message = wrong_value(call, actual),
        .hint = call.hash == FixedHash::division ? division_hint(call, actual)
                                                 : string_hint(call, actual),
        .reproduce = fixed_hash_case({call})});
}

void expect_hashes(const std::vector<FixedHashCall>& calls) {
  const std::optional<Failure> failure = failure_of([&] { run_hashes(calls); });
  if (!failure) return;
  if (!is_worth_repeating(*failure)) fail(*failure);
  restart_solution();
  const std::optional<Failure> alone =
      failure_of([&] { std::ranges::for_each(calls, expect_hash); });
  if (alone && alone->hint != unrepeatable_hint) fail(*alone);
  restart_solution();
  expect_steps_pass(calls, run_hashes, fixed_hash_case);
  fail({.message = failure->message, .hint = unrepeatable_hint, .status = failure->status});
}

void expect_long_hash(const FixedHashCall& call) {
  const auto run = [&] {
    const std::uint64_t actual = attempt_hash(call);
    if (actual == true_value(call)) return;
    fail({text("For a text of ", length_of(call), " bytes, ", wrong_value(call, actual)),
          "How large can an index, a length or a sum get in a long text, and does its type hold "
          "that?"});
  };
  expect_long_run(run, [&] { return fixed_hash_case({call}); });
}

}  // namespace grader
