format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-a4a9044a  TwoChoiceTable::insert: while (static_cast<double>(size_ + 1) > most_keys()) [stops after one turn]
      reference-187eb52b  TwoChoiceTable::insert: while (static_cast<double>(size_ + 1) > most_keys()) [stops after 1000 turns]

  two_turns:
    reason: >-
      The loop has two turns.
    mutants: |
      reference-607dbfd0  TwoChoiceTable::erase: for (const std::size_t bucket : choices(key)) [stops after 1000 turns]
      reference-82bf8355  TwoChoiceTable::search: for (const std::size_t bucket : choices(key)) [stops after 1000 turns]

  rounding:
    reason: >-
      The limit differs by a rounding error, which T3 and T4 allow for.
    mutants: |
      reference-535b34b5  TwoChoiceTable::most_keys: [double => float] most_keys() const { return options_.max_load * static_cast<double>(lists_.size()); }

  length_in_16_bits:
    reason: >-
      Not equivalent, but it differs only for a list of over 65,535 keys, which takes billions
      of steps to build.
    mutants: |
      reference-13b9f20f  TwoChoiceTable::length: [std::size_t => std::uint16_t] length(std::size_t bucket) const {
      reference-a52a6c21  TwoChoiceTable::length: [std::size_t => std::uint16_t] nodes = 0;

  same_choice:
    reason: >-
      Both lengths change alike, or a tie goes the other way, which W3 allows.
    mutants: |
      reference-3ef6f9e0  TwoChoiceTable::length: std::size_t nodes = [0 => 1] ;
      reference-1f516303  TwoChoiceTable::join_shorter: Link& head = lists_[length(g) [< => <=] length(h) ? g : h];

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-e95873f4  TwoChoiceTable::grow: const Chains old = std::exchange(lists_, new_lists( [2 => 3] * lists_.size()));
