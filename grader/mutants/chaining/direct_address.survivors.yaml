format: 1
survivors:
  own_main:
    reason: >-
      Only the solution's own main() or its globals change, and the grader never calls them.
    mutants: |
      contest-1a35773d  size: int size = [100 => 99] ;
      contest-122e4504  main: [ => static] T t(::size);
      contest-0124afe7  main: t.insert( [4 => 3] , 2);
