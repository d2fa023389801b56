#include "intake/placing.hpp"

#include <algorithm>
#include <array>

#include "intake/paths.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

bool is_backup_name(const std::string& folder) {
  // English, and what file managers and people write in some other languages.
  constexpr std::array whole_words = {"bak",    "bkp",    "old",      "older", "copy",
                                      "copies", "orig",   "previous", "prev",  "trash",
                                      "draft",  "drafts", "alt",      "kopie", "copie",
                                      "copia",  "kopia",  "ancien",   "viejo", "respaldo"};
  constexpr std::array anywhere = {"backup",       "sicherung", "sauvegarde", "cópia", "копия",
                                   "备份",         "備份",      "副本",       "複本",  "コピー",
                                   "バックアップ", "복사본",    "백업"};
  std::string name = lower_case(folder);
  if (std::ranges::any_of(anywhere,
                          [&](auto word) { return name.find(word) != std::string::npos; })) {
    return true;
  }
  std::ranges::replace_if(
      name, [](unsigned char byte) { return byte < 'a' || (byte > 'z' && byte < 0x80); }, ' ');
  return std::ranges::any_of(split_at(' ', name), [&](const std::string& word) {
    return std::ranges::count(whole_words, word) > 0;
  });
}

std::string tail_like_kit(const ExerciseId& exercise, int likeness) {
  return (likeness == 2 ? "student/" : "") + exercise.file();
}

}  // namespace

int backup_folders_in(const std::string& path) {
  const std::string folders = path.substr(0, path.rfind('/') + 1);
  return static_cast<int>(std::ranges::count_if(split_at('/', folders), is_backup_name));
}

int likeness_to_kit(const ExerciseId& exercise, const std::string& path) {
  for (const int likeness : {2, 1}) {
    if (has_tail(lower_case(path), lower_case(tail_like_kit(exercise, likeness)))) return likeness;
  }
  return 0;
}

bool is_in_nested_copy(const ExerciseId& exercise, const std::string& path,
                       const std::string& other) {
  const int likeness = likeness_to_kit(exercise, other);
  if (likeness == 0 || likeness != likeness_to_kit(exercise, path)) return false;
  const std::string top = other.substr(0, other.size() - tail_like_kit(exercise, likeness).size());
  return path.size() > other.size() && path.starts_with(top);
}

}  // namespace grader
