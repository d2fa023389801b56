format: 1
mutants:
  loop_counts_half:
    fault: a key with equal nests is listed once at its cell, and so counts as half a key
    wrong_answers: true
    edit: |
      + if (graph.keys[key].first != graph.keys[key].second)
      = keys_at[graph.keys[key].second].push_back(key);

  one_key_for_each_crowded_component:
    fault: a component with too many keys is taken to have just one too many
    wrong_answers: true
    edit: |
      - left_out += keys - cells.size();
      + ++left_out;

  cycles_take_first_nests:
    fault: after the trees are peeled, each key of a cycle takes its first nest
    wrong_answers: true
    edit: |
      - for (std::size_t cell = start; !waiting[cell].empty();) cell = fill(cell);
      + for (const std::size_t key : waiting[start]) placement[key] = graph.keys[key].first;

  eviction_limit:
    fault: keys are placed as the core cuckoo table does it, which gives up after 32 moves
    wrong_answers: true
    edit: |
      = std::vector<std::size_t> placement(graph.keys.size());
      + std::vector<std::optional<std::size_t>> holder(graph.cells);
      + for (std::size_t i = 0; i < graph.keys.size(); ++i) {
      +   std::optional<std::size_t> nestless = i;
      +   std::size_t cell = graph.keys[i].first;
      +   for (int moves = 0; nestless; ++moves) {
      +     if (moves == 32) return std::nullopt;
      +     placement[*nestless] = cell;
      +     std::swap(nestless, holder[cell]);
      +     if (nestless) cell = other_nest(graph.keys[*nestless], cell);
      +   }
      + }
      + return placement;

  load_alone:
    impostor: the whole graph is taken for one component, and each key takes a free nest
    wrong_answers: true
    edit: |
      = std::vector<GraphComponent> components;
      + components.push_back({{}, graph.keys.size()});
      + for (std::size_t cell = 0; cell < graph.cells; ++cell) components[0].cells.push_back(cell);
      + return components;

      = std::vector<std::size_t> placement(graph.keys.size());
      + std::vector<bool> taken(graph.cells);
      + for (std::size_t key = 0; key < placement.size(); ++key) {
      +   const auto [first, second] = graph.keys[key];
      +   placement[key] = taken[first] ? second : first;
      +   taken[placement[key]] = true;
      + }
      + return placement;

  nothing_to_report:
    constant: no components, no key left out, and no placement
    wrong_answers: true
    edit: |
      = std::vector<GraphComponent> components;
      + return components;

      - if (fewest_left_out(graph) > 0) return std::nullopt;
      + return std::nullopt;

  surplus_in_8_bits:
    fault: the keys to leave out are counted in 8 bits
    wrong_answers: true
    edit: |
      - std::size_t left_out = 0;
      + unsigned char left_out = 0;

  search_capped_at_1000:
    fault: a search follows only the first 1,000 keys at a cell
    wrong_answers: true
    edit: |
      - for (const std::size_t key : keys_at[cells[next]]) {
      + for (std::size_t i = 0; i < keys_at[cells[next]].size() && i < 1000; ++i) {
      +   const std::size_t key = keys_at[cells[next]][i];

  static_marks:
    fault: the marks of one search are still there in the next
    wrong_answers: true
    edit: |
      - std::vector<bool> seen(graph.cells);
      + static std::vector<bool> seen;
      + seen.resize(graph.cells);

  marks_leak:
    fault: the marks of a search are never freed
    wrong_answers: false
    edit: |
      - std::vector<bool> seen(graph.cells);
      + bool* seen = new bool[graph.cells]();
