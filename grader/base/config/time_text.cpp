#include "config/time_text.hpp"

#include <fmt/format.h>

#include <array>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::array<std::string_view, 12> month_names = {
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"};
constexpr std::array<std::string_view, 7> weekday_names = {
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};

// In lower case. Spreadsheets put a no-break space before "PM".
std::string with_plain_spaces(std::string_view text) {
  std::string plain = lower_case(text);
  for (const std::string_view space : {"\u00a0", "\u202f", "\t"}) {
    for (auto at = plain.find(space); at != std::string::npos; at = plain.find(space, at)) {
      plain.replace(at, space.size(), " ");
    }
  }
  return trim(plain);
}

class TimeReader {
 public:
  explicit TimeReader(std::string_view text)
      : quoted_("'" + printable(text, 60) + "'"), text_(with_plain_spaces(text.substr(0, 200))) {}

  // Leaves the first of two numbers that could each be the month in `time.day`.
  void read_date() {
    if (name_from(weekday_names) != 0) skip(" ,");
    if (const int month = name_from(month_names); month != 0) {
      time.month = month;
      skip(" .");
      time.day = number(1, 2);
      skip(" ,");
      time.year = number(4, 4);
      return;
    }
    const bool year_first = digits_ahead() == 4;
    const int first = number(1, 4);
    const bool dotted = text_[at_] == '.';
    const bool dashed = text_[at_] == '-';
    skip("-/. ");
    const int named_month = name_from(month_names);
    time.month = named_month != 0 ? named_month : number(1, 2);
    skip("-/., ");
    time.day = year_first ? number(1, 2) : first;
    // 26-10-31 could start or end with its year.
    time.year = year_first ? first : year(dashed && named_month == 0 ? 4 : 2);
    order_is_open = !year_first && !dotted && named_month == 0;
  }

  void read_clock() {
    skip(" ,.");
    if (!take("at ")) take("t");
    has_clock = at_ < text_.size();
    if (!has_clock) return;
    time.hour = number(1, 2);
    const bool has_minutes = take(":");
    if (has_minutes) time.minute = number(2, 2);
    if (has_minutes && take(":")) {
      time.second = number(2, 2);
      if (take(".")) at_ += digits_ahead();
    }
    skip(" ");
    const bool afternoon = take("pm") || take("p.m.");
    if (afternoon || take("am") || take("a.m.")) {
      if (time.hour < 1 || time.hour > 12) fail();
      time.hour = time.hour % 12 + (afternoon ? 12 : 0);
    } else if (!has_minutes) {
      fail();
    }
  }

  void read_offset() {
    skip(" (");
    if (take("z") || take("utc") || take("gmt")) offset = 0;
    if (const bool west = take("-"); west || take("+")) {
      const int hours = number(1, 2, false);
      const int minutes = take(":") || digits_ahead() > 0 ? number(2, 2) : 0;
      if (hours > 23 || minutes > 59) fail();
      offset = (west ? -60L : 60L) * (60 * hours + minutes);
    }
    skip(")");
    if (at_ < text_.size()) fail();
  }

  DateOrder evident_order() const {
    if (!order_is_open || (time.day > 12) == (time.month > 12)) return DateOrder::unknown;
    return time.day > 12 ? DateOrder::day_first : DateOrder::month_first;
  }

  [[noreturn]] void fail(const std::string& why = "is not a date and time") const {
    throw InputError(fmt::format("{} {}; write it as 2026-10-31 23:59", quoted_, why));
  }

  const std::string& quoted() const { return quoted_; }

  LocalTime time;
  bool order_is_open = false;
  bool has_clock = false;
  std::optional<long> offset;

 private:
  std::size_t run_of(const char* letters) const {
    return std::min(text_.find_first_not_of(letters, at_), text_.size()) - at_;
  }
  std::size_t digits_ahead() const { return run_of("0123456789"); }
  void skip(const char* letters) { at_ += run_of(letters); }

  bool take(std::string_view word) {
    const bool found = std::string_view(text_).substr(at_).starts_with(word);
    if (found) at_ += word.size();
    return found;
  }

  int number(std::size_t fewest, std::size_t most, bool whole_run = true) {
    const std::size_t digits = whole_run ? digits_ahead() : std::min(digits_ahead(), most);
    if (digits < fewest || digits > most) fail();
    at_ += digits;
    return std::stoi(text_.substr(at_ - digits, digits));
  }

  int year(std::size_t fewest_digits) {
    const std::size_t digits = digits_ahead();
    if (digits == 3 || text_[at_ + digits] == ':') fail();
    return number(fewest_digits, 4) + (digits == 2 ? 2000 : 0);
  }

  // The position, from 1, of the name that comes next; 0 if none does. Three letters are enough.
  template <std::size_t N>
  int name_from(const std::array<std::string_view, N>& names) {
    const std::string word = text_.substr(at_, run_of("abcdefghijklmnopqrstuvwxyz"));
    for (std::size_t i = 0; i < N && word.size() >= 3; ++i) {
      if (names[i].starts_with(word) && take(word)) return static_cast<int>(i) + 1;
    }
    return 0;
  }

  std::string quoted_;
  std::string text_;
  std::size_t at_ = 0;
};

}  // namespace

Timestamp parse_time(std::string_view text, const std::optional<std::string>& zone, TimeOf what,
                     DateOrder order) {
  TimeReader reader(text);
  reader.read_date();
  reader.read_clock();
  reader.read_offset();
  LocalTime time = reader.time;
  if (reader.evident_order() != DateOrder::unknown) order = reader.evident_order();
  if (reader.order_is_open && time.day != time.month) {
    if (order == DateOrder::unknown) reader.fail("could have the day or the month first");
    if (order == DateOrder::month_first) std::swap(time.day, time.month);
  }
  const bool ends_the_day = reader.has_clock
                                ? time.hour == 24 && time.minute == 0 && time.second == 0
                                : what == TimeOf::deadline;
  if (ends_the_day) time = {time.year, time.month, time.day, 23, 59, 59};
  if (reader.offset) return at_offset(time, *reader.offset);
  if (!zone) {
    throw InputError(reader.quoted() +
                     " is in no time zone; add the course's to the assignment file, as in "
                     "'timezone: America/New_York'");
  }
  return in_zone(time, *zone, what);
}

DateOrder date_order_of(std::string_view text) {
  try {
    TimeReader reader(text);
    reader.read_date();
    return reader.evident_order();
  } catch (const InputError&) {
    return DateOrder::unknown;
  }
}

std::optional<Timestamp> parse_timestamp(const std::string& text) {
  try {
    return parse_time(text, std::nullopt, TimeOf::submission);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace grader
