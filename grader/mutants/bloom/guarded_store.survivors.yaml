format: 1
survivors:
  printing:
    reason: It changes only what the solution prints.
    mutants: |
      contest-5d96665a  Banner::Banner: Banner() { [puts("start") => ] ; }
      contest-72e11e6b  T::get: calls [++ => --] ;
  any_order:
    reason: The keys may be listed in any order.
    mutants: |
      generic-1bdca86c  Guard::keys: [std::ranges::sort(all, std::greater{}) => ] ;
