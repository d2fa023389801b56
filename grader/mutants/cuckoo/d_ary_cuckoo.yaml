format: 1
mutants:
  searches_one_branch:
    fault: the search follows only one nest of each key that it reaches
    wrong_answers: false
    edit: |
      - if (reached.insert(slot.key()).second) {
      + if (movers.size() == i + 1 && reached.insert(slot.key()).second) {

  limit_counts_cells_read:
    fault: the limit bounds the keys that the search reaches, and not the length of the chain
    wrong_answers: false
    edit: |
      - movers[i].moves <= options_.eviction_limit
      + i < options_.eviction_limit

  finds_in_three_arrays:
    fault: a lookup reads three arrays at most, whatever d is
    wrong_answers: true
    edit: |
      = std::optional<Nest> nest_of(Key key) const {
      - for (std::size_t side = 0; side < tables_.size(); ++side) {
      + for (std::size_t side = 0; side < tables_.size() && side < 3; ++side) {

  cell_in_16_bits:
    fault: a nest remembers its cell in 16 bits
    wrong_answers: true
    edit: |
      - std::size_t side, cell;
      + std::size_t side;
      + std::size_t cell : 16;

  two_nests_for_d:
    impostor: the cuckoo table with two nests is handed in, beside arrays that stay empty
    wrong_answers: true
    based_on: cuckoo_table
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <hashlab/cuckoo/d_ary_cuckoo.hpp>

      - CuckooTable(TableOptions options, const HashSource& source) : options_(options), source_(source) {
      + CuckooTable(std::size_t d, TableOptions options, const HashSource& source)
      +     : options_(options), source_(source), tables_(d) {

      - static_cast<double>(2 * capacity())
      + static_cast<double>(tables_.size() * capacity())

      - std::array<Slots, 2> tables_;
      + std::vector<Slots> tables_;

      - make_cuckoo_table(TableOptions options,
      + make_d_ary_cuckoo(std::size_t d, TableOptions options,

      - std::make_unique<CuckooTable>(options, source)
      + std::make_unique<CuckooTable>(d, options, source)
