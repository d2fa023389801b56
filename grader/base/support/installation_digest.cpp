#include "support/installation_digest.hpp"

#include <fstream>
#include <set>

#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"

namespace grader {
namespace {

// In pieces, as the binary is larger than all else that a batch holds in memory.
std::string extended_by_file(std::string sum, const fs::path& file) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw_system_fault("read " + file.string());
  std::string piece(1 << 16, '\0');
  do {
    stream.read(piece.data(), static_cast<std::streamsize>(piece.size()));
    sum = digest({sum, {piece.data(), static_cast<std::size_t>(stream.gcount())}});
  } while (stream);
  return sum;
}

std::string extended_by_folder(std::string sum, const fs::path& folder) {
  std::set<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    // A precompiled header is huge, and says nothing that its sources do not.
    if (entry.is_regular_file() && entry.path().extension() != ".gch") files.insert(entry);
  }
  for (const fs::path& file : files) {
    sum = extended_by_file(digest({sum, file.lexically_relative(folder).native()}), file);
  }
  return sum;
}

}  // namespace

const std::string& installation_digest() {
  static const std::string whole = [] {
    std::string sum = extended_by_folder(extended_by_file("", "/proc/self/exe"), library_dir());
    for (const char* folder : {"handout/include", "handout/src", "handout/tests"}) {
      if (fs::exists(data_dir() / folder)) sum = extended_by_folder(sum, data_dir() / folder);
    }
    return sum;
  }();
  return whole;
}

}  // namespace grader
