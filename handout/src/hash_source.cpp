#include <hashlab/arithmetic.hpp>
#include <hashlab/hash_source.hpp>
#include <hashlab/random.hpp>
#include <stdexcept>

#include "meter.hpp"
#include "mix.hpp"
#include "storage/event_log.hpp"

namespace hashlab {

using detail::meter;
using detail::mix;

HashRule HashRule::ideal() { return {}; }
HashRule HashRule::modulo(std::uint64_t first) { return {Kind::modulo, first}; }
HashRule HashRule::constant(std::uint64_t value) { return {Kind::constant, value}; }
HashRule HashRule::crowded(std::uint64_t width) { return {Kind::crowded, width}; }

HashRule HashRule::except(std::vector<std::pair<Key, std::uint64_t>> listed) const {
  // The first pin of a key is the one that counts.
  listed.insert(listed.end(), pins.begin(), pins.end());
  return {kind, parameter, std::move(listed)};
}

struct HashFunction::Formula {
  HashRule rule;
  std::uint64_t seed = 0;
  std::uint64_t inner_salt = 0;
  std::uint64_t outer_salt = 0;
  std::function<std::size_t(Key)> custom = {};
  bool has_exceptions = false;  // `custom` is set, or the rule pins a key

  std::uint64_t random_below(std::uint64_t bound, Key key) const {
    return mul_wide(mix(mix(key ^ inner_salt) + outer_salt), bound).high;
  }

  // Not inlined, so that other formulas do not pay for AddressSanitizer's guards round its locals.
  [[gnu::noinline]] std::uint64_t value_with_exceptions(Key key, std::uint64_t m) const {
    if (custom) return custom(key);
    for (const auto& [pinned, pinned_value] : rule.pins) {
      if (pinned == key) return pinned_value % m;
    }
    return value_by_rule(key, m);
  }

  std::uint64_t value_by_rule(Key key, std::uint64_t m) const {
    switch (rule.kind) {
      case HashRule::Kind::modulo:
        return (rule.parameter == 0 ? key : key % rule.parameter) % m;
      case HashRule::Kind::constant:
        return rule.parameter % m;
      case HashRule::Kind::crowded:
        return add_mod(m - 1, m - random_below(rule.parameter, key) % m + 1, m);
      case HashRule::Kind::ideal:
        break;
    }
    return random_below(m, key);
  }
};

HashFunction::HashFunction() = default;
HashFunction::HashFunction(const HashFunction& other) = default;
HashFunction& HashFunction::operator=(const HashFunction& other) = default;
HashFunction::~HashFunction() = default;

std::size_t HashFunction::operator()(Key key) const {
  if (id_.range == 0) throw std::domain_error("called a hash function whose range is 0");
  meter.spend(1);
  ++meter.activity.hash_calls;
  const std::uint64_t value = formula_->has_exceptions
                                  ? formula_->value_with_exceptions(key, id_.range)
                                  : formula_->value_by_rule(key, id_.range);
  if (detail::logging) detail::log_hash(id_, key, value);
  return static_cast<std::size_t>(value);
}

HashScript HashFunction::script() const {
  return formula_ ? HashScript{.seed = formula_->seed, .then = formula_->rule} : HashScript{};
}

struct HashSource::State {
  HashScript script;
  std::uint64_t draws = 0;
  Maker maker = {};
};

HashSource::HashSource(std::uint64_t seed) : HashSource(HashScript{.seed = seed}) {}

HashSource::HashSource(HashScript script, std::uint64_t draws)
    : state_(std::make_shared<State>(State{std::move(script), draws})) {}

HashSource::HashSource(std::uint64_t seed, Maker maker) : HashSource(seed) {
  state_->maker = std::move(maker);
}

HashSource::HashSource(const HashSource& other) = default;
HashSource& HashSource::operator=(const HashSource& other) = default;
HashSource::~HashSource() = default;

HashFunction HashSource::draw(std::size_t range) const {
  // A draw costs more than an access, so that a budget also limits the memory that draws take.
  constexpr std::uint64_t work_of_a_draw = 8;
  meter.spend(work_of_a_draw);
  HashFunction drawn = function(state_->draws++, range);
  if (meter.recording) meter.activity.draws.push_back({drawn.id(), meter.activity.moves});
  if (detail::logging) detail::log_draw(drawn.id());
  return drawn;
}

std::uint64_t HashSource::draws() const { return state_->draws; }

const HashScript& HashSource::script() const { return state_->script; }

HashFunction HashSource::function(std::uint64_t draw, std::size_t range) const {
  const HashScript& script = state_->script;
  const std::uint64_t digest = mix(script.seed + detail::golden_gamma);
  Random salts(mix(digest + mix(draw)));
  HashFunction::Formula formula{
      draw < script.first.size() ? script.first[static_cast<std::size_t>(draw)] : script.then,
      script.seed, salts(), salts()};
  if (state_->maker && range > 0) formula.custom = state_->maker(range, salts());
  formula.has_exceptions = formula.custom || !formula.rule.pins.empty();

  HashFunction result;
  result.id_ = {digest, draw, range};
  result.formula_ = std::make_shared<const HashFunction::Formula>(std::move(formula));
  return result;
}

}  // namespace hashlab
