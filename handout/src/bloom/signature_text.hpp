#pragma once

#include <hashlab/bloom/cuckoo_filter_contract.hpp>
#include <hashlab/testing/picture.hpp>

namespace hashlab::checks {

inline std::string signature_text(const KeySignature& key) {
  return text("fingerprint ", key.fingerprint, " in bucket ", key.low,
              key.high == key.low ? "" : text(" or ", key.high));
}

}  // namespace hashlab::checks
