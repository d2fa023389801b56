#pragma once

// A slow store and a filter that live beside the guard, for runs that are too long for the wire.

#include <hashlab/bloom/guarded_store.hpp>

namespace grader {

// It holds each key below `count`, with the value key + 1, and has room for as many more.
std::unique_ptr<hashlab::Store> make_numbered_store(std::size_t count);

// Its false positives are the keys from `room` upwards.
std::unique_ptr<hashlab::Filter> make_numbered_filter(std::size_t room);

enum class StoreCall { put, get, remove };

// Makes the call for each key from `first` up to `end`, and puts the value key + 1. An answer is
// the value found, 1 for a key that was removed, and otherwise 0.
std::vector<std::uint64_t> call_store(hashlab::Store& store, StoreCall call, hashlab::Key first,
                                      hashlab::Key end);

}  // namespace grader
