#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "config/timestamp.hpp"

// Dates and times as people, platforms and spreadsheets write them.
namespace grader {

// Of a date such as 3/11/2026.
enum class DateOrder { unknown, day_first, month_first };

// Reads "2026-10-31 23:59", "2026/10/31", "31.10.2026 23:59", "10/31/26 11:59 PM" and
// "Saturday, 31 October 2026, 11:59 PM". Seconds may follow, and then "Z", "UTC" or an offset;
// without one, the time is in `zone`. A day with no time means its end for a deadline, and its
// start for a submission. Throws InputError, which says what is wrong and what to write.
Timestamp parse_time(std::string_view text, const std::optional<std::string>& zone, TimeOf what,
                     DateOrder order = DateOrder::unknown);

// What this date shows about the order of the others in its sheet: 31/10/2026 is day_first.
DateOrder date_order_of(std::string_view text);

// As 2025-05-20T17:57:40.143363-07:00. The fraction is dropped. A time without a zone is refused.
std::optional<Timestamp> parse_timestamp(const std::string& text);

}  // namespace grader
