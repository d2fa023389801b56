// Every standard header. `g++ -M` on this file says what the compiler must be let read.

#include <bits/stdc++.h>

#include <format>
