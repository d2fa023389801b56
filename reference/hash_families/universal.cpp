#include <hashlab/hash_families/universal.hpp>
#include <hashlab/todo.hpp>
#include <utility>

namespace hashlab {
namespace {

// Each family takes two classes: a Member, which holds coefficients and evaluates the formula, and
// a Family, which makes members. Both interfaces are in <hashlab/family.hpp>.
// SOLUTION

class CarterWegmanMember : public Member {
 public:
  CarterWegmanMember(std::uint64_t a, std::uint64_t b, std::uint64_t p, std::uint64_t m)
      : a_(a), b_(b), p_(p), m_(m) {}

  std::uint64_t operator()(Key key) const override { return (mul_mod(a_, key, p_) + b_) % p_ % m_; }

 private:
  std::uint64_t a_, b_, p_, m_;
};

class CarterWegmanFamily : public Family {
 public:
  CarterWegmanFamily(std::uint64_t p, std::uint64_t m) : p_(p), m_(m) {}

  std::unique_ptr<Member> member(const Coefficients& coefficients) const override {
    return std::make_unique<CarterWegmanMember>(coefficients[0], coefficients[1], p_, m_);
  }

  std::unique_ptr<Member> draw(Random& random) const override {
    // With a = 0 every key would collide.
    const std::uint64_t a = 1 + random.below(p_ - 1);
    const std::uint64_t b = random.below(p_);
    return member({a, b});
  }

 private:
  std::uint64_t p_, m_;
};

class DotProductMember : public Member {
 public:
  DotProductMember(Coefficients a, std::uint64_t m) : a_(std::move(a)), m_(m) {}

  std::uint64_t operator()(Key key) const override {
    std::uint64_t sum = 0;
    for (const std::uint64_t coefficient : a_) {
      sum = (sum + mul_mod(coefficient, key % m_, m_)) % m_;
      key /= m_;
    }
    return sum;
  }

 private:
  Coefficients a_;
  std::uint64_t m_;
};

class DotProductFamily : public Family {
 public:
  DotProductFamily(std::uint64_t m, std::size_t digits) : m_(m), digits_(digits) {}

  std::unique_ptr<Member> member(const Coefficients& coefficients) const override {
    return std::make_unique<DotProductMember>(coefficients, m_);
  }

  std::unique_ptr<Member> draw(Random& random) const override {
    Coefficients a(digits_);
    for (std::uint64_t& coefficient : a) coefficient = random.below(m_);
    return member(a);
  }

 private:
  std::uint64_t m_;
  std::size_t digits_;
};

class MultiplyShiftMember : public Member {
 public:
  MultiplyShiftMember(std::uint64_t a, unsigned bits) : a_(a), bits_(bits) {}

  // Unsigned overflow is the reduction mod 2^64. Only the top bits depend on the whole key.
  std::uint64_t operator()(Key key) const override { return (a_ * key) >> (64 - bits_); }

 private:
  std::uint64_t a_;
  unsigned bits_;
};

class MultiplyShiftFamily : public Family {
 public:
  explicit MultiplyShiftFamily(unsigned bits) : bits_(bits) {}

  std::unique_ptr<Member> member(const Coefficients& coefficients) const override {
    return std::make_unique<MultiplyShiftMember>(coefficients[0], bits_);
  }

  std::unique_ptr<Member> draw(Random& random) const override { return member({random() | 1}); }

 private:
  unsigned bits_;
};
// END

}  // namespace

/// @copydoc make_linear_family
std::unique_ptr<Family> make_linear_family(std::uint64_t p) {
  // SOLUTION todo("make_linear_family", p);
  // With m = p, Carter and Wegman's second reduction does nothing.
  return std::make_unique<CarterWegmanFamily>(p, p);
  // END
}

/// @copydoc make_carter_wegman_family
std::unique_ptr<Family> make_carter_wegman_family(std::uint64_t p, std::uint64_t m) {
  // SOLUTION todo("make_carter_wegman_family", p, m);
  return std::make_unique<CarterWegmanFamily>(p, m);
  // END
}

/// @copydoc make_dot_product_family
std::unique_ptr<Family> make_dot_product_family(std::uint64_t m, std::size_t digits) {
  // SOLUTION todo("make_dot_product_family", m, digits);
  return std::make_unique<DotProductFamily>(m, digits);
  // END
}

/// @copydoc make_multiply_shift_family
std::unique_ptr<Family> make_multiply_shift_family(unsigned bits) {
  // SOLUTION todo("make_multiply_shift_family", bits);
  return std::make_unique<MultiplyShiftFamily>(bits);
  // END
}

}  // namespace hashlab
