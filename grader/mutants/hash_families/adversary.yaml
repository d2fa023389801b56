format: 1
mutants:
  waits_for_one_value:
    fault: it collects only keys that hash to 0, a value that some functions never give
    wrong_answers: true
    edit: |
      - if (bucket.size() == n) return bucket;
      + if (buckets[0].size() == n) return buckets[0];

  no_case_for_zero:
    fault: it never ends for n = 0
    wrong_answers: true
    edit: |
      - if (n == 0) return {};

  starts_again_for_each_key:
    fault: it hashes every earlier key again at each step, far past the budget of calls
    wrong_answers: false
    edit: |
      = bucket.push_back(key);
      + for (Key earlier = 0; earlier < key; ++earlier) hash(earlier);

  multiples_of_m:
    impostor: it gives the multiples of m, which collide only under the division method
    wrong_answers: true
    edit: |
      - std::vector<Key>& bucket = buckets[hash(key)];
      - bucket.push_back(key);
      + std::vector<Key>& bucket = buckets[0];
      + bucket.push_back(key * hash.range());

  one_key_repeated:
    constant: it gives the key 0, n times
    wrong_answers: true
    edit: |
      - if (n == 0) return {};
      + return std::vector<Key>(n);

  value_in_16_bits:
    fault: the hash value is kept in 16 bits
    wrong_answers: true
    edit: |
      - buckets[hash(key)]
      + buckets[static_cast<std::uint16_t>(hash(key))]

  size_in_16_bits:
    fault: a bucket's size is compared with n in 16 bits
    wrong_answers: true
    edit: |
      - bucket.size() == n
      + bucket.size() == static_cast<std::uint16_t>(n)

  static_buckets:
    fault: the buckets keep the keys of earlier searches
    wrong_answers: true
    edit: |
      - std::vector<std::vector<Key>> buckets(hash.range());
      + static std::vector<std::vector<Key>> buckets;
      + buckets.resize(hash.range());

      - if (bucket.size() == n) return bucket;
      + if (bucket.size() >= n) return {bucket.end() - static_cast<long>(n), bucket.end()};

  buckets_leak:
    fault: the buckets are never freed
    wrong_answers: false
    edit: |
      - std::vector<std::vector<Key>> buckets(hash.range());
      + auto* buckets = new std::vector<Key>[hash.range()];
