#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace grader {

// BLAKE2b of a list of strings, as 64 hex digits. Moving a boundary between two changes it.
std::string digest(const std::vector<std::string_view>& parts);

// SHA-256 in base 64, by which a page names the one script that may run in it.
std::string sha256_base64(std::string_view bytes);

// That many bytes from the system's generator, in hex.
std::string random_hex(std::size_t bytes);

}  // namespace grader
