#include "checks/hash_families/family_values.hpp"

#include <algorithm>
#include <cmath>
#include <hashlab/testing/picture.hpp>

#include "bulk/families.hpp"
#include "checking/code_of.hpp"
#include "checking/keys.hpp"
#include "checking/running.hpp"
#include "checking/steps.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::checks::list_of;
using hashlab::checks::text;

std::string coefficients_text(const FamilyModel& model, const Coefficients& c) {
  const bool sparse = c.size() > most_listed_coefficients;
  std::string listed;
  std::size_t count = 0;
  for (std::size_t i = 0; i < c.size(); ++i) {
    if (sparse && c[i] == 0) continue;
    if (++count > most_listed_coefficients) return listed + ", ...";
    listed += text(listed.empty() ? "" : ", ", model.coefficient_name(i), " = ", c[i]);
  }
  if (!sparse) return listed;
  return listed.empty() ? "all coefficients 0" : listed + " and the others 0";
}

std::string value_case(const FamilyModel& model, const Coefficients& c, Key key) {
  std::vector<std::string> statements;
  if (c.size() <= most_listed_coefficients || 8 * std::ranges::count(c, 0) < 7 * std::ssize(c)) {
    statements.push_back("const Coefficients c" + code_of(c) + ";");
  } else {
    statements.push_back(text("Coefficients c(", c.size(), ");"));
    for (std::size_t i = 0; i < c.size(); ++i) {
      if (c[i] != 0) statements.push_back(text("c[", i, "] = ", literal(c[i]), ";"));
    }
  }
  statements.emplace_back("const auto h = family->member(c);");
  statements.push_back(text("EXPECT_EQ((*h)(", literal(key), "), ", model.value(c, key), "U);"));
  return family_case(model, statements);
}

std::uint64_t value_from_solution(const FamilyModel& model, const Coefficients& c, Key key) {
  return (*model.make()->member(c))(key);
}

// Whether one call, on its own, gives a wrong value or none at all.
bool goes_wrong(const FamilyModel& model, const Coefficients& c, Key key) {
  try {
    return value_from_solution(model, c, key) != model.value(c, key);
  } catch (const std::exception&) {
    restart_solution();
    return true;
  }
}

// Lowers as many coefficients as it can to their least values.
Coefficients simplest(const FamilyModel& model, const Coefficients& c, Key key) {
  const auto keeping = [&](const std::vector<std::size_t>& kept) {
    Coefficients simpler;
    for (const CoefficientRange& range : model.ranges) simpler.push_back(range.low);
    for (const std::size_t i : kept) simpler[i] = c[i];
    return simpler;
  };
  return keeping(shrink(numbers_from(0, c.size()),
                        [&](const auto& kept) { return goes_wrong(model, keeping(kept), key); }));
}

std::string hint_for(const FamilyModel& model, const std::vector<Evaluation>& wrong) {
  for (const FamilyMistake& mistake : model.mistakes) {
    if (std::all_of(wrong.begin(), wrong.end(), mistake.explains)) return mistake.hint;
  }
  return {};
}

[[noreturn]] void fail_on_value(const FamilyModel& model, const std::vector<Evaluation>& wrong) {
  Evaluation shown = wrong.front();
  std::string reproduction;
  std::string hint = hint_for(model, wrong);
  // The student's own test will not have made the calls before this one, and the kit fills only the
  // start of a large array.
  running_check().fill_byte.reset();
  const auto goes_wrong_alone = [&](const Coefficients& c) {
    restart_solution();
    return goes_wrong(model, c, shown.key);
  };
  if (goes_wrong_alone(shown.c)) {
    const Coefficients simpler = simplest(model, shown.c, shown.key);
    if (simpler != shown.c && goes_wrong_alone(simpler)) shown.c = simpler;
    reproduction = value_case(model, shown.c, shown.key);
    attempt(
        model.call, [&] { return reproduction; },
        [&] { shown.actual = value_from_solution(model, shown.c, shown.key); });
  } else {
    hint = unrepeatable_hint;
  }
  fail({.message = text("In ", model.call, ", the member with ", coefficients_text(model, shown.c),
                        " gave h(", shown.key, ") = ", shown.actual, "; expected ",
                        model.value(shown.c, shown.key), "."),
        .hint = hint,
        .reproduce = reproduction});
}

// After a crash among many calls: the first that also goes wrong on its own.
std::string first_bad_case(const FamilyModel& model, const std::vector<Coefficients>& members,
                           const std::vector<Key>& keys) {
  constexpr std::size_t most_tries = 2000;
  restart_solution();
  for (std::size_t i = 0; i < std::min(members.size() * keys.size(), most_tries); ++i) {
    const Coefficients& c = members[i / keys.size()];
    const Key key = keys[i % keys.size()];
    if (!goes_wrong(model, c, key)) continue;
    // Each try may cost a crash, so only what is too long to print is shrunk.
    return value_case(model, c.size() > most_listed_coefficients ? simplest(model, c, key) : c,
                      key);
  }
  return {};
}

}  // namespace

Numbers expect_values(const FamilyModel& model, const std::vector<Coefficients>& members,
                      const std::vector<Key>& keys) {
  Numbers values;
  attempt(
      model.call + " or a member of it", [&] { return first_bad_case(model, members, keys); },
      [&] { values = values_of_members(*model.make(), members, keys); });
  if (values.size() != members.size() * keys.size()) fail({"Some hash values never arrived."});

  std::vector<Evaluation> wrong;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Coefficients& c = members[i / keys.size()];
    const Key key = keys[i % keys.size()];
    if (values[i] != model.value(c, key)) wrong.push_back({c, key, values[i]});
  }
  if (!wrong.empty()) fail_on_value(model, wrong);
  return values;
}

void expect_awkward_values(const std::vector<FamilyModel>& models) {
  for (const FamilyModel& model : models) {
    const std::vector<Key> keys = awkward_keys(model, 8);
    expect_values(model, awkward_members(model), keys);
  }
}

void expect_long_member(const FamilyModel& model) {
  const std::uint64_t seed = sampler().below(1000);
  const Key key = sampler().between(model.largest_key / 2, model.largest_key);
  const Coefficients c = seeded_member(model, seed);
  const std::uint64_t expected = model.value(c, key);
  const auto reproduce = [&] {
    std::vector<std::string> statements = seeded_member_code(model, seed, "c");
    statements.push_back(
        text("EXPECT_EQ((*family->member(c))(", literal(key), "), ", expected, "U);"));
    return family_case(model, statements);
  };
  attempt(model.call + " or a member of it", reproduce, [&] {
    const std::uint64_t actual = value_from_solution(model, c, key);
    if (actual == expected) return;
    fail({text("A member of ", model.call, " gave h(", key, ") = ", actual, "; expected ", expected,
               "."),
          "This member has many coefficients. How large can an index, a count or a "
          "sum get, and does its type hold that?"});
  });
}

void expect_colliding_members(const FamilyModel& model, const std::vector<Key>& keys,
                              double chance) {
  const std::vector<Coefficients> members = all_members(model);
  const Numbers values = expect_values(model, members, keys);
  double colliding = 0;
  for (const std::uint64_t* row = values.data(); row != values.data() + values.size();
       row += keys.size()) {
    colliding += std::equal(row + 1, row + keys.size(), row) ? 1 : 0;
  }
  expect_in_band(
      exact_statistic(
          text("members of ", model.call, " under which keys ", list_of(keys), " collide"),
          colliding, std::round(chance * static_cast<double>(members.size())), members.size()),
      {}, {});
}

void expect_members_stand_alone(const FamilyModel& model) {
  const std::vector<Coefficients> members = awkward_members(model);
  const Coefficients& c = members.back();
  const Key key = sampler().between(0, model.largest_key);
  const std::uint64_t seed = sampler().below(1000);
  expect_values(model, {c}, {key});

  const auto reproduce = [&] {
    return family_case(
        model, {text("Random random(", seed, ");"),
                text("const auto built = family->member(Coefficients(", c.size(), ", 1));"),
                text("const auto first = (*built)(", literal(key), ");"),
                "const auto drawn = family->draw(random);",
                text("const auto second = (*drawn)(", literal(key), ");"), "family->draw(random);",
                "family.reset();", text("EXPECT_EQ((*built)(", literal(key), "), first);"),
                text("EXPECT_EQ((*drawn)(", literal(key), "), second);")});
  };
  const auto expect_kept = [&](const hashlab::Member& member, std::uint64_t before) {
    const std::uint64_t after = member(key);
    if (after == before) return;
    fail({text("A member of ", model.call, " gave h(", key, ") = ", before, ", and then ", after,
               " once another member had been drawn and the family destroyed."),
          "Does each member own a copy of its coefficients?"});
  };
  const auto use = [&] {
    auto family = model.make();
    hashlab::Random random(seed);
    const auto built = family->member(c);
    const auto drawn = family->draw(random);
    const std::uint64_t value = (*drawn)(key);
    family->draw(random);
    family.reset();
    expect_kept(*built, model.value(c, key));
    expect_kept(*drawn, value);
  };
  attempt("a member that outlives its family, " + model.call, reproduce, use);
  expect_no_leak(use);
}

}  // namespace grader
