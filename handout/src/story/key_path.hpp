#pragma once

#include "teller.hpp"

namespace hashlab::checks {

// A cell of Slots, or a node of Chains, that holds some key.
struct KeyHome {
  std::size_t store;  // the write that brought the key there
  std::size_t write;  // the last that changed its entry
  Value value;
};

// Where the writes have left one key.
struct KeyPath {
  std::vector<KeyHome> homes;  // oldest first
  When removal;                // the last time that it left a home, or that its array was destroyed
  When last_store;             // the write that this undid
};

// Up to `end`, if that is given.
KeyPath path_of_key(const Teller& teller, Key key, When end);

}  // namespace hashlab::checks
