#pragma once

// How this course's common types travel. The build puts it into each bridge.

#include <hashlab/testing/inspect.hpp>

#include "wire/codec.hpp"

namespace grader::wire {

using hashlab::Entry;
using hashlab::FunctionId;
using hashlab::HashRule;
using hashlab::HashScript;
using hashlab::checks::Activity;
using hashlab::checks::ArrayView;
using hashlab::checks::CellView;
using hashlab::checks::Draw;
using hashlab::checks::Probe;

template <>
inline constexpr auto fields<Entry> = std::tuple(&Entry::key, &Entry::value);
template <>
inline constexpr auto fields<HashRule> = std::tuple(&HashRule::kind, &HashRule::parameter,
                                                    &HashRule::pins);
template <>
inline constexpr auto fields<HashScript> = std::tuple(&HashScript::seed, &HashScript::first,
                                                      &HashScript::then);
template <>
inline constexpr auto fields<FunctionId> = std::tuple(&FunctionId::source, &FunctionId::draw,
                                                      &FunctionId::range);
template <>
inline constexpr auto fields<CellView> = std::tuple(&CellView::index, &CellView::erased,
                                                    &CellView::key, &CellView::value);
template <>
inline constexpr auto fields<ArrayView> = std::tuple(&ArrayView::storage, &ArrayView::id,
                                                     &ArrayView::size, &ArrayView::functions,
                                                     &ArrayView::cells);
template <>
inline constexpr auto fields<Probe> = std::tuple(&Probe::array, &Probe::cell);
template <>
inline constexpr auto fields<Draw> = std::tuple(&Draw::function, &Draw::moves_before);
template <>
inline constexpr auto fields<Activity> = std::tuple(&Activity::probes, &Activity::comparisons,
                                                    &Activity::hash_calls, &Activity::moves,
                                                    &Activity::draws, &Activity::work,
                                                    &Activity::arrays_before);

// The checks index by these numbers, and size their own tables by them.
template <>
inline void validate(const ArrayView& array) {
  constexpr std::uint64_t most_cells = 1 << 24;
  const bool chains = array.storage == hashlab::Storage::chains;
  bool valid = array.size > 0 && array.size <= most_cells &&
               array.storage >= hashlab::Storage::slots && array.storage <= hashlab::Storage::words;
  std::uint64_t first_allowed = 0;
  for (const CellView& cell : array.cells) {
    valid = valid && cell.index >= first_allowed && cell.index < array.size;
    first_allowed = chains ? cell.index : cell.index + 1;
  }
  if (!valid) throw ProtocolError("an array is too large, or its record is damaged");
}

// The copy makes its own draws: the grader's source does not see them.
template <>
struct Codec<hashlab::HashSource> {
  static void put(Writer& out, const hashlab::HashSource& source) {
    wire::put(out, source.script());
    wire::put(out, source.draws());
  }
  static hashlab::HashSource get(Reader& in) {
    auto script = wire::get<HashScript>(in);
    return hashlab::HashSource(std::move(script), wire::get<std::uint64_t>(in));
  }
};

template <>
struct Codec<hashlab::HashFunction> {
  static void put(Writer& out, const hashlab::HashFunction& function) {
    wire::put(out, function.script());
    wire::put(out, function.id());
  }
  static hashlab::HashFunction get(Reader& in) {
    const hashlab::HashSource source(wire::get<HashScript>(in));
    const auto id = wire::get<FunctionId>(in);
    return source.function(id.draw, id.range);
  }
};

}  // namespace grader::wire
