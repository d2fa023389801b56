#include "audit/mutants.hpp"

#include <algorithm>

#include "audit/edit.hpp"
#include "config/setting.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

void read_kind(const Setting& entry, Mutant& mutant) {
  int given = 0;
  for (const auto& [key, kind] : {std::pair{"fault", Mutant::Kind::fault},
                                  {"impostor", Mutant::Kind::impostor},
                                  {"constant", Mutant::Kind::constant}}) {
    if (const auto description = entry.find(key)) {
      mutant.kind = kind;
      mutant.description = description->text();
      ++given;
    }
  }
  if (given != 1) entry.fail("a mutant needs just one of 'fault', 'impostor' and 'constant'");
}

std::vector<std::string> read_prefixes(const Setting& list) {
  std::vector<std::string> prefixes = split_at(',', trim(list.text()));
  for (std::string& prefix : prefixes) prefix = trim(prefix);
  return prefixes;
}

template <typename Named>
const Named& named_by(const Setting& setting, const std::vector<Named>& candidates) {
  if (candidates.empty()) setting.fail("'" + setting.key() + "' must name an earlier mutant");
  std::vector<std::string> names;
  names.reserve(candidates.size());
  for (const Named& candidate : candidates) names.push_back(candidate.name);
  return candidates[setting.choice(names)];
}

std::string starting_source(const Setting& entry, const ExerciseId& exercise,
                            const std::vector<Mutant>& earlier, const Overlay& root) {
  const auto mutant = entry.find("on_top_of");
  const auto other = entry.find("based_on");
  if (mutant && other) other->fail("'based_on' and 'on_top_of' cannot both be given");
  if (mutant) return named_by(*mutant, earlier).source;
  const ExerciseId& solved = other ? named_by(*other, known_exercises()) : exercise;
  return read_text(root / ("reference/" + solved.file()));
}

Mutant read_mutant(const Setting& entry, const ExerciseId& exercise,
                   const std::vector<Mutant>& earlier, const Overlay& root) {
  entry.allow_only({"fault", "impostor", "constant", "wrong_answers", "other_method",
                    "reproducible", "imitates", "based_on", "on_top_of", "edit"});
  // The name becomes part of an id, and a folder's name.
  if (entry.key().find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") != std::string::npos) {
    entry.fail("a mutant's name may hold only a-z, 0-9 and _");
  }
  Mutant mutant{.exercise = exercise, .name = entry.key()};
  read_kind(entry, mutant);
  mutant.wrong_answers = entry.require("wrong_answers").flag();
  if (const auto flag = entry.find("other_method")) mutant.other_method = flag->flag();
  if (const auto flag = entry.find("reproducible")) mutant.reproducible = flag->flag();
  if (const auto list = entry.find("imitates")) mutant.imitates = read_prefixes(*list);

  const std::string start = starting_source(entry, exercise, earlier, root);
  const auto below = entry.find("on_top_of");
  mutant.original = below ? named_by(*below, earlier).original : start;
  const Setting edit = entry.require("edit");
  const std::string hunks = edit.lines();
  try {
    mutant.source = apply_edit(start, hunks);
  } catch (const InputError& error) {
    edit.fail(mutant.name + ": " + error.what());
  }
  if (mutant.source == start) edit.fail(mutant.name + ": the edit changes nothing");
  return mutant;
}

void add_mutants(const fs::path& file, const ExerciseId& exercise, std::vector<Mutant>& mutants) {
  const Setting yaml = Setting::parse(read_text(file), file.string());
  if (const Setting format = yaml.require("format"); format.text() != "1") {
    format.fail("this hashlab reads mutants of format 1, not " + format.text());
  }
  yaml.allow_only({"format", "mutants"});
  // A built-in mutant is an edit to the built-in reference, even if the course has another.
  const bool is_built_in = file.parent_path().parent_path() == data_dir() / "grader/mutants";
  const Overlay root = is_built_in ? Overlay(data_dir()) : course().files();
  for (const Setting& entry : yaml.require("mutants").children()) {
    Mutant mutant = read_mutant(entry, exercise, mutants, root);
    const auto old = std::ranges::find(mutants, mutant.name, &Mutant::name);
    (old == mutants.end() ? mutants.emplace_back() : *old) = std::move(mutant);
  }
}

}  // namespace

Overlay default_samples_dir() { return course().files().inside("grader"); }

std::vector<Mutant> load_mutants(const ExerciseId& exercise, const Overlay& samples) {
  std::vector<Mutant> mutants;
  for (const fs::path& file :
       samples.copies_of("mutants/" + exercise.part + "/" + exercise.name + ".yaml")) {
    add_mutants(file, exercise, mutants);
  }
  return mutants;
}

}  // namespace grader
