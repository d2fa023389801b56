format: 1
mutants:
  no_check_for_present_key:
    fault: inserting a present key adds a second node
    wrong_answers: true
    edit: |
      - if (Node* node = node_of(key)) {
      + if (Node* node = nullptr) {

  erase_keeps_count:
    fault: erase leaves the count alone
    wrong_answers: true
    edit: |
      - --size_;

  erasing_head_drops_chain:
    fault: erasing the head of a list drops the rest of it
    wrong_answers: true
    edit: |
      - *link = std::move((*link)->next);
      + *link = link == &buckets_[buckets_.hash(key)] ? nullptr : std::move((*link)->next);

  find_reduces_differently:
    fault: a search masks the hash value, which is right only if m is a power of two
    wrong_answers: true
    edit: |
      - buckets_[buckets_.hash(key)].get()
      + buckets_[buckets_.hash(key) & (buckets_.size() - 1)].get()

  count_stale_after_growth:
    fault: growing counts every key a second time
    wrong_answers: true
    edit: |
      = push(std::move(node));
      + ++size_;

  range_disagrees_when_small:
    fault: the function has a range of at least 4, however few buckets there are
    wrong_answers: true
    edit: |
      - source_.draw(m)
      + source_.draw(m < 4 ? 4 : m)

  growth_moves_heads_only:
    fault: growing keeps only the first node of each list
    wrong_answers: true
    edit: |
      - head = std::move(node->next);

  full_table_refuses_replacement:
    fault: a full fixed table refuses a present key too
    wrong_answers: true
    edit: |
      + if (!options_.grow && !has_room()) return Insertion::refused;
      = if (Node* node = node_of(key)) {

  grows_by_one:
    fault: the table grows by one bucket at a time
    wrong_answers: false
    edit: |
      - 2 * buckets_.size()
      + 1 + buckets_.size()

  never_grows:
    fault: the table goes over its load instead of growing
    wrong_answers: false
    edit: |
      - rebuild(2 * buckets_.size());
      + break;

  find_walks_on:
    fault: find compares every key of the list, even after it has found its own
    wrong_answers: false
    edit: |
      = if (node == nullptr) return std::nullopt;
      + for (const Node* rest = node; rest != nullptr; rest = rest->next.get()) rest->key();

  erase_leaks:
    fault: an erased node is never freed
    wrong_answers: false
    edit: |
      - *link = std::move((*link)->next);
      + *link = std::move(link->release()->next);

  erase_reads_freed_node:
    fault: erase frees the node and then reads its link
    wrong_answers: true
    edit: |
      - *link = std::move((*link)->next);
      + Node* node = link->get();
      + link->reset();
      + *link = std::move(node->next);

  no_return:
    fault: erase ends without a return when it has removed a key
    wrong_answers: true
    edit: |
      = --size_;
      - return true;

  shared_count:
    fault: all tables share one count, which a new table sets to 0
    wrong_answers: true
    edit: |
      - std::size_t size_ = 0;
      + static inline std::size_t size_;

      = rebuild(options_.capacity);
      + size_ = 0;

  shrinking_loses_the_last_bucket:
    fault: a drained table shrinks, and leaves its last bucket behind
    wrong_answers: true
    edit: |
      = --size_;
      + if (options_.grow && buckets_.size() > 32 && 16 * size_ < buckets_.size() * options_.max_load) {
      +   buckets_[buckets_.size() - 1].reset();
      +   rebuild(buckets_.size() / 2);
      + }

  refuses_after_one_growth:
    fault: a key is refused if doubling once does not make room for it
    wrong_answers: true
    edit: |
      = rebuild(2 * buckets_.size());
      + if (!has_room()) return Insertion::refused;

  search_gives_up:
    fault: a search looks at 2,048 nodes at most
    wrong_answers: true
    edit: |
      - while (node != nullptr && node->key() != key) node = node->next.get();
      + for (int left = 2048; node != nullptr && node->key() != key; node = node->next.get()) {
      +   if (--left == 0) return nullptr;
      + }

  erase_compares_32_bits:
    fault: erase compares the low 32 bits of the keys
    wrong_answers: true
    edit: |
      - while (*link && (*link)->key() != key)
      + while (*link && static_cast<unsigned>((*link)->key() - key) != 0)

  load_in_whole_tenths:
    fault: max_load is rounded up to a tenth
    wrong_answers: false
    edit: |
      - options_.max_load * static_cast<double>(buckets_.size());
      + static_cast<int>(10 * options_.max_load + 0.999) * static_cast<double>(buckets_.size()) / 10;

  own_source:
    fault: the functions come from a source of its own
    wrong_answers: false
    edit: |
      - source_(source) {
      + source_(source.draws() + 77) {

  keeps_a_spare_array:
    fault: an empty array stays alive beside the real one
    wrong_answers: false
    edit: |
      = Chains buckets_;
      + Chains spare_{4, source_.draw(4)};

  standard_map:
    impostor: a std::unordered_map holds the entries, and the buckets stay empty
    wrong_answers: false
    edit: |
      = #include <hashlab/todo.hpp>
      + #include <unordered_map>

      - push(std::make_unique<Node>(key, value));
      + map_[key] = std::make_unique<Node>(key, value);

      - Link* link = &buckets_[buckets_.hash(key)];
      + Link erased = std::move(map_[key]);
      + Link* link = &erased;

      - Node* node = buckets_[buckets_.hash(key)].get();
      + Node* node = map_.contains(key) ? map_.at(key).get() : nullptr;

      = Chains buckets_;
      + std::unordered_map<Key, Link> map_;

  standard_map_with_decoys:
    impostor: a std::unordered_map holds the entries, and each bucket shows its latest key
    wrong_answers: false
    on_top_of: standard_map
    edit: |
      = map_[key] = std::make_unique<Node>(key, value);
      + buckets_[buckets_.hash(key)] = std::make_unique<Node>(key, value);

      = Link* link = &erased;
      + Link& decoy = buckets_[buckets_.hash(key)];
      + if (decoy && decoy->key() == key) decoy = nullptr;

      = Node* node_of(Key key) const {
      + if (const Link& decoy = buckets_[buckets_.hash(key)]) decoy->key();

  always_empty:
    constant: it stores nothing, and says that every key was added
    wrong_answers: true
    edit: |
      + return Insertion::added;
      = if (Node* node = node_of(key)) {
