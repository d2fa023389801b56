#pragma once

// Checks of the members that a family draws. A trial is always a fresh draw, as the values of one
// member depend on each other.

#include "checks/hash_families/family_model.hpp"
#include "statistics/binomial.hpp"

namespace grader {

// The values of many drawn members at the same keys. All are known to be in range.
class Draws {
 public:
  Draws(const FamilyModel& model, std::uint64_t count, std::vector<Key> keys);

  std::size_t size() const { return cells_.size() / (1 + keys_.size()); }
  const std::vector<Key>& keys() const { return keys_; }
  const std::uint64_t* values(std::size_t draw) const {
    return &cells_[draw * (1 + keys_.size()) + 1];
  }

  // Ends the check, as no member has this draw's values at the keys with these indices.
  [[noreturn]] void fail_as_stranger(std::size_t draw, const std::vector<std::size_t>& indices,
                                     const std::string& reason) const;

 private:
  FamilyModel model_;
  std::vector<Key> keys_;
  Numbers cells_;
};

// The coefficients of a draw. Its keys must begin with the model's `telling_keys`. Fails the check
// if no member of the family has the draw's values.
Coefficients coefficients_of(const FamilyModel& model, const Draws& draws, std::size_t draw);

// Of one draw: it works at all, and its values are in range.
void expect_draw_in_range(const FamilyModel& model, const std::vector<Key>& keys);

// Equal generators give equal members, and the generator moves on.
void expect_draws_follow_generator(const FamilyModel& model);

// Of a small family, every draw is a member, and each member is drawn equally often. So is each
// value of the last coefficient, whose range must start at 0.
void expect_members_equally_likely(const FamilyModel& model);

// Of a large family with telling keys, every draw is a member, and each bit of each coefficient is
// fair. Each range must be within two numbers of a power of two.
void expect_coefficients_uniform(const FamilyModel& model);

// The values at the keys of each group are jointly uniform, up to a bias of `slack`.
void expect_jointly_uniform(const FamilyModel& model, const std::vector<std::vector<Key>>& groups,
                            double slack = 0);

struct HardPair {
  std::string name;  // "keys m apart"
  Key x = 0;
  Key y = 0;
  std::string hint;  // if they collide too often
};

void expect_collision_rates(const FamilyModel& model, const std::vector<HardPair>& pairs,
                            RateLaw law);

}  // namespace grader
