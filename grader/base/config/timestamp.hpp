#pragma once

#include <cstdint>
#include <string>

namespace grader {

struct Timestamp {
  std::int64_t seconds = 0;  // since 1970, in UTC
  long utc_offset = 0;       // in seconds, of the zone in which it was written
};

// What a calendar and a wall clock show.
struct LocalTime {
  int year = 1970;
  int month = 1;
  int day = 1;
  int hour = 0;
  int minute = 0;
  int second = 0;
};

// When the clocks go back, one hour comes twice. The student has the benefit of the doubt: a
// deadline is the later of the two, and a submission the earlier.
enum class TimeOf { deadline, submission };

// Throws InputError, with the nearest name, unless `zone` is an IANA name such as "Europe/Paris".
// The functions below take only such names.
void require_time_zone(const std::string& zone);

// Throws InputError if the calendar has no such day, or the clock no such time.
Timestamp at_offset(const LocalTime& time, long utc_offset);
Timestamp in_zone(const LocalTime& time, const std::string& zone, TimeOf what);

// The same moment, as the clocks of that zone show it.
Timestamp seen_from(const Timestamp& time, const std::string& zone);

// The same time on the zone's clocks, that many days on.
Timestamp days_after(const Timestamp& deadline, std::int64_t days, const std::string& zone);

// As "2025-05-20 17:57 (UTC-07:00)".
std::string timestamp_text(const Timestamp& time);

// As "2 d 3 h 5 min", rounded up to a minute.
std::string duration_text(std::int64_t seconds);

}  // namespace grader
