#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace YAML {
class Node;
}

namespace grader {

// A key of a YAML file with its value. Every reader throws an InputError that starts with the
// file's name and the key's line if the value is not of the kind asked for.
class Setting {
 public:
  // The whole file. `text` is UTF-8 with LF line ends.
  static Setting parse(const std::string& text, const std::string& file);

  const std::string& key() const { return key_; }

  // As "course.yaml:12".
  std::string place() const;

  bool is_empty() const;
  bool is_mapping() const;
  // The keys under this one, in order. None may be repeated.
  std::vector<Setting> children() const;
  std::optional<Setting> find(std::string_view key) const;
  Setting require(std::string_view key) const;
  // Refuses any other key under this one, and names the nearest of these.
  void allow_only(const std::vector<std::string>& keys) const;

  // One line that is not empty.
  std::string text() const;
  // Any number of lines, as a block that starts with `|` gives.
  std::string lines() const { return scalar("text"); }
  bool flag() const;
  double number(double least, double most) const;
  // From 0, with at most two decimals. A complaint calls it `what`.
  double hundredths(double most, const std::string& what) const;
  unsigned whole_number(unsigned least, unsigned most) const;
  // The value's position among these.
  std::size_t choice(const std::vector<std::string>& choices) const;

  // The mapping as YAML again, with one more key.
  std::string written_with(const std::string& key, const std::string& value) const;

  [[noreturn]] void fail(const std::string& why) const;

 private:
  Setting(std::string file, std::string key, int line, const YAML::Node& value);

  std::string name() const;
  std::string scalar(const std::string& wanted) const;
  [[noreturn]] void fail_to_be(const std::string& wanted) const;

  std::string file_;
  std::string key_;  // empty for the whole file
  int line_;
  std::shared_ptr<const YAML::Node> value_;
};

}  // namespace grader
