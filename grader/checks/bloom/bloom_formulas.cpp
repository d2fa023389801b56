#include "checks/bloom/bloom_formulas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <hashlab/bloom/bloom_filter.hpp>
#include <numbers>

#include "checking/check.hpp"
#include "checking/swarm.hpp"

namespace grader {
namespace {

using hashlab::BloomShape;
using std::numbers::ln2;

// Far above the error of any way to compute in doubles, and far below that of a wrong formula.
constexpr double shape_rounding = 1e-9;
constexpr double rate_tolerance = 1e-4;

// The whole numbers above 0 that can come from rounding a number between two ends.
struct Roundings {
  Roundings(double least, double most)
      : low(static_cast<std::size_t>(std::max(1.0, std::floor(least * (1 - shape_rounding))))),
        high(static_cast<std::size_t>(std::max(1.0, std::ceil(most * (1 + shape_rounding))))) {}

  bool contains(std::size_t number) const { return low <= number && number <= high; }

  Roundings padded() const {
    Roundings words = *this;
    words.low = (low + 63) / 64 * 64;
    words.high = (high + 63) / 64 * 64;
    return words;
  }

  Roundings times(double factor) const {
    return {static_cast<double>(low) * factor, static_cast<double>(high) * factor};
  }

  std::string code(const std::string& field) const {
    return fmt::format("({0} >= {1}U && {0} <= {2}U)", field, low, high);
  }

  std::size_t low;
  std::size_t high;
};

std::string formula_case(const std::vector<std::string>& statements) {
  return test_case({"bloom/bloom_filter.hpp"}, statements);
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
  const auto keys = static_cast<double>(std::max<std::size_t>(n, 1));
  const double m = keys * -std::log(rate) / (ln2 * ln2);
  const double k = m / keys * ln2;
  // k may come from m before or after its rounding or padding.
  const Roundings bits(m, m);
  const Roundings padded = bits.padded();
  const Roundings hashes = bits.times(ln2 / keys);
  const Roundings padded_hashes = padded.times(ln2 / keys);
  const std::string call = fmt::format("bloom_shape({}, {})", literal(n), rate);
  const auto reproduce = [&] {
    return formula_case(
        {"const auto [m, k] = hashlab::" + call + ";",
         fmt::format("EXPECT_TRUE({} || (m % 64 == 0 && {})) << m;", bits.code("m"),
                     padded.code("m")),
         fmt::format("EXPECT_TRUE({} || {}) << k;", hashes.code("k"), padded_hashes.code("k"))});
  };
  attempt(call, reproduce, [&] {
    const BloomShape shape = hashlab::bloom_shape(n, rate);
    if (!bits.contains(shape.bits) && (shape.bits % 64 != 0 || !padded.contains(shape.bits))) {
      fail({fmt::format("{} gave m = {}; expected {:.2f}, rounded to a whole number above 0.", call,
                        shape.bits, m),
            bits_hint(n, static_cast<double>(shape.bits), m)});
    }
    if (!hashes.contains(shape.hashes) && !padded_hashes.contains(shape.hashes)) {
      fail({fmt::format("{} gave k = {}; expected {:.2f}, rounded to a whole number above 0.", call,
                        shape.hashes, k),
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

void expect_bad_rates_refused() {
  for (const double rate : {0.0, 1.0, -0.5, 1.5})
    expect_rate_refused(rate, fmt::format("{:.1f}", rate));
  expect_rate_refused(INFINITY, "INFINITY");
  expect_rate_refused(NAN, "NAN");
}

void expect_prediction(BloomShape shape, std::size_t n) {
  const auto m = static_cast<double>(shape.bits);
  const auto k = static_cast<double>(shape.hashes);
  const double throws = k * static_cast<double>(n);
  const double fill = 1 - std::pow(1 - 1 / m, throws);
  const double exact = std::pow(fill, k);
  const double usual = std::pow(-std::expm1(-throws / m), k);
  // Rounding 1 - 1/m to a double moves the rate by up to k * m * 2^-53 of itself, here and there.
  const double tolerance = rate_tolerance + k * m * 0x1p-51;
  constexpr double underflow = 1e-300;
  // The approximation is never the higher of the two.
  const double low = usual < underflow ? 0 : usual * (1 - tolerance);
  const double high = exact * (1 + tolerance) + (n == 0 ? 0 : underflow);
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
      hint = "That is close to the chance that one bit is 1. How many must be?";
    fail({fmt::format("{} gave {:.6g}; expected {:.6g}.", call, actual, exact), hint});
  });
}

HIDDEN_TEST(bloom_filter, shape_formula, 6, "m and k follow from n and the rate") {
  for (const double rate : {0.01, 0.1, 0.001, 0.25, 1e-6}) {
    for (const std::size_t n :
         {sampler().between(1000, 9999), std::size_t{1000000}, std::size_t{7}})
      expect_shape(n, rate);
  }
}

HIDDEN_TEST(bloom_filter, shape_extremes, 3,
            "m and k are right for no keys, for billions, and for rates near 0 and 1") {
  for (const std::size_t n :
       {std::size_t{1000}, std::size_t{1}, std::size_t{0}, std::size_t{5000000000}}) {
    for (const double rate : {0.01, 0.9, 0.999, 1e-30}) expect_shape(n, rate);
  }
}

HIDDEN_TEST(bloom_filter, shape_bad_rates, 2, "a rate that is not between 0 and 1 is refused") {
  expect_shape(100, 0.3);
  expect_bad_rates_refused();
}

HIDDEN_TEST(bloom_filter, predicted_rate, 4, "the predicted rate follows the formula") {
  for (const BloomShape shape : {BloomShape{sampler().between(9000, 9999), 7}, BloomShape{1024, 1},
                                 BloomShape{100000, 20}}) {
    for (const std::size_t n : {1000U, 10U, 0U, 50000U}) expect_prediction(shape, n);
  }
  expect_prediction({1, 2}, 3);
  expect_prediction({9585058378, 7}, 1000000000);
}

}  // namespace

void expect_generated_formulas() {
  constexpr std::uint64_t most = std::uint64_t{1} << 36;
  const auto any_count = [] { return one_in(8) ? 0 : any_size(1, most); };
  for (int i = 0; i < 8; ++i) {
    const auto digits = static_cast<double>(sampler().between(1, 999));
    const double rate = digits / sampler().pick<double>({1e3, 1e3, 1e4, 1e6, 1e12, 1e22});
    expect_shape(any_count(), rate);
    const BloomShape shape{any_size(2, most), any_size(1, 40)};
    // Far more keys than bits would give 1, whatever the mistake.
    expect_prediction(shape, one_in(4) ? any_count() : shape.bits / any_size(1, 50));
  }
  expect_shape(0, 0.01);
  expect_shape(any_size(most / 16, most), 1e-300);
  expect_shape(any_size(1, 1000), 0.999);
  expect_prediction({any_size(most / 16, most), 7}, any_size(most / 16, most / 8));
  expect_prediction({1, 2}, 3);
  expect_bad_rates_refused();
}

}  // namespace grader
