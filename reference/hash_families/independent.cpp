#include <hashlab/hash_families/independent.hpp>
#include <hashlab/todo.hpp>
#include <utility>

namespace hashlab {
namespace {

// Each family takes two classes: a Member, which holds coefficients and evaluates the formula, and
// a Family, which makes members. Both interfaces are in <hashlab/family.hpp>.
// SOLUTION

constexpr std::size_t key_bytes = 8;
constexpr std::size_t byte_values = 256;

class TabulationMember : public Member {
 public:
  explicit TabulationMember(Coefficients tables) : tables_(std::move(tables)) {}

  std::uint64_t operator()(Key key) const override {
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < key_bytes; ++i) {
      hash ^= tables_[byte_values * i + key % byte_values];
      key /= byte_values;
    }
    return hash;
  }

 private:
  Coefficients tables_;
};

class TabulationFamily : public Family {
 public:
  explicit TabulationFamily(unsigned bits) : bits_(bits) {}

  std::unique_ptr<Member> member(const Coefficients& coefficients) const override {
    return std::make_unique<TabulationMember>(coefficients);
  }

  std::unique_ptr<Member> draw(Random& random) const override {
    Coefficients tables(key_bytes * byte_values);
    for (std::uint64_t& entry : tables) entry = random() >> (64 - bits_);
    return std::make_unique<TabulationMember>(std::move(tables));
  }

 private:
  unsigned bits_;
};

class PolynomialMember : public Member {
 public:
  PolynomialMember(Coefficients c, std::uint64_t p, std::uint64_t m)
      : c_(std::move(c)), p_(p), m_(m) {}

  std::uint64_t operator()(Key key) const override {
    // Horner's rule, from the highest coefficient down.
    std::uint64_t sum = 0;
    for (std::size_t i = c_.size(); i > 0; --i) sum = (mul_mod(sum, key, p_) + c_[i - 1]) % p_;
    return sum % m_;
  }

 private:
  Coefficients c_;
  std::uint64_t p_, m_;
};

class PolynomialFamily : public Family {
 public:
  PolynomialFamily(std::uint64_t p, std::uint64_t m, std::size_t k) : p_(p), m_(m), k_(k) {}

  std::unique_ptr<Member> member(const Coefficients& coefficients) const override {
    return std::make_unique<PolynomialMember>(coefficients, p_, m_);
  }

  std::unique_ptr<Member> draw(Random& random) const override {
    // Zero is allowed: k points fix exactly one polynomial of degree *at most* k - 1.
    Coefficients c(k_);
    for (std::uint64_t& coefficient : c) coefficient = random.below(p_);
    return member(c);
  }

 private:
  std::uint64_t p_, m_;
  std::size_t k_;
};
// END

}  // namespace

/// @copydoc make_tabulation_family
std::unique_ptr<Family> make_tabulation_family(unsigned bits) {
  // SOLUTION todo("make_tabulation_family", bits);
  return std::make_unique<TabulationFamily>(bits);
  // END
}

/// @copydoc make_polynomial_family
std::unique_ptr<Family> make_polynomial_family(std::uint64_t p, std::uint64_t m, std::size_t k) {
  // SOLUTION todo("make_polynomial_family", p, m, k);
  return std::make_unique<PolynomialFamily>(p, m, k);
  // END
}

}  // namespace hashlab
