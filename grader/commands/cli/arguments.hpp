#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace grader {

struct Option {
  std::string name;   // without the dashes
  std::string value;  // what the help calls its value, as "FILE"; empty for a switch
  std::string help;
  bool required = false;
  bool repeatable = false;
};

// What was typed after a command's name. A reader throws InputError, with the option's name, if
// the value does not suit it. No value is empty, and a required option is always there.
class Arguments {
 public:
  using Values = std::map<std::string, std::vector<std::string>>;

  Arguments(std::string operand, Values values)
      : operand_(std::move(operand)), values_(std::move(values)) {}

  const std::string& operand() const { return operand_; }
  bool has(const std::string& option) const { return values_.contains(option); }

  std::optional<std::string> text(const std::string& option) const;
  // Of a repeatable option, in order.
  std::vector<std::string> texts(const std::string& option) const;
  std::optional<std::string> choice(const std::string& option,
                                    const std::vector<std::string>& choices) const;
  std::optional<double> number(const std::string& option, double least, double most) const;
  std::optional<unsigned> whole_number(const std::string& option, unsigned least,
                                       unsigned most) const;

 private:
  std::string operand_;
  Values values_;
};

}  // namespace grader
