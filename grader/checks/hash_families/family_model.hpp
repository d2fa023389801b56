#pragma once

// What the grader knows of each family: its formula, its coefficients and its usual mistakes.

#include <functional>
#include <hashlab/family.hpp>
#include <string>
#include <vector>

namespace grader {

using hashlab::Coefficients;
using hashlab::Key;
using Numbers = std::vector<std::uint64_t>;

inline constexpr std::uint64_t all_ones = ~std::uint64_t{0};

// low, low + step, ..., high.
struct CoefficientRange {
  std::uint64_t low = 0;
  std::uint64_t high = 0;
  std::uint64_t step = 1;

  bool operator==(const CoefficientRange&) const = default;
  bool holds(std::uint64_t c) const { return c >= low && c <= high && (c - low) % step == 0; }
};

// One value that a solution's member gave.
struct Evaluation {
  Coefficients c;
  Key key = 0;
  std::uint64_t actual = 0;
};

// Its hint is given if it explains every wrong value that was seen.
struct FamilyMistake {
  std::string hint;
  std::function<bool(const Evaluation&)> explains;
};

// One family at one choice of its arguments.
struct FamilyModel {
  std::string header;  // below <hashlab/...>
  std::string call;    // "make_linear_family(101)"
  std::function<std::unique_ptr<hashlab::Family>()> make;

  Key largest_key = 0;
  std::uint64_t largest_value = 0;
  std::vector<CoefficientRange> ranges;
  std::function<std::string(std::size_t)> coefficient_name;
  std::function<std::uint64_t(const Coefficients&, Key)> value;
  std::vector<FamilyMistake> mistakes = {};
  // For a draw that is no member, or is not uniform.
  std::string draw_hint = {};

  // `recover` computes a member's coefficients from its values at these keys. Empty if the family
  // has no such keys.
  std::vector<Key> telling_keys = {};
  std::function<Coefficients(const std::uint64_t* values)> recover = {};
};

FamilyModel linear_model(std::uint64_t p);
FamilyModel carter_wegman_model(std::uint64_t p, std::uint64_t m);
FamilyModel dot_product_model(std::uint64_t m, std::size_t digits);
FamilyModel multiply_shift_model(unsigned bits);
FamilyModel tabulation_model(unsigned bits);
FamilyModel polynomial_model(std::uint64_t p, std::uint64_t m, std::size_t k);

// Every member of a small family.
std::vector<Coefficients> all_members(const FamilyModel& model);

// Every key of a small universe.
std::vector<Key> all_keys(const FamilyModel& model);

// Keys at the ends of the universe and at the limits of narrower types, and `random` others.
// Sorted.
std::vector<Key> awkward_keys(const FamilyModel& model, std::size_t random);

// Members whose coefficients are awkward in the same way, and up to `random` random ones.
std::vector<Coefficients> awkward_members(const FamilyModel& model, int random = 8);

// A member with uniform coefficients.
Coefficients random_member(const FamilyModel& model);

// A list that is longer than this is not written out.
inline constexpr std::size_t most_listed_coefficients = 12;

// For a family with more coefficients than that: a member that a short loop can make.
Coefficients seeded_member(const FamilyModel& model, std::uint64_t seed);

// Statements that declare `name` as that member's coefficients.
std::vector<std::string> seeded_member_code(const FamilyModel& model, std::uint64_t seed,
                                            const std::string& name);

// A reproduction that makes `family`, and goes on with the statements.
std::string family_case(const FamilyModel& model, std::vector<std::string> statements);

}  // namespace grader
