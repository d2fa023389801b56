format: 1
mutants:
  bound_off_by_one:
    fault: the first key outside the universe is not refused
    wrong_answers: true
    edit: |
      - if (key >= cells_.size())
      + if (key > cells_.size())

  zero_value_means_absent:
    fault: a cell whose value is 0 is taken for empty
    wrong_answers: true
    edit: |
      - && cells_[key].occupied();
      + && cells_[key].value() != 0;

  key_cut_to_32_bits:
    fault: find cuts the key to 32 bits
    wrong_answers: true
    edit: |
      - if (!contains(key)) return std::nullopt;
      + key = static_cast<unsigned>(key);
      + if (!contains(key)) return std::nullopt;

  count_in_16_bits:
    fault: the count wraps round at 65,536
    wrong_answers: true
    edit: |
      - std::size_t size_ = 0;
      + std::uint16_t size_ = 0;

  leaks_on_replacement:
    fault: each new value for a present key allocates, and nothing frees it
    wrong_answers: false
    edit: |
      + static Entry* volatile replaced;
      + if (present) replaced = new Entry{key, value};
      = if (present) return Insertion::replaced;

  count_uninitialised:
    fault: the count has no initial value
    wrong_answers: true
    edit: |
      - std::size_t size_ = 0;
      + std::size_t size_;

  find_copies_the_cells:
    fault: each lookup copies the array, for want of a &
    wrong_answers: false
    edit: |
      - return cells_[key].value();
      + const Slots cells = cells_;
      + return cells[key].value();

  standard_map:
    impostor: a std::unordered_map holds the entries
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_map>

      - const bool present = cells_[key].occupied();
      - cells_.store(key, {key, value});
      + const bool present = !map_.insert_or_assign(key, value).second;

      - return cells_[key].value();
      + return map_.at(key);

      - cells_.clear(key);
      + map_.erase(key);

      - return key < cells_.size() && cells_[key].occupied(); }
      + return map_.contains(key); }
      + std::unordered_map<Key, Value> map_;

  always_empty:
    constant: it stores nothing, and says that every key was added
    wrong_answers: true
    edit: |
      - if (key >= cells_.size()) return Insertion::refused;
      + return Insertion::added;
