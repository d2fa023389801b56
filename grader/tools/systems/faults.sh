# shellcheck shell=bash disable=SC2154 # kit-test reads this file, and shares its variables
# Faults whose verdict could differ from one system to the next. Each is planted in a kit that holds
# the reference, and must give the same result on all.

planted_in=student/hash_families/fixed_hashes.cpp

# plant SED-SCRIPT [TARGET]
plant() {
  sed "$1" "$root/reference/${planted_in#student/}" >"$planted_in"
  ! cmp -s "$root/reference/${planted_in#student/}" "$planted_in" || fail "this changes nothing: $1"
  quietly cmake --build build --parallel "$jobs" --target "${2:-fixed_hashes_test}"
}

# A script for plant() that puts a statement before division_hash returns.
before_return() { echo "s|return key % m;|$1 &|"; }

tests_pass() { ctest --test-dir build -j "$jobs" --no-tests=error --output-on-failure -R "^$1" >"$log" 2>&1; }

# expect_caught WHAT SED-SCRIPT [WORDS]
expect_caught() {
  plant "$2"
  ! tests_pass fixed_hashes || fail "the public tests miss $1"
  ! grep -q 'fixed_hashes\.builds' "$log" || fail "the sample for $1 does not build"
  grep -q "${3:-}" "$log" || fail "the failure for $1 does not say '$3'"
  echo "  $1: caught"
}

try_faults() {
  expect_caught "bytes read as char" 's/const unsigned char byte/const char byte/'
  expect_caught "a division by zero" "$(before_return 'volatile Key zero = 0; m += key / zero * zero;')"
  if grep -q HASHLAB_HAS_ADDRESS_SANITIZER build/compile_commands.json; then
    expect_caught "a read past the end of a test's string" \
      's/sum = 0;/& volatile char past = text.data()[text.size() + 1]; sum += past - past;/' \
      global-buffer-overflow
  fi
  expect_caught "a leak" "$(before_return 'Key* volatile copy = new Key(key); key = *copy;')" leak

  plant "$(before_return 'Key helper(Key); key = helper(key);')" all
  grep -q 'fixed_hashes_test DID NOT BUILD' "$log" || fail "an undefined helper is not named"
  tests_pass '(universal|my_tests)' || fail "an undefined helper stops other exercises"
  echo "  an undefined helper: stops only its own exercise"

  plant '1i #if 0\n#include <intrin.h>\n#endif' all
  grep -q 'Warning: .* uses intrin.h' "$log" || fail "no warning of <intrin.h>"
  echo "  a header of one system: the build warns"

  ${has_other_spellings:-false} || return 0
  plant "1i #include <cmath>\n#include <format>
    $(before_return 'm = std::max(m, 1ULL) + std::logf(1) * std::format("{}", key).size() > 0 ? m : std::isdigit(1);')"
  tests_pass fixed_hashes || fail "this library's own spellings do not work at home"
  quietly "$root/run" grade "$planted_in" --only fixed_hashes --json report.json
  quietly jq -e 'all(.parts[].checks[]; .status == "passed")' report.json
  echo "  std::logf, std::max(m, 1ULL), <format>, no <cctype>: full marks in the grader"
}
