# shellcheck shell=bash disable=SC2034,SC2154 # kit-test reads this file, and shares its variables
# MinGW, with wine to run what it builds. It also takes the path that Microsoft's compiler would,
# without __int128.
compiler=x86_64-w64-mingw32-g++-posix
options=(-G "Unix Makefiles" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER="$compiler"
  -DCMAKE_CROSSCOMPILING_EMULATOR=wine -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON -DHASHLAB_NO_INT128=ON)
has_sanitizers=false
has_coverage=false

WINEPATH=$(for library in libstdc++-6.dll libwinpthread-1.dll; do
  dirname "$(readlink -f "$("$compiler" -print-file-name="$library")")"
done | paste -sd ';')
export WINEPATH WINEPREFIX=$work/wine WINEDEBUG=-all LC_ALL=C.UTF-8
# After a crash, wine's debugger would wait for a click.
export WINEDLLOVERRIDES="winedbg.exe=d;mscoree=d;mshtml=d"
mkdir "$WINEPREFIX"
# One wineserver runs for all the tests. The trap ends only the server of this WINEPREFIX.
wineserver --persistent >/dev/null 2>&1
trap 'wineserver --kill && wineserver --wait' EXIT
quietly wineboot --init
