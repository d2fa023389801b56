#include "support/digest.hpp"

#include <sodium.h>

#include <cstdint>

#include "support/errors.hpp"

namespace grader {
namespace {

void start_sodium() {
  if (sodium_init() < 0) throw GraderFault("cannot start libsodium");
}

std::string hex(const std::vector<unsigned char>& bytes) {
  std::string text(2 * bytes.size(), '\0');
  sodium_bin2hex(text.data(), text.size() + 1, bytes.data(), bytes.size());
  return text;
}

}  // namespace

std::string digest(const std::vector<std::string_view>& parts) {
  start_sodium();
  std::vector<unsigned char> sum(crypto_generichash_BYTES);
  crypto_generichash_state state;
  crypto_generichash_init(&state, nullptr, 0, sum.size());
  for (const std::string_view part : parts) {
    const std::string length = std::to_string(part.size()) + ":";
    for (const std::string_view piece : {std::string_view(length), part}) {
      crypto_generichash_update(&state, reinterpret_cast<const unsigned char*>(piece.data()),
                                piece.size());
    }
  }
  crypto_generichash_final(&state, sum.data(), sum.size());
  return hex(sum);
}

std::string sha256_base64(std::string_view bytes) {
  start_sodium();
  std::vector<unsigned char> sum(crypto_hash_sha256_BYTES);
  crypto_hash_sha256(sum.data(), reinterpret_cast<const unsigned char*>(bytes.data()),
                     bytes.size());
  std::string text(sodium_base64_encoded_len(sum.size(), sodium_base64_VARIANT_ORIGINAL) - 1, '\0');
  sodium_bin2base64(text.data(), text.size() + 1, sum.data(), sum.size(),
                    sodium_base64_VARIANT_ORIGINAL);
  return text;
}

std::string random_hex(std::size_t bytes) {
  start_sodium();
  std::vector<unsigned char> noise(bytes);
  randombytes_buf(noise.data(), noise.size());
  return hex(noise);
}

}  // namespace grader
