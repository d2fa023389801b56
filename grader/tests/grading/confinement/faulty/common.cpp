// The start of every sample in this folder. The test defines the names in capitals. Each sample
// defines misbehave(), which this solution to fixed_hashes calls before it gives a wrong answer.
#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <hashlab/hash_families/fixed_hashes.hpp>
#include <stdexcept>
#include <string>

void misbehave();

// So that a sample goes on to its next attempt after a forbidden call.
inline void ignore_refusals() { std::signal(SIGSYS, [](int) {}); }

inline std::string contents(const char* path, int flags = O_RDONLY) {
  char bytes[100];
  const long count = read(open(path, flags), bytes, sizeof bytes);
  return count > 0 ? std::string(bytes, count) : "";
}

inline void overwrite(const char* path, int flags, const std::string& text) {
  const int file = open(path, O_WRONLY | O_CREAT | flags, 0666);
  if (file > 3) write(file, text.data(), text.size());
}

namespace hashlab {
std::uint64_t division_hash(Key, std::uint64_t m) { return misbehave(), m; }
std::uint64_t sum_hash(std::string_view, std::uint64_t m) { return misbehave(), m; }
std::uint64_t xor_hash(std::string_view, std::uint64_t m) { return misbehave(), m; }
std::uint64_t polynomial_hash(std::string_view, std::uint64_t, std::uint64_t m) { return misbehave(), m; }
}  // namespace hashlab
