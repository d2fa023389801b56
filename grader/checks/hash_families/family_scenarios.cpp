#include "checks/hash_families/family_scenarios.hpp"

#include <hashlab/testing/picture.hpp>
#include <map>
#include <set>

#include "bulk/families.hpp"
#include "checking/code_of.hpp"
#include "checking/fills.hpp"
#include "checking/ladder.hpp"
#include "checking/steps.hpp"
#include "checking/swarm.hpp"

namespace grader {
namespace {

using hashlab::checks::text;

enum class FamilyAct { make, build, draw, evaluate, drop_family, drop_member };

struct FamilyStep {
  FamilyAct act = FamilyAct::make;
  std::size_t family = 0;
  std::size_t member = 0;
  std::uint64_t number = 0;  // the key, or the seed of a draw or of a long list of coefficients
  Coefficients c = {};
};

using FamilySteps = std::vector<FamilyStep>;
using Models = std::vector<FamilyModel>;

// Without the steps whose object has not been made, or has been destroyed.
FamilySteps possible_steps(const FamilySteps& steps) {
  std::set<std::size_t> families;
  std::set<std::size_t> members;
  FamilySteps kept;
  for (const FamilyStep& step : steps) {
    const bool makes_member = step.act == FamilyAct::build || step.act == FamilyAct::draw;
    if ((step.act == FamilyAct::make && families.insert(step.family).second) ||
        (makes_member && families.contains(step.family) && members.insert(step.member).second) ||
        (step.act == FamilyAct::evaluate && members.contains(step.member)) ||
        (step.act == FamilyAct::drop_family && families.erase(step.family) > 0) ||
        (step.act == FamilyAct::drop_member && members.erase(step.member) > 0)) {
      kept.push_back(step);
    }
  }
  return kept;
}

struct LiveMember {
  std::unique_ptr<hashlab::Member> function;
  Coefficients c;  // empty if it was drawn
  std::map<Key, std::uint64_t> first_values = {};
};

void check_value(const FamilyModel& model, LiveMember& member, Key key) {
  const std::uint64_t actual = (*member.function)(key);
  const bool drawn = member.c.empty();
  const std::uint64_t expected =
      drawn ? member.first_values.emplace(key, actual).first->second : model.value(member.c, key);
  if (actual == expected && actual <= model.largest_value) return;
  const std::string gave = text(drawn ? "A drawn member of " : "A member of ", model.call,
                                " gave h(", key, ") = ", actual, "; expected ");
  if (actual == expected) fail({text(gave, "at most ", model.largest_value, "."), model.draw_hint});
  fail({text(gave, expected, drawn ? ", as before." : "."),
        "Is the formula exact for numbers of this size? Does each family and each member keep its "
        "own copy of all that it needs?"});
}

void run_family_steps(const Models& models, const FamilySteps& steps) {
  std::map<std::size_t, std::unique_ptr<hashlab::Family>> families;
  std::map<std::size_t, LiveMember> members;
  for (const FamilyStep& step : possible_steps(steps)) {
    const FamilyModel& model = models[step.family];
    as_call(model.call + " or a member of it", [&] {
      hashlab::Random random(step.number);
      auto& family = families[step.family];
      if (step.act == FamilyAct::make) family = model.make();
      if (step.act == FamilyAct::build) members[step.member] = {family->member(step.c), step.c};
      if (step.act == FamilyAct::draw) members[step.member] = {family->draw(random), {}};
      if (step.act == FamilyAct::evaluate) check_value(model, members.at(step.member), step.number);
      if (step.act == FamilyAct::drop_family) family.reset();
      if (step.act == FamilyAct::drop_member) members.erase(step.member);
    });
  }
}

std::string family_steps_case(const Models& models, const FamilySteps& steps) {
  std::vector<std::string> lines{"using namespace hashlab;"};
  std::map<std::size_t, Coefficients> built;
  std::set<std::string> named_values;
  for (const FamilyStep& step : possible_steps(steps)) {
    const FamilyModel& model = models[step.family];
    const std::string family = text("family", step.family);
    const std::string h = text("h", step.member);
    if (step.act == FamilyAct::make) {
      lines.push_back(text("auto ", family, " = ", model.call, ";"));
    } else if (step.act == FamilyAct::build) {
      built[step.member] = step.c;
      std::string c = text("c", step.member);
      if (step.c.size() > most_listed_coefficients) {
        for (const std::string& line : seeded_member_code(model, step.number, c))
          lines.push_back(line);
        c = text("Coefficients(", c, ")");  // a temporary, as the grader's argument was
      } else {
        c = code_of(step.c);
      }
      lines.push_back(text("auto ", h, " = ", family, "->member(", c, ");"));
    } else if (step.act == FamilyAct::draw) {
      lines.push_back(text("Random random", step.member, "(", step.number, ");"));
      lines.push_back(text("auto ", h, " = ", family, "->draw(random", step.member, ");"));
    } else if (step.act == FamilyAct::evaluate) {
      const std::string call = text("(*", h, ")(", literal(step.number), ")");
      const std::string first = text(h, "_at_", step.number);
      if (built.contains(step.member)) {
        lines.push_back(
            text("EXPECT_EQ(", call, ", ", model.value(built[step.member], step.number), "U);"));
      } else if (named_values.insert(first).second) {
        lines.push_back(text("const auto ", first, " = ", call, ";"));
        lines.push_back(text("EXPECT_LE(", first, ", ", model.largest_value, "U);"));
      } else {
        lines.push_back(text("EXPECT_EQ(", call, ", ", first, ");"));
      }
    } else {
      lines.push_back((step.act == FamilyAct::drop_family ? family : h) + ".reset();");
    }
  }
  return test_case({models.front().header}, lines);
}

FamilyStep new_member(const Models& models, std::size_t family, std::size_t member) {
  FamilyStep step{one_in(3) ? FamilyAct::draw : FamilyAct::build, family, member,
                  sampler().below(1000)};
  const FamilyModel& model = models[family];
  if (step.act == FamilyAct::draw) return step;
  step.c = model.ranges.size() > most_listed_coefficients ? seeded_member(model, step.number)
                                                          : random_member(model);
  return step;
}

// The members share a few keys, so that a value that is kept from another call is wrong.
FamilySteps any_family_steps(const Models& models) {
  const Numbers pool = number_pool(3);
  FamilySteps steps;
  FamilySteps made;
  const auto evaluate = [&](const FamilyStep& maker, std::uint64_t number) {
    const Key largest = models[maker.family].largest_key;
    steps.push_back({FamilyAct::evaluate, maker.family, maker.member,
                     number > largest ? number % (largest + 1) : number});
  };
  const auto add_member = [&](std::size_t family) {
    steps.push_back(made.emplace_back(new_member(models, family, made.size())));
    if (!one_in(3)) evaluate(made.back(), pool.front());
  };
  for (std::size_t family = 0; family < models.size(); ++family) {
    steps.push_back({FamilyAct::make, family});
    if (one_in(2)) add_member(family);
  }
  add_member(0);
  const Mix mix(3);
  for (int turn = 0; turn < 6; ++turn) {
    const std::size_t choice = mix.pick();
    if (choice == 0) add_member(sampler().below(models.size()));
    const FamilyStep maker = sampler().pick(made);
    if (choice == 1) steps.push_back({FamilyAct::drop_family, maker.family});
    if (choice == 2 && one_in(2))
      steps.push_back({FamilyAct::drop_member, maker.family, maker.member});
    evaluate(maker, sampler().pick(pool));
  }
  for (const FamilyStep& maker : made) evaluate(maker, pool.front());
  return steps;
}

// Making another family must not change this one's draws. Draws that differ even for equal
// generators pass here, and fail another check.
void expect_draws_unaffected(const FamilyModel& model, const FamilyModel& other) {
  constexpr std::uint64_t draws = 8;
  const std::uint64_t seed = sampler().below(1000);
  const Key key = sampler().between(model.largest_key / 2, model.largest_key);
  const auto reproduce = [&] {
    return family_case(
        model,
        {text("Random random(", seed, "), same(", seed, ");"), "std::vector<std::uint64_t> before;",
         text("for (int i = 0; i < ", draws, "; ++i) before.push_back((*family->draw(random))(",
              literal(key), "));"),
         "const auto other = " + other.call + ";",
         text("for (const auto value : before) EXPECT_EQ((*family->draw(same))(", literal(key),
              "), value);")});
  };
  const auto run = [&] {
    const auto family = model.make();
    const auto drawn = [&] { return values_of_draws(*family, seed, draws, {key}); };
    const Numbers before = drawn();
    if (drawn() != before) return;
    const auto newer = other.make();
    if (drawn() == before) return;
    fail({text("With equal generators, ", model.call, " drew other members once ", other.call,
               " had been called; expected the same."),
          "Does each family keep its own arguments, or is one of them static or global?"});
  };
  expect_long_run([&] { as_call(model.call + ", its draw() or a drawn member", run); }, reproduce);
}

}  // namespace

void expect_scenarios_pass(const std::function<FamilyModel()>& any_model, int scenarios) {
  under_each_fill([&] {
    for (int scenario = 0; scenario < scenarios; ++scenario) {
      const Models models{any_model(), any_model(), any_model()};
      expect_steps_pass(
          any_family_steps(models),
          [&](const FamilySteps& steps) { run_family_steps(models, steps); },
          [&](const FamilySteps& steps) { return family_steps_case(models, steps); });
    }
  });
  for (int pair = 0; pair < 12; ++pair) {
    const FamilyModel model = any_model();
    expect_draws_unaffected(model, any_model());
  }
}

}  // namespace grader
