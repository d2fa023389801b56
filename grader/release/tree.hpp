#pragma once

#include <initializer_list>
#include <string_view>

#include "release/selection.hpp"

namespace grader {

// The files under root/folder that have one of these extensions, by their path from `root`, in
// UTF-8 with LF line ends. Editors' leftovers and build folders are passed over.
Sources read_texts(const fs::path& root, const fs::path& folder,
                   std::initializer_list<std::string_view> extensions);

}  // namespace grader
