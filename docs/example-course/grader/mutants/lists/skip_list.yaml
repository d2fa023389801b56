# Wrong solutions, as edits to the reference. `hashlab audit` says whether each loses marks.
format: 1
mutants:
  duplicates:
    fault: a key that is there already goes in again
    wrong_answers: true
    edit: |
      - if (node_after(path, key) != nullptr) return false;

  erase_forgets_the_count:
    fault: erase leaves the size as it was
    wrong_answers: true
    edit: |
      - --size_;

  erase_unlinks_one_level:
    fault: the upper levels still lead to an erased node
    wrong_answers: true
    edit: |
      - level < node->next.size();
      + level < 1;

  unfair_coin:
    fault: a key goes up a level with chance 1/3
    wrong_answers: false
    edit: |
      - random_.below(2) == 1
      + random_.below(3) == 1

  search_starts_again:
    fault: the search goes back to the head in each level
    wrong_answers: false
    edit: |
      - level-- > 0;) {
      + level-- > 0;) {
      +   node = head_.get();

  leaks:
    fault: the destructor frees nothing
    wrong_answers: false
    edit: |
      - Node* following = node->next[0];
      - delete node;
      + Node* following = node->next[0];
