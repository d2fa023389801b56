format: 1
mutants:
  ignores_existing_keys:
    fault: the keys that the store held at the start never reach the filter
    wrong_answers: true
    edit: |
      - for (const Key key : slow_.keys()) filter_.add(key);

  remove_trusts_filter:
    fault: remove takes a false positive for a present key
    wrong_answers: true
    edit: |
      - && slow_.remove(key)
      + && (slow_.remove(key), true)

  remove_unguarded:
    fault: remove reaches the store for a key that the filter rules out
    wrong_answers: false
    edit: |
      - filter_.may_contain(key) && slow_.remove(key)
      + slow_.remove(key)

  reads_twice:
    fault: get reads the store once to test and once for the value
    wrong_answers: false
    edit: |
      - if (!filter_.may_contain(key))
      + if (!filter_.may_contain(key) || !slow_.get(key))

  no_filter:
    impostor: every call goes straight to the store
    wrong_answers: false
    on_top_of: remove_unguarded
    edit: |
      - for (const Key key : slow_.keys()) filter_.add(key);

      - filter_.add(key);

      - if (!filter_.may_contain(key)) return std::nullopt;

  always_empty:
    constant: it stores nothing, and every key is absent
    wrong_answers: true
    edit: |
      - for (const Key key : slow_.keys()) filter_.add(key);

      - filter_.add(key);
      - slow_.put(key, value);

      - return slow_.keys();
      + return {};

  remembers_keys:
    fault: the guard keeps a list of the keys that were put
    wrong_answers: false
    edit: |
      = slow_.put(key, value);
      + put_.push_back(key);

      = Filter& filter_;
      + std::vector<Key> put_;

  constructor_leaks:
    fault: the list of the store's first keys is never freed
    wrong_answers: false
    edit: |
      - for (const Key key : slow_.keys()) filter_.add(key);
      + for (const Key key : *new std::vector<Key>(slow_.keys())) filter_.add(key);

  first_keys_in_16_bits:
    fault: the store's first keys are counted in 16 bits, so that a large store loses some
    wrong_answers: true
    edit: |
      - for (const Key key : slow_.keys()) filter_.add(key);
      + const std::vector<Key> all = slow_.keys();
      + for (std::uint16_t left = all.size(); left > 0; --left) filter_.add(all[left - 1]);

  static_filter:
    fault: all guards use the filter of the newest
    wrong_answers: true
    edit: |
      - , filter_(filter) {
      + { newest = &filter;

      - Filter& filter_;

      + Filter* newest;
      + #define filter_ (*newest)
      = class GuardedStore

  value_0_is_absent:
    fault: get takes a stored 0 for no value
    wrong_answers: true
    edit: |
      - return slow_.get(key);
      + const Value value = slow_.get(key).value_or(0);
      + return value == 0 ? std::nullopt : std::optional(value);

  get_unguarded:
    fault: get reaches the store for a key that the filter rules out
    wrong_answers: false
    edit: |
      - if (!filter_.may_contain(key)) return std::nullopt;

  exact_set:
    impostor: a std::set of the keys decides, and the filter is only filled for show
    wrong_answers: false
    edit: |
      + #include <set>
      = #include <hashlab/todo.hpp>

      - for (const Key key : slow_.keys()) filter_.add(key);
      + for (const Key key : slow_.keys()) filter_.add(key), known_.insert(key);

      = slow_.put(key, value);
      + known_.insert(key);

      - if (!filter_.may_contain(key))
      + if (!known_.contains(key))

      - return filter_.may_contain(key) &&
      + return known_.contains(key) &&

      = Filter& filter_;
      + std::set<Key> known_;
