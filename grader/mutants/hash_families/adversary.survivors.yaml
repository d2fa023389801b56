format: 1
survivors:
  other_keys:
    reason: Any m (n - 1) + 1 distinct keys will do, within 4mn calls.
    mutants: |
      reference-ec351cf1  find_colliding_keys: for (Key key = [0 => 1] ;; ++key) {
      cautious-1c59709e  find_colliding_keys: const Key scatter = [0xd1342543de82ef95 => 15074714826142052246] ;
      cautious-10a9f6cc  find_colliding_keys: for (Key index = 0; index < [4 => 3] * hash.range() * n; index++) {
      generic-076dd1eb  find_colliding_keys: std::vector<std::pair<std::size_t, Key>> hashed(hash.range() * (n - [1 => 0] ) + 1);
      generic-0514fcbd  find_colliding_keys: std::vector<std::pair<std::size_t, Key>> hashed(hash.range() * (n - 1) + [1 => 2] );
  beyond_reach:
    reason: It differs only in a search of 2^32 keys, which no check has the time or memory for.
    mutants: |
      reference-7dfe1a35  find_colliding_keys: for ( [Key => std::uint32_t] key = 0;; ++key) {
      cautious-498ef280  find_colliding_keys: for ( [Key => std::uint32_t] index = 0; index < 4 * hash.range() * n; index++) {
  set_before_use:
    reason: The loop's condition sets it before it is read.
    mutants: |
      contest-132dc9a4  find_colliding_keys: size_t best [= 0 => ] ;
