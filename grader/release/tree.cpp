#include "release/tree.hpp"

#include <algorithm>

namespace grader {

Sources read_texts(const fs::path& root, const fs::path& folder,
                   std::initializer_list<std::string_view> extensions) {
  Sources texts;
  if (!fs::is_directory(root / folder) || fs::exists(root / folder / "CMakeCache.txt"))
    return texts;
  for (const fs::directory_entry& entry : fs::directory_iterator(root / folder)) {
    const fs::path name = entry.path().filename();
    if (name.string().starts_with('.')) continue;
    if (entry.is_directory()) {
      texts.merge(read_texts(root, folder / name, extensions));
    } else if (std::ranges::find(extensions, name.extension().string()) != extensions.end()) {
      texts.emplace(folder / name, read_text(entry));
    }
  }
  return texts;
}

}  // namespace grader
