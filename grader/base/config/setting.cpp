#include "config/setting.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "config/number.hpp"
#include "config/yaml_syntax.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

[[noreturn]] void fail_at(const std::string& file, int line, const std::string& why) {
  throw InputError(fmt::format("{}:{}: {}", file, line, why));
}

// YAML allows tabs on a blank line and before a comment, but yaml-cpp does not.
std::string without_idle_tabs(const std::string& text) {
  std::string clean;
  for (const std::string& line : split_lines(text)) {
    const std::string content = trim(line);
    const bool idle = content.empty() || content.starts_with('#');
    clean += (idle && line.find('\t') != std::string::npos ? content : line) + "\n";
  }
  return clean;
}

std::string in_quotes(const std::string& typed) { return "'" + printable(typed, 60) + "'"; }

}  // namespace

Setting::Setting(std::string file, std::string key, int line, const YAML::Node& value)
    : file_(std::move(file)),
      key_(std::move(key)),
      line_(line),
      value_(std::make_shared<YAML::Node>(value)) {}

Setting Setting::parse(const std::string& text, const std::string& file) {
  const std::string clean = without_idle_tabs(text);
  if (const auto mistake = find_syntax_mistake(clean)) fail_at(file, mistake->line, mistake->why);
  const YAML::Node root = YAML::Load(clean);
  return {file, "", root.IsNull() ? 1 : root.Mark().line + 1, root};
}

std::string Setting::place() const { return fmt::format("{}:{}", file_, line_); }

bool Setting::is_empty() const { return value_->IsNull(); }

bool Setting::is_mapping() const { return value_->IsMap(); }

std::vector<Setting> Setting::children() const {
  if (!is_mapping()) fail_to_be("lines of the form 'key: value'");
  std::vector<Setting> found;
  std::map<std::string, int> lines;
  for (const auto& pair : *value_) {
    const int line = pair.first.Mark().line + 1;
    const std::string key = pair.first.IsScalar() ? pair.first.Scalar() : "";
    if (key.empty()) fail_at(file_, line, "a key must be a plain word");
    if (const auto [first, is_new] = lines.emplace(key, line); !is_new) {
      fail_at(file_, line,
              fmt::format("{} is repeated; it is also on line {}", in_quotes(key), first->second));
    }
    found.push_back({file_, key, line, pair.second});
  }
  return found;
}

std::optional<Setting> Setting::find(std::string_view key) const {
  for (const Setting& child : children()) {
    if (child.key_ == key) return child;
  }
  return {};
}

Setting Setting::require(std::string_view key) const {
  const std::optional<Setting> child = find(key);
  if (!child) fail(fmt::format("{} lacks the key '{}'", name(), key));
  return *child;
}

void Setting::allow_only(const std::vector<std::string>& keys) const {
  for (const Setting& child : children()) {
    if (std::find(keys.begin(), keys.end(), child.key_) != keys.end()) continue;
    child.fail(fmt::format("unknown key {}; did you mean '{}'? {} takes: {}", in_quotes(child.key_),
                           nearest(child.key_, keys), key_.empty() ? "The top level" : name(),
                           fmt::join(keys, ", ")));
  }
}

std::string Setting::text() const {
  constexpr std::size_t longest = 200;
  const std::string wanted = fmt::format("one line of text, of at most {} bytes", longest);
  std::string line = scalar(wanted);
  if (line.empty() || line.size() > longest || line.find('\n') != std::string::npos ||
      printable(line) != line) {
    fail_to_be(wanted);
  }
  return line;
}

bool Setting::flag() const {
  bool value = false;
  if (!YAML::convert<bool>::decode(*value_, value)) fail_to_be("true or false");
  return value;
}

double Setting::number(double least, double most) const {
  const std::string wanted = fmt::format("a number from {} to {}", least, most);
  const std::optional<double> value = parse_number_between(scalar(wanted), least, most);
  if (!value) fail_to_be(wanted);
  return *value;
}

double Setting::hundredths(double most, const std::string& what) const {
  const double count = number(0, most) * 100;
  if (std::abs(count - std::round(count)) > 1e-6) fail(what + " may have at most two decimals");
  return std::round(count) / 100;
}

unsigned Setting::whole_number(unsigned least, unsigned most) const {
  const std::string wanted = fmt::format("a whole number from {} to {}", least, most);
  const std::optional<unsigned> value = parse_whole_number_between(scalar(wanted), least, most);
  if (!value) fail_to_be(wanted);
  return *value;
}

std::size_t Setting::choice(const std::vector<std::string>& choices) const {
  const std::string wanted = fmt::format("one of {}", fmt::join(choices, ", "));
  const std::string typed = scalar(wanted);
  const auto found = std::find(choices.begin(), choices.end(), lower_case(typed));
  if (found == choices.end()) {
    fail(fmt::format("{} must be {}, not {}; did you mean '{}'?", name(), wanted, in_quotes(typed),
                     nearest(typed, choices)));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

std::string Setting::written_with(const std::string& key, const std::string& value) const {
  YAML::Node copy = YAML::Clone(*value_);
  copy[key] = value;
  return YAML::Dump(copy) + "\n";
}

void Setting::fail(const std::string& why) const { fail_at(file_, line_, why); }

std::string Setting::name() const { return key_.empty() ? "the file" : in_quotes(key_); }

std::string Setting::scalar(const std::string& wanted) const {
  if (!value_->IsScalar()) fail_to_be(wanted);
  return trim(value_->Scalar());
}

void Setting::fail_to_be(const std::string& wanted) const {
  const std::string found = value_->IsScalar()     ? "holds " + in_quotes(value_->Scalar())
                            : value_->IsSequence() ? "holds a list"
                            : value_->IsMap()      ? "has keys under it"
                                                   : "is empty";
  fail(fmt::format("{} must hold {}, but {}", name(), wanted, found));
}

}  // namespace grader
