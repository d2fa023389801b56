#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace grader {

// Where an export or a sheet comes from. Each platform numbers people in its own way.
enum class Platform {
  other,
  gradescope,
  canvas,
  anonymous_canvas,
  moodle,
  blackboard,
  brightspace
};

struct Student {
  std::string id;
  std::string name;  // as the export has it
  std::string email = {};
  // What else they are known by, such as the other ids in their row of the gradebook.
  std::vector<std::string> aliases = {};
  std::string listed_name = {};  // as the gradebook has it
  std::string group = {};        // whose upload they share
  std::string participant = {};  // their number in a Moodle worksheet

  // The best that is known. Canvas's export has only "quillada".
  const std::string& full_name() const { return listed_name.empty() ? name : listed_name; }
  // "name (id)"
  std::string label() const;
};

// The same for every spelling of one id: "Participant 7", "007", "#7" and "7.0".
std::string id_key(std::string_view id);

// A spreadsheet that takes ids for numbers writes 12 as "12.0".
std::string without_zero_fraction(const std::string& id);

// Such as "1.23E+11".
bool is_rounded_id(const std::string& id);

// Such as the "Total" that someone has typed below the class. A student may have a login like
// that, but then has a name too.
bool is_row_label(const Student& person);

}  // namespace grader
