format: 1
survivors:
  small_copies:
    reason: Each copy takes constant time, or no more than the loop that then reads it.
    mutants: |
      reference-f62a4570  fill: bool fill(Slots& cells, const Entries [& => ] entries) {
      reference-3b3c661a  fill: for (const Entry [& => ] entry : entries) {
      reference-e7609a9d  collision_free_cells: Slots collision_free_cells(const Entries [& => ] entries, const HashSource& source) {
      reference-54a1f089  collision_free_cells: Slots collision_free_cells(const Entries& entries, const HashSource [& => ] source) {
      reference-e84f5d55  look_up: const Slot [& => ] slot = cells[cells.hash(key)];
      reference-ed1c5dbe  reject_duplicates: void reject_duplicates(const Entries [& => ] entries) {
      reference-9995cf4a  reject_duplicates: for (const Entry [& => ] entry : entries) keys.push_back(entry.key);
      reference-ab1ae1d6  split: std::vector<Entries> split(const Entries [& => ] entries, const HashFunction& hash) {
      reference-4f9d7fbc  split: std::vector<Entries> split(const Entries& entries, const HashFunction [& => ] hash) {
      reference-dcd806a2  split: for (const Entry [& => ] entry : entries) buckets[hash(entry.key)].push_back(entry);
      reference-144bf15b  sum_of_squares: std::size_t sum_of_squares(const std::vector<Entries> [& => ] buckets) {
      reference-0b390772  sum_of_squares: for (const Entries [& => ] bucket : buckets) sum += bucket.size() * bucket.size();
      cautious-13060fe4  TwoLevelTable::distribute: static std::size_t distribute(const std::vector<Entry> [& => ] entries, const HashFunction& function,

  empty_bucket:
    reason: An empty bucket may draw a function, and still has no cell.
    mutants: |
      reference-25a17775  collision_free_cells: if (entries.empty()) [return {} => ] ;

  static_scratch:
    reason: The variable is assigned before each use, and a table keeps nothing that refers to it.
    mutants: |
      reference-4e47ae58  FksTable::FksTable: [ => static] HashFunction hash;
      reference-eba19a3e  FksTable::FksTable: [ => static] std::vector<Entries> buckets;

  stricter_bound:
    reason: The contract allows any bound from 3n to 4n.
    mutants: |
      reference-11e9d89e  FksTable::FksTable: } while (sum_of_squares(buckets) > [4 => 3] * n);

  size_in_16_bits:
    reason: A perfect table of 65,536 keys would have 2^32 cells, which no limit on memory allows.
    mutants: |
      reference-d0e77e37  PerfectTable::size_: [std::size_t => std::uint16_t] size_;
      contest-0a8c28a1  One::n: [size_t => std::uint16_t] n;
