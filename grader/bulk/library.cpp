#include "bulk/library.hpp"

namespace grader {
namespace {

std::uint64_t loaded_at = 0;

}  // namespace

std::uint64_t library_base() { return loaded_at; }

void set_library_base(std::uint64_t address) { loaded_at = address; }

}  // namespace grader
