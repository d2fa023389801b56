#include "gradebook/people.hpp"

#include <algorithm>
#include <set>

#include "config/number.hpp"
#include "gradebook/names.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// "12,345", "12.345" or "12 345" as "12345"; any other text as it is.
std::string ungrouped(const std::string& text) {
  std::string digits;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool between_groups = (text.size() - i) % 4 == 0;
    if (!between_groups) digits += text[i];
    if (between_groups && (i == 0 || text.find_first_of(",. ", i) != i)) return text;
  }
  return is_all_digits(digits) ? digits : text;
}

}  // namespace

std::string Student::label() const {
  return full_name().empty() || full_name() == id ? id : full_name() + " (" + id + ")";
}

std::string id_key(std::string_view id) {
  std::string key = trim(folded(id));
  // Ways of telling a spreadsheet that a number is text: '007, ="007" and Brightspace's #007.
  if (key.starts_with('\'')) key.erase(0, 1);
  if (key.starts_with("=\"") && key.ends_with('"')) key = key.substr(2, key.size() - 3);
  if (key.starts_with('#')) key.erase(0, 1);

  std::string number = key.starts_with("participant") ? trim(key.substr(11)) : key;
  number = ungrouped(without_zero_fraction(number));
  if (!is_all_digits(number)) return key;
  return number.substr(std::min(number.find_first_not_of('0'), number.size() - 1));
}

std::string without_zero_fraction(const std::string& id) {
  for (const std::string_view zeros : {".0", ",0", ".00", ",00"}) {
    if (!id.ends_with(zeros)) continue;
    std::string whole = id.substr(0, id.size() - zeros.size());
    if (is_all_digits(ungrouped(whole))) return whole;
  }
  return id;
}

bool is_rounded_id(const std::string& id) {
  std::string text = lower_case(id);
  std::ranges::replace(text, ',', '.');
  return text.find("e+") != std::string::npos && parse_number(text);
}

bool is_row_label(const Student& person) {
  static const std::set<std::string> labels{"total",  "totals",  "sum",          "mean",
                                            "median", "average", "classaverage", "pointspossible"};
  return labels.contains(squashed(person.id)) && (person.name.empty() || person.name == person.id);
}

}  // namespace grader
