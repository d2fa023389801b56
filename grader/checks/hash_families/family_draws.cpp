#include "checks/hash_families/family_draws.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <map>
#include <numeric>

#include "bulk/families.hpp"
#include "checking/check.hpp"
#include "checking/keys.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::checks::list_of;
using hashlab::checks::text;

// A wrong range makes some member at least twice as likely as it should be, or impossible. To
// catch that takes a tenth of the draws that `sharp_factor` would.
constexpr double uneven_factor = 2;

std::string draw_case(const FamilyModel& model, std::uint64_t seed,
                      std::vector<std::string> statements) {
  statements.insert(statements.begin(), {text("Random random(", literal(seed), ");"),
                                         "const auto h = family->draw(random);"});
  return family_case(model, statements);
}

// After a crash among many draws: one draw that also crashes on its own.
std::string first_crashing_draw(const FamilyModel& model, const std::vector<Key>& keys) {
  constexpr std::uint64_t most_seeds = 200;
  restart_solution();
  for (std::uint64_t tried = 0; tried < most_seeds; ++tried) {
    const std::uint64_t seed = tried / keys.size();
    const Key key = keys[tried % keys.size()];
    try {
      values_of_draws(*model.make(), seed, 1, {key});
    } catch (const std::exception&) {
      return draw_case(model, seed,
                       {text("EXPECT_LE((*h)(", literal(key), "), ", model.largest_value, "U);")});
    }
  }
  return {};
}

// Reports how evenly the draws fell on outcomes that should all be equally likely.
void expect_even(const FamilyModel& model, const std::function<std::string(std::size_t)>& name,
                 const Numbers& counts, std::uint64_t draws, RateLaw law) {
  Statistic statistic = furthest_rate_statistic(name, counts, draws, law);
  statistic.power.reset();
  expect_in_band(statistic, model.draw_hint, model.draw_hint);
}

RateLaw one_of(std::size_t outcomes, double slack = 0) {
  const double chance = 1 / static_cast<double>(outcomes);
  return {chance, chance - slack, chance + slack};
}

std::uint64_t draws_to_compare(std::size_t outcomes) {
  return trials_needed(one_of(outcomes), level() / static_cast<double>(outcomes), uneven_factor);
}

}  // namespace

Coefficients coefficients_of(const FamilyModel& model, const Draws& draws, std::size_t draw) {
  std::vector<std::size_t> indices = numbers_from(0, model.telling_keys.size());
  Coefficients c = model.recover(draws.values(draw));
  for (std::size_t i = 0; i < c.size(); ++i) {
    if (model.ranges[i].holds(c[i])) continue;
    draws.fail_as_stranger(
        draw, indices,
        text("That takes ", model.coefficient_name(i), " = ", c[i], ", which is not allowed."));
  }
  for (std::size_t i = 0; i < draws.keys().size(); ++i) {
    const std::uint64_t expected = model.value(c, draws.keys()[i]);
    if (draws.values(draw)[i] == expected) continue;
    if (i >= indices.size()) indices.push_back(i);
    draws.fail_as_stranger(draw, indices,
                           text("No member does: the coefficients {", list_of(c),
                                "} fit best, and give h(", draws.keys()[i], ") = ", expected, "."));
  }
  return c;
}

Draws::Draws(const FamilyModel& model, std::uint64_t count, std::vector<Key> keys)
    : model_(model), keys_(std::move(keys)) {
  // Enough to spare round trips, and few enough that a slow solution stays far from the time limit.
  const std::uint64_t batch = model.ranges.size() > 64 ? 250 : 2000;
  attempt(
      model.call + ", its draw() or a drawn member",
      [&] { return first_crashing_draw(model, keys_); },
      [&] {
        const auto family = model.make();
        for (std::uint64_t done = 0; done < count; done += batch) {
          const Numbers more =
              values_of_draws(*family, sampler().next(), std::min(batch, count - done), keys_);
          cells_.insert(cells_.end(), more.begin(), more.end());
        }
      });
  if (cells_.size() != count * (1 + keys_.size())) fail({"Some hash values never arrived."});
  for (std::size_t draw = 0; draw < count; ++draw) {
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      if (values(draw)[i] <= model.largest_value) continue;
      fail_as_stranger(draw, {i}, text("Expected at most ", model.largest_value, "."));
    }
  }
}

void Draws::fail_as_stranger(std::size_t draw, const std::vector<std::size_t>& indices,
                             const std::string& reason) const {
  std::string seen;
  std::string condition;
  Numbers keys;
  Numbers drawn;
  for (const std::size_t i : indices) {
    keys.push_back(keys_[i]);
    drawn.push_back(values(draw)[i]);
    seen += text(seen.empty() ? "" : ", ", "h(", keys_[i], ") = ", drawn.back());
    condition += text(condition.empty() ? "" : " && ", "(*h)(", literal(keys_[i]),
                      ") == ", drawn.back(), "U");
  }
  const std::uint64_t seed = cells_[draw * (1 + keys_.size())];
  // A solution that ignores the generator, or keeps something from other calls, would not do it
  // again.
  restart_solution();
  drawn.insert(drawn.begin(), seed);
  const bool repeats = values_of_draws(*model_.make(), seed, 1, keys) == drawn;
  fail({.message = text("A draw from ", model_.call, " gave ", seen, ". ", reason),
        .hint = "Does member() pass its checks? " + model_.draw_hint,
        .reproduce = repeats ? draw_case(model_, seed,
                                         {"// No member of the family has these values.",
                                          "EXPECT_FALSE(" + condition + ");"})
                             : ""});
}

void expect_draw_in_range(const FamilyModel& model, const std::vector<Key>& keys) {
  const Draws checked(model, 1, keys);
}

void expect_draws_follow_generator(const FamilyModel& model) {
  const std::uint64_t seed = sampler().below(1000);
  const std::vector<Key> keys = awkward_keys(model, 2);
  const Key key = keys.back();
  const auto same_again = [&] {
    return draw_case(
        model, seed,
        {text("Random same(", seed, ");"), text("EXPECT_NE(random.state(), same.state());"),
         text("EXPECT_EQ((*family->draw(same))(", literal(key), "), (*h)(", literal(key), "));")});
  };
  attempt(model.call + ", its draw() or a drawn member", same_again, [&] {
    const auto family = model.make();
    hashlab::Random random(seed);
    const std::uint64_t first = (*family->draw(random))(key);
    if (random.state() == seed) {
      fail({text("draw() of ", model.call, " took no number from the generator that it was given."),
            "Where do the coefficients come from? Does a copy of a generator move the original "
            "on?"});
    }
    hashlab::Random same(seed);
    const std::uint64_t second = (*family->draw(same))(key);
    if (first != second) {
      fail({text("Two draws from ", model.call, ", each with Random(", seed, "), gave h(", key,
                 ") = ", first, " and ", second, "; expected the same member twice."),
            "Does all the randomness come from the generator that draw() is given?"});
    }
  });
}

void expect_members_equally_likely(const FamilyModel& model) {
  const std::vector<Coefficients> members = all_members(model);
  const std::vector<Key> keys = all_keys(model);
  std::map<Numbers, std::size_t> member_with;
  for (std::size_t i = 0; i < members.size(); ++i) {
    Numbers values;
    for (const Key key : keys) values.push_back(model.value(members[i], key));
    if (!member_with.emplace(values, i).second) throw std::logic_error("two members are alike");
  }

  const Draws draws(model, draws_to_compare(members.size()), keys);
  Numbers counts(members.size());
  for (std::size_t draw = 0; draw < draws.size(); ++draw) {
    const auto found = member_with.find({draws.values(draw), draws.values(draw) + keys.size()});
    if (found == member_with.end()) {
      draws.fail_as_stranger(draw, numbers_from(0, keys.size()),
                             text("None of its ", members.size(), " members does."));
    }
    ++counts[found->second];
  }
  const auto name = [&](std::size_t i) {
    return text("draws from ", model.call, " that give {", list_of(members[i]),
                "}, the least typical of its ", members.size(), " members");
  };
  expect_even(model, name, counts, draws.size(), one_of(members.size()));
  // If a coefficient's range is one too large, no single member becomes likely enough to fail the
  // test above. So the values of the last coefficient are counted too.
  if (model.ranges.size() == 1 || model.ranges.back().high == 1) return;
  const CoefficientRange& last = model.ranges.back();
  Numbers last_counts(last.high + 1);
  for (std::size_t i = 0; i < members.size(); ++i) last_counts[members[i].back()] += counts[i];
  const auto last_name = [&](std::size_t value) {
    return text("draws from ", model.call, " with ",
                model.coefficient_name(model.ranges.size() - 1), " = ", value,
                ", the least typical of its ", last_counts.size(), " values");
  };
  expect_even(model, last_name, last_counts, draws.size(), one_of(last_counts.size()));
}

void expect_coefficients_uniform(const FamilyModel& model) {
  std::vector<std::pair<std::size_t, unsigned>> bits;
  for (std::size_t i = 0; i < model.ranges.size(); ++i) {
    const CoefficientRange& range = model.ranges[i];
    for (unsigned bit = range.step == 2 ? 1 : 0; bit < 64 && range.high >> bit != 0; ++bit) {
      bits.emplace_back(i, bit);
    }
  }
  std::vector<Key> keys = model.telling_keys;
  keys.push_back(sampler().between(0, model.largest_key));
  const RateLaw law = one_of(2, 1 / static_cast<double>(model.ranges[0].high));
  const Draws draws(model, trials_needed(law, level() / static_cast<double>(bits.size())), keys);

  Numbers ones(bits.size());
  for (std::size_t draw = 0; draw < draws.size(); ++draw) {
    const Coefficients c = coefficients_of(model, draws, draw);
    for (std::size_t i = 0; i < bits.size(); ++i) ones[i] += c[bits[i].first] >> bits[i].second & 1;
  }
  const auto name = [&](std::size_t i) {
    return text("draws from ", model.call, " with bit ", bits[i].second, " of ",
                model.coefficient_name(bits[i].first), " set, the least typical of ", bits.size(),
                " bits");
  };
  const std::string hint =
      "Do your random numbers have as many bits as the range needs, all the way from the generator "
      "to the member? " +
      model.draw_hint;
  expect_in_band(furthest_rate_statistic(name, ones, draws.size(), law), hint, hint);
}

void expect_jointly_uniform(const FamilyModel& model, const std::vector<std::vector<Key>>& groups,
                            double slack) {
  const std::size_t width = groups.front().size();
  const std::uint64_t m = model.largest_value + 1;
  std::size_t outcomes = 1;
  for (std::size_t i = 0; i < width; ++i) outcomes *= m;
  std::vector<Key> keys;
  for (const std::vector<Key>& group : groups) keys.insert(keys.end(), group.begin(), group.end());

  const Draws draws(model, draws_to_compare(outcomes), keys);
  for (std::size_t group = 0; group < groups.size(); ++group) {
    Numbers counts(outcomes);
    for (std::size_t draw = 0; draw < draws.size(); ++draw) {
      const std::uint64_t* values = draws.values(draw) + group * width;
      ++counts[std::accumulate(
          values, values + width, std::uint64_t{0},
          [m](std::uint64_t sum, std::uint64_t value) { return sum * m + value; })];
    }
    const auto name = [&](std::size_t outcome) {
      Numbers values(width);
      for (std::size_t i = width; i-- > 0; outcome /= m) values[i] = outcome % m;
      return text("draws from ", model.call, " that send keys ", list_of(groups[group]), " to ",
                  list_of(values), ", the least typical of ", outcomes, " outcomes");
    };
    expect_even(model, name, counts, draws.size(), one_of(outcomes, slack));
  }
}

void expect_collision_rates(const FamilyModel& model, const std::vector<HardPair>& pairs,
                            RateLaw law) {
  // Pairs often share a key, which is then hashed once.
  std::vector<Key> keys;
  const auto index_of = [&](Key key) {
    if (std::find(keys.begin(), keys.end(), key) == keys.end()) keys.push_back(key);
    return static_cast<std::size_t>(std::find(keys.begin(), keys.end(), key) - keys.begin());
  };
  std::vector<std::pair<std::size_t, std::size_t>> columns;
  for (const HardPair& pair : pairs) {
    const std::size_t x = index_of(pair.x);
    columns.emplace_back(x, index_of(pair.y));
  }

  // One collision breaks a law of "never", so any number of draws is fair. This takes as many as a
  // chance of 1/2 needs.
  const Draws draws(model, trials_needed(law.most > 0 ? law : RateLaw::exactly(0.5)), keys);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto [x, y] = columns[i];
    std::uint64_t collisions = 0;
    for (std::size_t draw = 0; draw < draws.size(); ++draw) {
      if (draws.values(draw)[x] != draws.values(draw)[y]) continue;
      if (law.most == 0) draws.fail_as_stranger(draw, {x, y}, "Distinct keys must never collide.");
      ++collisions;
    }
    const std::string name =
        text("collisions of ", pairs[i].name, " (", pairs[i].x, " and ", pairs[i].y, ") under ",
             model.call, law.least == 0 && law.most > 0 ? ", against their ceiling" : "");
    expect_in_band(rate_statistic(name, collisions, draws.size(), law), model.draw_hint,
                   pairs[i].hint.empty() ? model.draw_hint : pairs[i].hint);
  }
}

}  // namespace grader
