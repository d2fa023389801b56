# shellcheck shell=bash disable=SC2034 # kit-test reads this file, and shares its variables
options=(-DCMAKE_CXX_COMPILER=g++-11)
