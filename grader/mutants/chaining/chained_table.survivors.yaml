format: 1
survivors:
  growing_once:
    reason: >-
      Growing once in a call is enough (T4).
    mutants: |
      reference-71bb97c5  ChainedTable::insert: while (!has_room()) [stops after one turn]
      reference-223c3759  ChainedTable::insert: while (!has_room()) [stops after 1000 turns]
      contest-1682c814  T::insert: while (o.grow && double(cnt) > o.max_load * double(a.size())) [stops after 1000 turns]

  growth_factor:
    reason: >-
      The contract allows any constant growth factor (T5).
    mutants: |
      reference-9c984af8  ChainedTable::insert: rebuild( [2 => 3] * buckets_.size());

  order_in_list:
    reason: >-
      It only moves a key to the front of its list, and the order is free (C2).
    mutants: |
      published-08876c7a  Impl::insert: [push(st[st.hash(key)], pop(*p)) => ] ;
