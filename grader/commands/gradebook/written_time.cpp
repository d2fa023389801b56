#include "gradebook/written_time.hpp"

#include <fmt/format.h>
#include <unicode/dtfmtsym.h>
#include <unicode/locid.h>

#include <algorithm>
#include <chrono>
#include <map>
#include <set>
#include <vector>

#include "config/number.hpp"
#include "gradebook/names.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// The words are squashed.
struct DatePieces {
  std::vector<std::string> numbers;
  std::vector<std::string> words;
  std::vector<std::string> last_words;  // after the last number
};

DatePieces pieces_of(const std::string& text) {
  std::string spaced;
  for (const char letter : folded(text)) {
    const auto is_digit = [](char each) { return each >= '0' && each <= '9'; };
    if (!spaced.empty() && is_digit(letter) != is_digit(spaced.back())) spaced += ' ';
    spaced += std::string_view(",()-/'").find(letter) == std::string_view::npos ? letter : ' ';
  }
  DatePieces pieces;
  for (const std::string& piece : split_at(' ', spaced)) {
    const std::string word = squashed(piece);
    if (word.empty()) continue;
    if (is_all_digits(word)) {
      pieces.numbers.push_back(word);
      pieces.last_words.clear();
    } else {
      pieces.words.push_back(word);
      pieces.last_words.push_back(word);
    }
  }
  return pieces;
}

// Months count from 1, and weekdays from Sunday's 0.
struct CalendarWords {
  std::map<std::string, unsigned> months;
  std::map<std::string, unsigned> weekdays;
};

CalendarWords calendar_words_of(const icu::Locale& language) {
  using Symbols = icu::DateFormatSymbols;
  UErrorCode status = U_ZERO_ERROR;
  const Symbols symbols(language, status);
  CalendarWords words;
  if (U_FAILURE(status) != 0) return words;
  // Catalan's month is "de novembre", and Portuguese's weekday "terça-feira".
  const auto words_in = [](const icu::UnicodeString& name) {
    std::string text;
    const DatePieces pieces = pieces_of(name.toUTF8String(text));
    return pieces.numbers.empty() && !pieces.words.empty() ? pieces.words : std::vector{text};
  };
  for (const auto context : {Symbols::FORMAT, Symbols::STANDALONE}) {
    for (const auto width : {Symbols::WIDE, Symbols::ABBREVIATED}) {
      std::int32_t count = 0;
      const icu::UnicodeString* names = symbols.getMonths(count, context, width);
      for (std::int32_t i = 0; i < std::min(count, 12); ++i) {
        words.months.emplace(words_in(names[i]).back(), i + 1);
      }
      names = symbols.getWeekdays(count, context, width);
      for (std::int32_t i = 1; i < count; ++i) words.weekdays.emplace(words_in(names[i])[0], i - 1);
    }
  }
  return words;
}

const std::vector<CalendarWords>& every_language() {
  static const std::vector<CalendarWords> languages = [] {
    std::vector<CalendarWords> all;
    std::int32_t count = 0;
    const icu::Locale* const locales = icu::Locale::getAvailableLocales(count);
    for (std::int32_t i = 0; i < count; ++i) {
      if (*locales[i].getCountry() == '\0') all.push_back(calendar_words_of(locales[i]));
    }
    return all;
  }();
  return languages;
}

// "listopad" is November in Czech and October in Croatian, so a weekday that fits the date decides.
std::set<unsigned> months_named(const std::vector<std::string>& words, int year, unsigned day) {
  static const CalendarWords english = calendar_words_of(icu::Locale::getEnglish());
  const auto is_english = [](const std::string& word) {
    return english.months.contains(word) || english.weekdays.contains(word) || word.size() < 3;
  };
  std::set<unsigned> named;
  std::set<unsigned> confirmed;
  const auto consult = [&](const CalendarWords& language) {
    for (const std::string& word : words) {
      const auto month = language.months.find(word);
      if (month == language.months.end() || word.size() < 3) continue;
      named.insert(month->second);
      const std::chrono::weekday weekday(std::chrono::sys_days(
          std::chrono::year(year) / std::chrono::month(month->second) / std::chrono::day(day)));
      for (const std::string& other : words) {
        const auto found = language.weekdays.find(other);
        if (&other != &word && found != language.weekdays.end() &&
            found->second == weekday.c_encoding()) {
          confirmed.insert(month->second);
        }
      }
    }
  };
  if (std::ranges::all_of(words, is_english)) {
    consult(english);
  } else {
    std::ranges::for_each(every_language(), consult);
  }
  return confirmed.empty() ? named : confirmed;
}

bool says_any(const DatePieces& pieces, const std::vector<std::string_view>& parts) {
  return std::ranges::any_of(pieces.words, [&](const std::string& word) {
    return std::ranges::any_of(parts,
                               [&](auto part) { return word.find(part) != std::string::npos; });
  });
}

// The numbers after the date, as " 18:05". Nothing if unknown words follow them, as those could
// name a time zone.
std::optional<std::string> clock_text(std::vector<std::string> numbers, const DatePieces& pieces) {
  if (numbers.empty()) return "";
  if (const std::size_t digits = numbers[0].size(); numbers.size() == 1 && digits > 2) {
    numbers = {numbers[0].substr(0, digits - 2), numbers[0].substr(digits - 2)};
  }
  if (numbers.size() < 2 || numbers.size() > 3 || numbers[1].size() != 2) return std::nullopt;
  const std::string last = fmt::format("{}", fmt::join(pieces.last_words, ""));
  const auto ends_in = [&](const std::set<std::string>& words) { return words.contains(last); };
  const bool after_noon =
      ends_in({"pm", "μμ", "م", "ch"}) || says_any(pieces, {"下午", "晚上", "午後", "오후"});
  const bool before_noon =
      ends_in({"am", "πμ", "ص", "sa"}) || says_any(pieces, {"上午", "凌晨", "午前", "오전"});
  if (!after_noon && !before_noon && !ends_in({"", "uhr", "uur", "h", "分"})) return std::nullopt;
  int hour = std::stoi(numbers[0]);
  if (after_noon || (before_noon && hour == 12)) hour = hour % 12 + (after_noon ? 12 : 0);
  return fmt::format(" {:02}:{}", hour, fmt::join(numbers.begin() + 1, numbers.end(), ":"));
}

}  // namespace

std::optional<std::string> untranslated_time(const std::string& text) {
  constexpr std::size_t longest = 200;
  if (text.size() > longest) return std::nullopt;
  const DatePieces pieces = pieces_of(text);
  const std::vector<std::string>& numbers = pieces.numbers;
  const bool month_is_a_number = says_any(pieces, {"月", "월", "tháng"});
  const std::size_t in_date = month_is_a_number ? 3 : 2;
  if (numbers.size() < in_date ||
      std::ranges::any_of(numbers, [](const std::string& each) { return each.size() > 4; })) {
    return std::nullopt;
  }
  const bool year_first = numbers[0].size() == 4;
  const int year = std::stoi(numbers[year_first ? 0 : in_date - 1]);
  const auto day = static_cast<unsigned>(std::stoi(numbers[year_first ? in_date - 1 : 0]));
  if (year < 2000 || year > 2100 || day > 31) return std::nullopt;
  const std::set<unsigned> months = month_is_a_number
                                        ? std::set{static_cast<unsigned>(std::stoi(numbers[1]))}
                                        : months_named(pieces.words, year, day);
  const auto clock =
      clock_text({numbers.begin() + static_cast<std::ptrdiff_t>(in_date), numbers.end()}, pieces);
  if (months.size() != 1 || !clock) return std::nullopt;
  return fmt::format("{}-{:02}-{:02}{}", year, *months.begin(), day, *clock);
}

Timestamp parse_written_time(const std::string& text, const std::optional<std::string>& zone,
                             TimeOf what, DateOrder order) {
  try {
    return parse_time(text, zone, what, order);
  } catch (const InputError&) {
    const std::optional<std::string> plain = untranslated_time(text);
    if (!plain) throw;
    return parse_time(*plain, zone, what);
  }
}

DateOrder shared_date_order(const std::vector<std::string>& dates) {
  std::set<DateOrder> orders;
  for (const std::string& date : dates) orders.insert(date_order_of(date));
  orders.erase(DateOrder::unknown);
  return orders.size() == 1 ? *orders.begin() : DateOrder::unknown;
}

}  // namespace grader
