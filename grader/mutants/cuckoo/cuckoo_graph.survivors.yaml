format: 1
survivors:
  numbers_fit:
    reason: The contract allows 2,000 cells and 2,000 keys, so every index and count fits in 16 bits.
    mutants: |
      reference-f55cccfb  keys_by_cell: for ( [std::size_t => std::uint16_t] key = 0; key < graph.keys.size(); ++key) {
      reference-1cf348e8  other_nest: [std::size_t => std::uint16_t] other_nest(NestPair nests, std::size_t cell) {
      reference-03a7eec6  other_nest: std::size_t other_nest(NestPair nests, [std::size_t => std::uint16_t] cell) {
      reference-61bbcae6  find_components: for ( [std::size_t => std::uint16_t] start = 0; start < graph.cells; ++start) {
      reference-64459769  find_components: [std::size_t => std::uint16_t] ends = 0;
      reference-2b2009e1  find_components: for ( [std::size_t => std::uint16_t] next = 0; next < cells.size(); ++next) {
      reference-a6f16e68  find_components: for (const [std::size_t => std::uint16_t] key : keys_at[cells[next]]) {
      reference-8ca3fbea  find_components: const [std::size_t => std::uint16_t] neighbour = other_nest(graph.keys[key], cells[next]);
      reference-0c4bd43b  fewest_left_out: [std::size_t => std::uint16_t] left_out = 0;
      reference-387ea9fd  find_placement: const auto fill = [&]( [std::size_t => std::uint16_t] cell) {
      reference-d3cff4c9  find_placement: const [std::size_t => std::uint16_t] key = waiting[cell].back();
      reference-f6142489  find_placement: const [std::size_t => std::uint16_t] given_up = other_nest(graph.keys[key], cell);
      reference-52cfdf6e  find_placement: for ( [std::size_t => std::uint16_t] leaf = 0; leaf < graph.cells; ++leaf) {
      reference-58786e36  find_placement: for ( [std::size_t => std::uint16_t] cell = leaf; waiting[cell].size() == 1;) cell = fill(cell);
      reference-c513fbb8  find_placement: for ( [std::size_t => std::uint16_t] start = 0; start < graph.cells; ++start) {
      reference-d5edf637  find_placement: for ( [std::size_t => std::uint16_t] cell = start; !waiting[cell].empty();) cell = fill(cell);
      contest-0d1c5962  fewest_left_out: [size_t => std::uint16_t] bad = 0;
      contest-04f87672  fewest_left_out: for ( [size_t => std::uint16_t] k = g.keys.size(); k--;) stamp++, bad += !go(g, k);
  one_more_copy:
    reason: It copies the graph or its components once, and the time stays linear.
    mutants: |
      reference-54dd401e  keys_by_cell: std::vector<std::vector<std::size_t>> keys_by_cell(const CuckooGraph [& => ] graph) {
      reference-3ac0e101  fewest_left_out: for (const auto [& => ] [cells, keys] : find_components(graph)) {
  rounded_away:
    reason: Each key has two ends, so the division by 2 drops the extra one.
    mutants: |
      reference-98779af3  find_components: std::size_t ends = [0 => 1] ;
  adds_nothing:
    reason: With as many keys as cells, it adds 0.
    mutants: |
      reference-a164816e  fewest_left_out: if (keys [> => >=] cells.size()) left_out += keys - cells.size();
  peeled_later:
    reason: If cell 0 is the one leaf that is left, the second loop starts there and peels it.
    mutants: |
      reference-b606d92f  find_placement: for (std::size_t leaf = [0 => 1] ; leaf < graph.cells; ++leaf) {
  loop_at_cell_0:
    reason: Only a loop at cell 0 is a cycle with no other cell, and its key starts with the entry 0.
    mutants: |
      reference-5439512a  find_placement: for (std::size_t start = [0 => 1] ; start < graph.cells; ++start) {
