#include "checking/assertion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <vector>

#include "support/text.hpp"

namespace grader {
namespace {

using Lines = std::vector<std::string>;

// The text between the two marks. An empty mark stands for the end.
std::optional<std::string> between(const std::string& text, const std::string& opening,
                                   const std::string& closing = {}) {
  const std::size_t at = text.find(opening);
  if (at == std::string::npos) return std::nullopt;
  const std::size_t start = at + opening.size();
  const std::size_t end = closing.empty() ? text.size() : text.find(closing, start);
  if (end == std::string::npos) return std::nullopt;
  return text.substr(start, end - start);
}

// GoogleTest prints an enumerator as "1-byte object <02>", and an optional in brackets or as bytes.
std::string plain_value(std::string value) {
  if (value == "(nullopt)" || value == "std::nullopt") return "nothing";
  if (value.starts_with('(') && value.ends_with(')')) value = value.substr(1, value.size() - 2);
  const auto bytes = between(value, "-byte object <", ">");
  if (!bytes) {
    const std::size_t digits = value.find_first_not_of("0123456789");
    const bool has_suffix = digits > 0 && digits != std::string::npos &&
                            value.find_first_not_of("UL", digits) == std::string::npos;
    return has_suffix ? value.substr(0, digits) : value;
  }
  std::vector<std::uint64_t> numbers;
  for (std::size_t at = 0; at + 1 < bytes->size(); at += 3) {
    numbers.push_back(std::strtoull(bytes->substr(at, 2).c_str(), nullptr, 16));
  }
  constexpr std::size_t word = sizeof(std::uint64_t);
  if (numbers.size() == 2 * word) {
    std::uint64_t held = 0;
    for (std::size_t i = word; i-- > 0;) held = held << 8 | numbers[i];
    if (numbers[word] <= 1) return numbers[word] == 0 ? "nothing" : std::to_string(held);
  }
  return "something else";
}

// Each takes its lines from the front, and leaves those that the test added with <<.
std::optional<std::string> unequal(Lines& lines) {
  if (lines.size() < 3 || lines[0] != "Expected equality of these values:") return std::nullopt;
  std::size_t next = 1;
  const auto side = [&] {
    const std::string code = next < lines.size() ? trim(lines[next++]) : "";
    const auto value = next < lines.size() ? between(lines[next], "    Which is: ") : std::nullopt;
    next += value ? 1 : 0;
    const bool is_bytes = value && value->find("-byte object") != std::string::npos;
    return std::pair(code,
                     !value || (is_bytes && code.find("::") != std::string::npos) ? code : *value);
  };
  const auto [call, actual] = side();
  const auto [code, expected] = side();
  lines.erase(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(next));
  return fmt::format("{} gave {}; expected {}.", call, plain_value(actual), plain_value(expected));
}

std::optional<std::string> wrong_truth(Lines& lines) {
  if (lines.size() < 3) return std::nullopt;
  const auto call = between(lines[0], "Value of: ");
  const auto actual = between(lines[1], "Actual: ");
  const auto expected = between(lines[2], "Expected: ");
  if (!call || !actual || !expected) return std::nullopt;
  lines.erase(lines.begin(), lines.begin() + 3);
  return fmt::format("{} gave {}; expected {}.", *call, *actual, *expected);
}

std::optional<std::string> out_of_order(Lines& lines) {
  const auto claim = between(lines[0], "Expected: ", ", actual: ");
  const auto left = between(lines[0], ", actual: ", " vs ");
  const auto right = between(lines[0], " vs ");
  if (!claim || !left || !right) return std::nullopt;
  lines.erase(lines.begin());
  return fmt::format("The two sides of {} were {} and {}; expected it to hold.", *claim,
                     plain_value(*left), plain_value(*right));
}

std::optional<std::string> too_far(Lines& lines) {
  if (lines.size() < 4 || !lines[0].starts_with("The difference between ")) return std::nullopt;
  const std::string mark = " evaluates to ";
  std::vector<double> numbers;
  for (std::size_t i = 1; i < 4; ++i) {
    numbers.push_back(std::strtod(between(lines[i], mark).value_or("").c_str(), nullptr));
  }
  const std::string call = lines[1].substr(0, lines[1].find(mark));
  lines.erase(lines.begin(), lines.begin() + 4);
  return fmt::format("{} gave {:g}; expected {:g}, to within {:g}.", call, numbers[0], numbers[1],
                     numbers[2]);
}

std::optional<std::string> wrong_exception(Lines& lines) {
  if (lines.size() < 2) return std::nullopt;
  const auto call = between(lines[0], "Expected: ", " throws an exception of type ");
  const auto type = between(lines[0], " throws an exception of type ");
  if (!call || !type) return std::nullopt;
  const bool threw = lines[1].find("it throws nothing") == std::string::npos;
  lines.erase(lines.begin(), lines.begin() + 2);
  return fmt::format("{} threw {}; expected {}", *call, threw ? "something else" : "nothing",
                     *type);
}

std::optional<std::string> unwanted_exception(Lines& lines) {
  const auto call = between(lines[0], "Expected: ", " doesn't throw an exception.");
  if (lines.size() < 2 || !call) return std::nullopt;
  lines.erase(lines.begin(), lines.begin() + 2);
  return *call + " threw an exception; expected none.";
}

// GoogleMock's EXPECT_THAT. An explanation may go on over several lines, so all are kept.
std::optional<std::string> no_match(Lines& lines) {
  const std::string text = fmt::format("{}", fmt::join(lines, "\n"));
  const auto call = between(lines[0], "Value of: ");
  const auto expected = between(text, "\nExpected: ", "\n  Actual: ");
  if (!call || !expected) return std::nullopt;
  std::string actual = between(text, "\n  Actual: ").value_or("");
  const std::size_t type = actual.find(" (of type ");
  if (type != std::string::npos) actual.erase(type, actual.find(')', type) + 1 - type);
  lines.clear();
  return fmt::format("{} gave {}; expected a value that {}.", *call, actual, *expected);
}

// Takes the lines of SCOPED_TRACE from the end, and gives their messages, outermost first.
std::string take_traces(Lines& lines) {
  const auto heading = std::ranges::find(lines, "Google Test trace:");
  std::string traces;
  for (auto line = std::ranges::next(heading, 1, lines.end()); line != lines.end(); ++line) {
    traces.insert(0, "\nThe test was at: " + between(*line, ": ").value_or(*line));
  }
  lines.erase(heading, lines.end());
  return traces;
}

}  // namespace

Failure failed_assertion(const std::string& summary) {
  Lines lines = split_lines(trim(summary));
  const std::string traces = take_traces(lines);
  if (lines.empty()) return {"An assertion failed." + traces};
  for (const auto form : {unequal, no_match, wrong_truth, out_of_order, too_far, wrong_exception,
                          unwanted_exception}) {
    std::optional<std::string> sentence = form(lines);
    if (!sentence) continue;
    if (!lines.empty()) *sentence += " The test adds: " + trim(lines.front());
    return {*sentence + traces, assertion_hint};
  }
  return {trim(fmt::format("{}", fmt::join(lines, "\n"))) + traces, assertion_hint};
}

bool tells_of_an_exception(const std::string& summary) {
  return summary.find("Actual: it throws") != std::string::npos &&
         summary.find("Actual: it throws nothing") == std::string::npos;
}

}  // namespace grader
