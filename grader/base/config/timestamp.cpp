#include "config/timestamp.hpp"

#include <cctz/civil_time.h>
#include <cctz/time_zone.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <vector>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Only to suggest one: the database also knows older names, which this list lacks.
std::vector<std::string> current_zone_names() {
  const char* folder = std::getenv("TZDIR");
  std::ifstream table(std::string(folder != nullptr ? folder : "/usr/share/zoneinfo") +
                      "/zone.tab");
  std::vector<std::string> names;
  for (std::string line; std::getline(table, line);) {
    const std::vector<std::string> cells = split_at('\t', line);
    if (!line.starts_with('#') && cells.size() > 2) names.push_back(cells[2]);
  }
  return names;
}

// cctz would also open a path, or "localtime", which differs between machines.
bool looks_like_zone_name(const std::string& name) {
  return !name.empty() && std::isupper(static_cast<unsigned char>(name[0])) != 0 &&
         std::ranges::all_of(name, [](unsigned char letter) {
           return std::isalnum(letter) != 0 || letter == '/' || letter == '_' || letter == '+' ||
                  letter == '-';
         });
}

cctz::time_zone zone_named(const std::string& name) {
  if (name == "EST" || name == "MST") {
    throw InputError(fmt::format("the time zone '{}' has no summer time; name a city, such as '{}'",
                                 name, name == "EST" ? "America/New_York" : "America/Denver"));
  }
  cctz::time_zone zone;
  if (looks_like_zone_name(name) && cctz::load_time_zone(name, &zone)) return zone;
  const std::vector<std::string> known = current_zone_names();
  if (known.empty()) {
    throw InputError(fmt::format("cannot look up the time zone '{}': install the package tzdata",
                                 printable(name, 60)));
  }
  const auto of_city = std::ranges::find_if(known, [&](const std::string& candidate) {
    return lower_case(candidate).ends_with("/" + lower_case(name));
  });
  const std::string advice = of_city != known.end() ? "did you mean '" + *of_city + "'?"
                             : name.find('/') != std::string::npos
                                 ? "did you mean '" + nearest(name, known) + "'?"
                                 : "give an IANA name, such as 'America/New_York'";
  throw InputError(fmt::format("unknown time zone '{}'; {}", printable(name, 60), advice));
}

// cctz would take 31 November for 1 December.
cctz::civil_second existing(const LocalTime& time) {
  const cctz::civil_second civil(time.year, time.month, time.day, time.hour, time.minute,
                                 time.second);
  if (civil.month() != time.month || civil.day() != time.day || civil.hour() != time.hour ||
      civil.minute() != time.minute) {
    throw InputError(fmt::format("there is no such date and time as {}-{:02}-{:02} {:02}:{:02}",
                                 time.year, time.month, time.day, time.hour, time.minute));
  }
  return civil;
}

cctz::time_point<cctz::seconds> moment_of(const Timestamp& time) {
  return cctz::time_point<cctz::seconds>(cctz::seconds(time.seconds));
}

Timestamp resolved(const cctz::civil_second& civil, const cctz::time_zone& zone, TimeOf what) {
  const cctz::time_zone::civil_lookup found = zone.lookup(civil);
  const auto moment =
      what == TimeOf::deadline ? std::max(found.pre, found.post) : std::min(found.pre, found.post);
  return {moment.time_since_epoch().count(), zone.lookup(moment).offset};
}

}  // namespace

void require_time_zone(const std::string& zone) { zone_named(zone); }

Timestamp at_offset(const LocalTime& time, long utc_offset) {
  return {existing(time) - cctz::civil_second() - utc_offset, utc_offset};
}

Timestamp in_zone(const LocalTime& time, const std::string& zone, TimeOf what) {
  return resolved(existing(time), zone_named(zone), what);
}

Timestamp seen_from(const Timestamp& time, const std::string& zone) {
  return {time.seconds, zone_named(zone).lookup(moment_of(time)).offset};
}

Timestamp days_after(const Timestamp& deadline, std::int64_t days, const std::string& zone) {
  const cctz::time_zone rules = zone_named(zone);
  return resolved(rules.lookup(moment_of(deadline)).cs + days * 86400, rules, TimeOf::deadline);
}

std::string timestamp_text(const Timestamp& time) {
  const std::time_t local = time.seconds + time.utc_offset;
  std::tm fields{};
  gmtime_r(&local, &fields);
  const long offset_minutes = std::labs(time.utc_offset) / 60;
  return fmt::format("{}-{:02}-{:02} {:02}:{:02} (UTC{}{:02}:{:02})", fields.tm_year + 1900,
                     fields.tm_mon + 1, fields.tm_mday, fields.tm_hour, fields.tm_min,
                     time.utc_offset < 0 ? '-' : '+', offset_minutes / 60, offset_minutes % 60);
}

std::string duration_text(std::int64_t seconds) {
  const std::int64_t minutes = (seconds + 59) / 60;
  const std::int64_t hours = minutes / 60;
  std::string text;
  if (hours >= 24) text += fmt::format("{} d ", hours / 24);
  if (hours % 24 != 0) text += fmt::format("{} h ", hours % 24);
  if (minutes % 60 != 0 || text.empty()) text += fmt::format("{} min", minutes % 60);
  return trim(text);
}

}  // namespace grader
