format: 1
mutants:
  erase_searches_one_list:
    fault: erase looks only in bucket h(k)
    wrong_answers: true
    edit: |
      = if ((*link)->key() != key) continue;
      + if (bucket != lists_.hash(key)) break;

  insert_searches_the_shorter_list:
    fault: insert looks for a present key only in the list that it would join
    wrong_answers: true
    edit: |
      - if (Node* present = search(key)) {
      + const auto two = choices(key);
      + Node* present = lists_[two[length(two[1]) < length(two[0]) ? 1 : 0]].get();
      + while (present != nullptr && present->key() != key) present = present->next.get();
      + if (present != nullptr) {

  first_empty_list:
    fault: a key takes its second bucket only if that is empty
    wrong_answers: false
    edit: |
      - length(g) < length(h) ? g : h
      + length(g) == 0 ? g : h

  joins_the_longer_list:
    fault: the comparison of the lengths is the wrong way round
    wrong_answers: false
    edit: |
      - length(g) < length(h) ? g : h
      + length(g) > length(h) ? g : h

  growth_gives_no_choice:
    fault: growing puts every key in bucket h(k)
    wrong_answers: false
    edit: |
      - join_shorter(node->key(), node->value);
      + Link& to = lists_[lists_.hash(node->key())];
      + to = std::make_unique<Node>(node->key(), node->value, std::move(to));

  stale_lengths:
    fault: the lengths are stored, and erase does not lower them
    wrong_answers: false
    edit: |
      - Link& head = lists_[length(g) < length(h) ? g : h];
      + if (lengths_.size() != lists_.size()) lengths_.assign(lists_.size(), 0);
      + const std::size_t chosen = lengths_[g] < lengths_[h] ? g : h;
      + ++lengths_[chosen];
      + Link& head = lists_[chosen];

      = Chains lists_;
      + std::vector<std::size_t> lengths_;

  count_in_16_bits:
    fault: the count wraps round at 65,536
    wrong_answers: true
    edit: |
      - std::size_t size_ = 0;
      + std::uint16_t size_ = 0;

  plain_chaining:
    impostor: the core chained table, with a second function that it never calls
    wrong_answers: false
    based_on: chained_table
    edit: |
      - hashlab/chaining/chained_table.hpp
      + hashlab/chaining/two_choice_table.hpp

      - Chains(m, source_.draw(m))
      + Chains(m, source_.draw(m), source_.draw(m))

      - std::unique_ptr<Table> make_chained_table(
      + std::unique_ptr<Table> make_two_choice_table(
