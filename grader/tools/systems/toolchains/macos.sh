# shellcheck shell=bash disable=SC2034,SC2154 # kit-test reads this file, and shares its variables
# What sets a Mac apart: a current clang with libc++ and CMake 4, from conda-forge; a uint64_t that
# is unsigned long long; and no LeakSanitizer.
tools=${HASHLAB_SYSTEMS_DIR:-/var/tmp/hashlab-systems}/clang
if [[ ! -x $tools/bin/clang++ ]]; then
  command -v micromamba >"$log" || fail "the stand-in for macOS needs micromamba"
  quietly micromamba create -y -p "$tools" --override-channels -c conda-forge \
    clangxx libcxx-devel compiler-rt 'cmake>=4'
fi
mkdir "$work/mac-headers"
cat >"$work/mac-headers/stdint.h" <<'END'
#pragma once
#define uint64_t linux_uint64_t
#include_next <stdint.h>
#undef uint64_t
typedef unsigned long long uint64_t;
END
cmake() { "$tools/bin/cmake" "$@"; }
ctest() { "$tools/bin/ctest" "$@"; }
options=(-DCMAKE_CXX_COMPILER="$tools/bin/clang++"
  -DCMAKE_CXX_FLAGS="-stdlib=libc++ -isystem $work/mac-headers")
export ASAN_OPTIONS=detect_leaks=0
has_coverage=false
has_other_spellings=true
