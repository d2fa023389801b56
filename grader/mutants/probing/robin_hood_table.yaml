format: 1
mutants:
  miss_runs_to_an_empty_cell:
    fault: a search ignores the order, and ends only at an empty cell or after m probes
    wrong_answers: false
    edit: |
      - distance_at(cell) >= steps
      + steps < cells_.size()

  shift_passes_home:
    fault: erase moves every following key back, even one that is at home
    wrong_answers: true
    edit: |
      - distance_at(after(gap)) > 0
      + after(gap) != *found

  shift_stops_at_the_end:
    fault: erase moves no key back from cell 0 to the last cell
    wrong_answers: true
    edit: |
      - while (cells_[after(gap)].occupied() &&
      + while (after(gap) != 0 && cells_[after(gap)].occupied() &&

  distance_wraps_unsigned:
    fault: the distance is (cell - home) % m in unsigned numbers, right only for powers of two
    wrong_answers: true
    edit: |
      - (cell + cells_.size() - cells_.hash(key))
      + (cell - cells_.hash(key))

  growth_forgets_the_order:
    fault: growing puts each key in the first empty cell
    wrong_answers: true
    edit: |
      - for (const Entry& entry : old.entries()) push_in(entry);
      + for (const Entry& entry : old.entries()) {
      +   std::size_t cell = cells_.hash(entry.key);
      +   while (cells_[cell].occupied()) cell = after(cell);
      +   cells_.store(cell, entry);
      + }

  distance_in_a_byte:
    fault: a distance is cut to 8 bits
    wrong_answers: true
    edit: |
      - std::size_t distance_at(std::size_t cell) const {
      + std::uint8_t distance_at(std::size_t cell) const {

  plain_linear_probing:
    impostor: the core probing table, with its linear sequence
    wrong_answers: false
    based_on: probing_table
    edit: |
      = #include <hashlab/probing/probing_table.hpp>
      + #include <hashlab/probing/robin_hood_table.hpp>

      - std::unique_ptr<Table> make_probing_table(ProbeSequence sequence,
      + std::unique_ptr<Table> make_robin_hood_table(

      - std::make_unique<ProbingTable>(sequence,
      + std::make_unique<ProbingTable>(ProbeSequence::linear,
