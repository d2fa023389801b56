#include "release/selection.hpp"

#include <algorithm>
#include <optional>

#include "support/text.hpp"

namespace grader {
namespace {

// What stands between the quotes or brackets of each #include.
std::vector<std::string> included_names(const std::string& text) {
  std::vector<std::string> names;
  for (const std::string& line : split_lines(text)) {
    if (!trim(line).starts_with("#include")) continue;
    const std::size_t open = line.find_first_of("\"<");
    if (open == std::string::npos) continue;
    names.push_back(line.substr(open + 1, line.find_first_of("\">", open + 1) - open - 1));
  }
  return names;
}

bool lies_in_a_part(const fs::path& path, const std::vector<ExerciseId>& exercises) {
  const fs::path folder = path.parent_path();
  return std::ranges::any_of(exercises, [&](const ExerciseId& exercise) {
    return std::find(folder.begin(), folder.end(), exercise.part) != folder.end();
  });
}

class Selection {
 public:
  Selection(const Sources& all, const std::vector<ExerciseId>& chosen,
            const std::vector<ExerciseId>& known)
      : all_(all), chosen_(chosen), known_(known) {
    for (const auto& [path, text] : all_) {
      if (path.ends_with(".hpp")) pair_with_source(path);
    }
    for (const auto& [path, text] : all_) {
      if (is_wanted(path)) take(path);
    }
  }

  const Sources& taken() const { return taken_; }

 private:
  void pair_with_source(const std::string& header) {
    constexpr std::string_view public_headers = "include/hashlab/";
    std::string source = fs::path(header).replace_extension(".cpp");
    if (source.starts_with(public_headers)) source.replace(0, public_headers.size(), "src/");
    if (!all_.contains(source)) return;
    partner_[header] = source;
    partner_[source] = header;
  }

  bool is_left_out(const std::string& path) const {
    const std::optional<ExerciseId> owner = owner_of(path, known_);
    return owner && std::ranges::find(chosen_, *owner) == chosen_.end();
  }

  bool is_wanted(const std::string& path) const {
    if (is_left_out(path)) return false;
    const bool stands_alone = std::ranges::none_of(
        headers_of(path), [this](const std::string& header) { return is_left_out(header); });
    if (owner_of(path, known_)) return stands_alone || !path.starts_with("experiments/");
    if (!lies_in_a_part(path, known_)) return true;
    return path.ends_with(".cpp") && !partner_.contains(path) && lies_in_a_part(path, chosen_) &&
           stands_alone;
  }

  // Those that it includes directly, looked for where the kit's compiler looks.
  std::vector<std::string> headers_of(const std::string& path) const {
    std::vector<std::string> headers;
    for (const std::string& name : included_names(all_.at(path))) {
      for (const fs::path& folder :
           {fs::path(path).parent_path(), fs::path("include"), fs::path("experiments")}) {
        const std::string header = (folder / name).lexically_normal();
        if (!all_.contains(header)) continue;
        headers.push_back(header);
        break;
      }
    }
    return headers;
  }

  void take(const std::string& path) {
    if (!taken_.emplace(path, all_.at(path)).second) return;
    if (partner_.contains(path)) take(partner_.at(path));
    for (const std::string& header : headers_of(path)) take(header);
  }

  const Sources& all_;
  const std::vector<ExerciseId>& chosen_;
  const std::vector<ExerciseId>& known_;
  std::map<std::string, std::string> partner_;  // a header's source, and that source's header
  Sources taken_;
};

}  // namespace

Sources select_sources(const Sources& all, const std::vector<ExerciseId>& chosen,
                       const std::vector<ExerciseId>& known) {
  return Selection(all, chosen, known).taken();
}

}  // namespace grader
