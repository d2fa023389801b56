#include "batch/export/layouts.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace grader {

std::string shared_prefix(const std::vector<std::string>& names, std::string_view marks,
                          const KnownIds& known) {
  struct Support {
    std::size_t known = 0;
    std::size_t names = 0;
  };
  std::map<std::string, Support> prefixes;
  std::size_t known_whole = 0;
  for (const std::string& name : names) {
    known_whole += known.count(id_key(name));
    for (std::size_t end = 1; end < name.size(); ++end) {
      if (marks.find(name[end - 1]) == std::string_view::npos) continue;
      Support& support = prefixes[name.substr(0, end)];
      support.known += known.count(id_key(name.substr(end)));
      ++support.names;
    }
  }
  std::erase_if(prefixes, [&](const auto& each) { return 2 * each.second.names <= names.size(); });
  const auto best = std::ranges::max_element(prefixes, {}, [](const auto& each) {
    return std::tuple(each.second.known, each.second.names, each.first.size());
  });
  return best == prefixes.end() || (known_whole > 0 && known_whole >= best->second.known)
             ? ""
             : best->first;
}

std::uint64_t order_of_time(const std::string& time) {
  constexpr std::size_t digits_in_a_time = 14;
  std::string digits = time;
  std::erase_if(digits, [](char letter) { return letter < '0' || letter > '9'; });
  digits.resize(digits_in_a_time, '0');
  return std::stoull(digits);
}

}  // namespace grader
