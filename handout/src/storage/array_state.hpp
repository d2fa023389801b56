#pragma once

#include <hashlab/storage/chains.hpp>
#include <hashlab/storage/slots.hpp>
#include <hashlab/testing/inspect.hpp>
#include <map>

namespace hashlab::detail {

// The cells behind an Array. Only the vector that belongs to its kind is filled.
struct ArrayState {
  ArrayState(Storage kind, std::size_t cells, std::vector<HashFunction> serving,
             std::uint64_t original = 0);
  ArrayState(const ArrayState& other);
  ArrayState& operator=(const ArrayState&) = delete;
  ~ArrayState();

  static inline std::uint64_t last_id = 0;

  // Every array that exists, by id.
  static std::map<std::uint64_t, ArrayState*>& all();

  // In Slots. Gives the entry that was there.
  Entry put(std::size_t index, Entry entry);

  checks::ArrayView view() const;
  // One cell, for the log of events. It may be in the middle of a change.
  std::vector<checks::CellView> cell_view(std::size_t index) const;
  void alter(std::size_t index, Key key, Value value);

  Storage storage;
  std::uint64_t id;
  std::size_t size;
  std::vector<HashFunction> functions;
  // For each cell, the last recording that touched it. Empty until one does.
  std::vector<std::uint32_t> last_touched;

  std::vector<Slot> slots;
  std::vector<Link> chains;
  std::vector<Slots> tables;
  std::vector<std::uint64_t> words;
};

}  // namespace hashlab::detail
