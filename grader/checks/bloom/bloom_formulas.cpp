#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <hashlab/bloom/bloom_filter.hpp>
#include <numbers>
#include <set>

#include "checking/check.hpp"

namespace grader {
namespace {

using hashlab::BloomShape;
using std::numbers::ln2;
using Choices = std::set<std::size_t>;

// Far above the error of any way to compute in doubles, and far below that of a wrong formula.
constexpr double shape_rounding = 1e-9;
constexpr double rate_tolerance = 1e-4;

void add_roundings(Choices& choices, double exact) {
  const auto low = static_cast<std::size_t>(std::floor(exact * (1 - shape_rounding)));
  const auto high = static_cast<std::size_t>(std::ceil(exact * (1 + shape_rounding)));
  for (std::size_t choice = low; choice <= high; ++choice)
    choices.insert(std::max<std::size_t>(choice, 1));
}

// All that the contract allows. k may come from m before or after its rounding or padding.
struct AllowedShapes {
  AllowedShapes(std::size_t n, double rate) {
    const auto keys = static_cast<double>(std::max<std::size_t>(n, 1));
    m = keys * -std::log(rate) / (ln2 * ln2);
    k = m / keys * ln2;
    add_roundings(bits, m);
    for (const std::size_t rounded : Choices(bits)) bits.insert((rounded + 63) / 64 * 64);
    add_roundings(hashes, k);
    for (const std::size_t choice : bits)
      add_roundings(hashes, static_cast<double>(choice) / keys * ln2);
  }

  double m = 0;
  double k = 0;
  Choices bits;
  Choices hashes;
};

std::string formula_case(const std::vector<std::string>& statements) {
  return test_case({"bloom/bloom_filter.hpp"}, statements);
}

std::string is_one_of(const std::string& field, const Choices& choices) {
  return fmt::format("EXPECT_TRUE({0} == {1}U) << {0};", field,
                     fmt::format("{}", fmt::join(choices, "U || " + field + " == ")));
}

std::string bits_hint(std::size_t n, double actual, double exact) {
  const auto is_times = [&](double factor) {
    return std::abs(actual - factor * exact) <= 1 + exact / 1000;
  };
  if (n == 0) return "How does the contract say to treat n = 0?";
  if (actual == 0) return "Can m be rounded to 0?";
  if (is_times(1 / ln2) || is_times(1 / std::numbers::ln10))
    return "To which base is the logarithm in the formula?";
  if (is_times(ln2)) return "Is the ln 2 in the denominator squared?";
  if (std::abs(actual / exact - 1) < 0.01)
    return "It is close. Do you use a rounded constant, or a float?";
  return exact > INT32_MAX ? "Do n and m fit in the types that you keep them in?" : "";
}

void expect_shape(std::size_t n, double rate) {
  const AllowedShapes allowed(n, rate);
  const std::string call = fmt::format("bloom_shape({}, {})", literal(n), rate);
  const auto reproduce = [&] {
    return formula_case({"const auto shape = hashlab::" + call + ";",
                         is_one_of("shape.bits", allowed.bits),
                         is_one_of("shape.hashes", allowed.hashes)});
  };
  attempt(call, reproduce, [&] {
    const BloomShape shape = hashlab::bloom_shape(n, rate);
    if (!allowed.bits.contains(shape.bits)) {
      fail({fmt::format("{} gave m = {}; expected {:.2f}, rounded to a whole number above 0.", call,
                        shape.bits, allowed.m),
            bits_hint(n, static_cast<double>(shape.bits), allowed.m)});
    }
    if (!allowed.hashes.contains(shape.hashes)) {
      fail({fmt::format("{} gave k = {}; expected {:.2f}, rounded to a whole number above 0.", call,
                        shape.hashes, allowed.k),
            shape.hashes == 0
                ? "What would a filter with no positions answer?"
                : "Is m / n a division of real numbers, and is it multiplied by ln 2?"});
    }
  });
}

void expect_rate_refused(double rate, const std::string& code) {
  const std::string call = "bloom_shape(100, " + code + ")";
  const auto reproduce = [&] {
    return "#include <cmath>\n" +
           formula_case({"EXPECT_THROW(hashlab::" + call + ", std::invalid_argument);"});
  };
  attempt(call, reproduce, [&] {
    BloomShape shape;
    try {
      shape = hashlab::bloom_shape(100, rate);
    } catch (const std::invalid_argument&) {
      return;
    }
    fail({fmt::format("{} gave m = {} and k = {}; expected std::invalid_argument.", call,
                      shape.bits, shape.hashes),
          std::isnan(rate) ? "What does a comparison with NaN give?"
                           : "Which rates can a filter have? Are the ends among them?"});
  });
}

void expect_prediction(BloomShape shape, std::size_t n) {
  const auto m = static_cast<double>(shape.bits);
  const auto k = static_cast<double>(shape.hashes);
  const double throws = k * static_cast<double>(n);
  const double fill = 1 - std::pow(1 - 1 / m, throws);
  const double exact = std::pow(fill, k);
  const double usual = std::pow(-std::expm1(-throws / m), k);
  // The approximation is never the higher of the two.
  const double low = usual * (1 - rate_tolerance);
  const double high = exact * (1 + rate_tolerance);
  const std::string call = fmt::format("predicted_rate({{.bits = {}, .hashes = {}}}, {})",
                                       literal(shape.bits), shape.hashes, literal(n));
  const auto reproduce = [&] {
    return formula_case({"const double rate = hashlab::" + call + ";",
                         fmt::format("EXPECT_GE(rate, {});", low),
                         fmt::format("EXPECT_LE(rate, {});", high)});
  };
  attempt(call, reproduce, [&] {
    const double actual = hashlab::predicted_rate(shape, n);
    if (actual >= low && actual <= high) return;
    std::string hint;
    if (shape.bits > INT32_MAX) hint = "Do m and k * n fit in the types that you keep them in?";
    if (actual == 0) hint = "What is 1 / m, or k * n / m, when all are integers?";
    if (std::abs(actual / fill - 1) < 0.01)
      hint = "This is the chance that one bit is 1. How many must be?";
    fail({fmt::format("{} gave {:.6g}; expected {:.6g}.", call, actual, exact), hint});
  });
}

HIDDEN_TEST(bloom_filter, shape_formula, 3, "m and k follow from n and the rate") {
  for (const double rate : {0.01, 0.1, 0.001, 0.25, 1e-6}) {
    for (const std::size_t n :
         {sampler().between(1000, 9999), std::size_t{1000000}, std::size_t{7}})
      expect_shape(n, rate);
  }
}

HIDDEN_TEST(bloom_filter, shape_extremes, 2,
            "m and k are right for no keys, for billions, and for rates near 0 and 1") {
  for (const std::size_t n :
       {std::size_t{1000}, std::size_t{1}, std::size_t{0}, std::size_t{5000000000}}) {
    for (const double rate : {0.01, 0.9, 0.999, 1e-30}) expect_shape(n, rate);
  }
}

HIDDEN_TEST(bloom_filter, shape_bad_rates, 1, "a rate that is not between 0 and 1 is refused") {
  expect_shape(100, 0.3);
  for (const double rate : {0.0, 1.0, -0.5, 1.5})
    expect_rate_refused(rate, fmt::format("{:.1f}", rate));
  expect_rate_refused(INFINITY, "INFINITY");
  expect_rate_refused(NAN, "NAN");
}

HIDDEN_TEST(bloom_filter, predicted_rate, 2, "the predicted rate follows the formula") {
  for (const BloomShape shape : {BloomShape{sampler().between(9000, 9999), 7}, BloomShape{1024, 1},
                                 BloomShape{100000, 20}}) {
    for (const std::size_t n : {1000U, 10U, 0U, 50000U}) expect_prediction(shape, n);
  }
  expect_prediction({1, 2}, 3);
  expect_prediction({9585058378, 7}, 1000000000);
}

}  // namespace
}  // namespace grader
