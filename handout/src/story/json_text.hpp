#pragma once

#include <string>
#include <string_view>

namespace hashlab::checks {

// A JSON string that is safe inside a <script> element. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view bytes);

}  // namespace hashlab::checks
