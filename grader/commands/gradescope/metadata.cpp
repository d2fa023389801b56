#include "gradescope/metadata.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "config/number.hpp"
#include "config/time_text.hpp"
#include "gradescope/outcome.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using nlohmann::json;

// Null if `object` is none, or lacks the key.
const json& member(const json& object, const char* key) {
  static const json none;
  return object.is_object() && object.contains(key) ? object[key] : none;
}

const json& list_member(const json& object, const char* key) {
  static const json none = json::array();
  const json& list = member(object, key);
  return list.is_array() ? list : none;
}

std::optional<Timestamp> time_in(const json& value) {
  return value.is_string() ? parse_timestamp(value.get<std::string>()) : std::nullopt;
}

std::optional<double> number_in(const json& value) {
  if (value.is_number()) return value.get<double>();
  return value.is_string() ? parse_number(trim(value.get<std::string>())) : std::nullopt;
}

void read_due_date(const json& file, Metadata& metadata) {
  metadata.due = time_in(member(member(file, "assignment"), "due_date"));
  metadata.extensions_known = !list_member(file, "users").empty();
  for (const json& user : list_member(file, "users")) {
    const json& written = member(member(user, "assignment"), "due_date");
    const std::optional<Timestamp> own = time_in(written);
    if (!own && !written.is_null()) metadata.extensions_known = false;
    if (own && (!metadata.due || own->seconds > metadata.due->seconds)) metadata.due = own;
  }
}

void read_earlier(const json& entry, const Timestamp& now, Metadata& metadata) {
  const json& results = member(entry, "results");
  const json& record = member(member(results, "extra_data"), "hashlab");
  const bool is_ours = member(record, "format") == extra_data_format;
  for (const json& time : list_member(record, "uncounted")) {
    if (is_ours && time.is_number_integer()) metadata.uncounted.insert(time.get<std::int64_t>());
  }

  const std::optional<Timestamp> time = time_in(member(entry, "submission_time"));
  // When an old submission is graded again, the list may hold itself and later ones.
  if (!time || time->seconds >= now.seconds || member(entry, "autograder_error") == true) return;
  const json& outcome = member(record, "outcome");
  if (is_ours && outcome != outcome_name(RunOutcome::graded))
    metadata.uncounted.insert(time->seconds);

  const std::optional<double> score = number_in(member(results, "score"));
  metadata.earlier.push_back(
      {.time = *time,
       .score = score ? score : number_in(member(entry, "score")),
       .was_repeat = is_ours && outcome == outcome_name(RunOutcome::repeated),
       .results = results.is_object() ? results.dump() : ""});
}

}  // namespace

Metadata read_metadata(const fs::path& file) {
  Metadata metadata;
  json document;
  try {
    document = json::parse(to_utf8(read_file(file)));
  } catch (const InputError& error) {
    return {.problem = error.what()};
  } catch (const json::exception& error) {
    return {.problem = file.string() + " is not JSON: " + printable(error.what(), 300)};
  }
  metadata.created_at = time_in(member(document, "created_at"));
  if (!metadata.created_at) return {.problem = file.string() + " has no readable created_at"};

  const Timestamp now = *metadata.created_at;
  read_due_date(document, metadata);
  for (const json& entry : list_member(document, "previous_submissions")) {
    read_earlier(entry, now, metadata);
  }
  std::sort(metadata.earlier.begin(), metadata.earlier.end(),
            [](const auto& a, const auto& b) { return a.time.seconds < b.time.seconds; });
  return metadata;
}

}  // namespace grader
