#include <algorithm>
#include <hashlab/testing/picture.hpp>

namespace hashlab::checks {
namespace {

constexpr std::uint64_t most_cells = 20;
constexpr std::size_t most_arrays = 6;
constexpr std::size_t most_listed = 12;
constexpr std::size_t line_width = 72;

std::string entry_text(const CellView& cell) { return text(cell.key, " -> ", cell.value); }

std::string chain_text(const ArrayView& array, std::uint64_t index) {
  std::string nodes;
  const std::size_t length = array.length(index);
  for (std::size_t i = 0; i < std::min(length, most_listed); ++i) {
    nodes += text(i == 0 ? "[" : ", ", entry_text(array.at(index)[i]));
  }
  return nodes + (length > most_listed ? ", ...]" : "]");
}

std::string word_text(std::uint64_t index, std::uint64_t word) {
  std::vector<std::uint64_t> bits;
  for (unsigned bit = 0; bit < 64; ++bit) {
    if ((word >> bit & 1) != 0) bits.push_back(64 * index + bit);
  }
  return text("bits {", list_of(bits), "}");
}

std::string cell_text(const Layout& layout, const ArrayView& array, std::uint64_t index) {
  const CellView* cell = array.at(index);
  if (cell == nullptr) return "(empty)";
  if (cell->erased) return "(erased)";
  if (array.storage == Storage::chains) return chain_text(array, index);
  if (array.storage == Storage::words) return word_text(index, cell->value);
  if (array.storage != Storage::directory) return entry_text(*cell);

  const auto table = std::find_if(layout.begin(), layout.end(),
                                  [&](const ArrayView& other) { return other.id == cell->value; });
  if (table == layout.end()) return "(a table)";
  std::vector<std::uint64_t> keys;
  for (const CellView& held : table->cells) keys.push_back(held.key);
  return text("{", list_of(keys), "} in ", table->size, table->size == 1 ? " cell" : " cells");
}

std::string array_text(const Layout& layout, const ArrayView& array, const std::string& label,
                       std::uint64_t centre) {
  const std::uint64_t shown = std::min(array.size, most_cells);
  const std::uint64_t first = std::min(centre - std::min(centre, shown / 2), array.size - shown);
  std::string lines;
  std::string line = label;
  const auto add = [&](const std::string& piece) {
    if (line.size() > label.size() && line.size() + piece.size() > line_width) {
      lines += line + "\n";
      line.assign(label.size(), ' ');
    }
    line += "   " + piece;
  };
  if (first > 0) add("...");
  for (std::uint64_t i = first; i < first + shown; ++i) {
    add(text(i, ": ", cell_text(layout, array, i)));
  }
  if (first + shown < array.size) add(text("... (", array.size, " cells)"));
  return lines + line;
}

std::string array_label(const Layout& layout, std::size_t place) {
  if (layout[place].storage == Storage::directory) return "buckets";
  for (const ArrayView& array : layout) {
    if (array.storage != Storage::directory) continue;
    for (const CellView& bucket : array.cells) {
      if (bucket.value == layout[place].id) return text("bucket ", bucket.index);
    }
  }
  return layout.size() == 1 ? "cells" : text("array ", place + 1);
}

}  // namespace

std::string picture_of(const Layout& layout, std::optional<Probe> focus) {
  if (layout.empty()) return "(no storage)";
  std::string picture;
  // A directory may be newer than its tables, and is the best summary of them.
  const auto directory = std::find_if(layout.begin(), layout.end(), [](const ArrayView& array) {
    return array.storage == Storage::directory;
  });
  for (std::size_t i = 0; i < layout.size(); ++i) {
    const ArrayView& array = layout[i];
    const bool focused = focus && focus->array == array.id;
    const bool is_directory = directory != layout.end() && &array == &*directory;
    if (i >= most_arrays && !focused && !is_directory) continue;
    picture += text(picture.empty() ? "" : "\n",
                    array_text(layout, array, array_label(layout, i), focused ? focus->cell : 0));
  }
  if (layout.size() > most_arrays) picture += text("\n... (", layout.size(), " arrays)");
  return picture;
}

std::string list_of(const std::vector<std::uint64_t>& numbers) {
  std::string list;
  for (std::size_t i = 0; i < std::min(numbers.size(), most_listed); ++i) {
    list += text(i == 0 ? "" : ", ", numbers[i]);
  }
  return numbers.size() > most_listed ? text(list, ", ... (", numbers.size(), " in all)") : list;
}

}  // namespace hashlab::checks
