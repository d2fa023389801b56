#include "checks/hash_families/family_model.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>

#include "checking/check.hpp"
#include "checking/keys.hpp"

namespace grader {
namespace {

using hashlab::checks::text;

std::uint64_t random_in(const CoefficientRange& range) {
  return range.low + range.step * sampler().between(0, (range.high - range.low) / range.step);
}

Numbers edges_of(const CoefficientRange& range) {
  Numbers edges{range.low, range.low + range.step, range.high - range.step, range.high};
  for (const unsigned bits : {7U, 8U, 31U, 32U, 60U, 63U}) {
    edges.push_back((std::uint64_t{1} << bits) - 1 + range.step);
  }
  std::erase_if(edges, [&](std::uint64_t edge) { return !range.holds(edge); });
  return edges;
}

}  // namespace

std::vector<Coefficients> all_members(const FamilyModel& model) {
  std::vector<Coefficients> members{{}};
  for (const CoefficientRange& range : model.ranges) {
    std::vector<Coefficients> longer;
    for (const Coefficients& start : members) {
      for (std::uint64_t c = range.low; c <= range.high; c += range.step) {
        longer.push_back(start);
        longer.back().push_back(c);
      }
    }
    members = std::move(longer);
  }
  return members;
}

std::vector<Key> all_keys(const FamilyModel& model) {
  return numbers_from(0, model.largest_key + 1);
}

std::vector<Key> awkward_keys(const FamilyModel& model, std::size_t random) {
  std::vector<Key> keys = edges_of({0, model.largest_key});
  for (const Key key : {Key{2}, model.largest_value, model.largest_value + 1}) {
    if (key <= model.largest_key) keys.push_back(key);
  }
  for (std::size_t i = 0; i < random; ++i) keys.push_back(sampler().between(0, model.largest_key));
  std::sort(keys.begin(), keys.end());
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  return keys;
}

std::vector<Coefficients> awkward_members(const FamilyModel& model, int random) {
  std::vector<Coefficients> members;
  const auto add = [&](const auto& choose) {
    Coefficients& member = members.emplace_back();
    for (const CoefficientRange& range : model.ranges) member.push_back(choose(range));
  };
  // With these, sums land on the modulus and just past it, where a fast reduction stops too soon.
  add([](const CoefficientRange& range) { return range.low; });
  add([](const CoefficientRange& range) { return range.high; });
  for (const bool ones_first : {true, false}) {
    bool one = !ones_first;
    add([&one](const CoefficientRange& range) {
      one = !one;
      return one ? 1 : range.high;
    });
  }
  const Numbers last_edges = edges_of(model.ranges.back());
  // A long list of coefficients is slow to send, and one such list already holds many cases.
  const int more = model.ranges.size() > 64 ? 1 : random;
  for (int i = 0; i < more; ++i) {
    add([&](const CoefficientRange& range) {
      return range == model.ranges.back() ? sampler().pick(last_edges)
                                          : sampler().pick(edges_of(range));
    });
    add(random_in);
  }
  return members;
}

Coefficients random_member(const FamilyModel& model) {
  Coefficients c(model.ranges.size());
  std::ranges::transform(model.ranges, c.begin(), random_in);
  return c;
}

// All the coefficients of such a family have one range, which starts at 0.
Coefficients seeded_member(const FamilyModel& model, std::uint64_t seed) {
  const std::uint64_t high = model.ranges.front().high;
  hashlab::Random random(seed);
  Coefficients c(model.ranges.size());
  for (std::uint64_t& number : c) number = high == all_ones ? random() : random.below(high + 1);
  return c;
}

std::vector<std::string> seeded_member_code(const FamilyModel& model, std::uint64_t seed,
                                            const std::string& name) {
  const std::uint64_t high = model.ranges.front().high;
  const std::string number =
      high == all_ones ? "random()" : "random.below(" + literal(high + 1) + ")";
  return {text("Coefficients ", name, "(", model.ranges.size(), ");"),
          text("for (Random random(", literal(seed), "); auto& number : ", name,
               ") number = ", number, ";")};
}

std::string family_case(const FamilyModel& model, std::vector<std::string> statements) {
  statements.insert(statements.begin(),
                    {"using namespace hashlab;", "auto family = " + model.call + ";"});
  return test_case({model.header}, statements);
}

}  // namespace grader
