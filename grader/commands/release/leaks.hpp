#pragma once

#include <string>
#include <vector>

#include "intake/archive.hpp"
#include "release/secrets.hpp"

namespace grader {

// A shorter seed occurs in any text by chance, so it is not looked for.
inline constexpr std::size_t shortest_secret_seed = 8;

// A sentence for each file of the kit and each secret file that it quotes, with the lines of both,
// and for each that holds the seed. It reads the finished files, and so trusts nothing about how
// they were chosen or made. It finds copies, not paraphrases.
std::vector<std::string> find_leaks(const std::vector<FileEntry>& kit,
                                    const std::vector<Secret>& secrets, const std::string& seed);

}  // namespace grader
