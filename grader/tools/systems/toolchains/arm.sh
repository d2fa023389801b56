# shellcheck shell=bash disable=SC2034 # kit-test reads this file, and shares its variables
# g++ for aarch64, with qemu-user to run what it builds. It uses a generator of several
# configurations, as Visual Studio and Xcode are.
options=(-G "Ninja Multi-Config" -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64
  -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_CROSSCOMPILING_EMULATOR=qemu-aarch64
  -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON)
# LeakSanitizer needs ptrace, which qemu lacks.
export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu ASAN_OPTIONS=detect_leaks=0
has_coverage=false
# Under qemu, AddressSanitizer takes seconds to start, so the run with the stubs is left out.
starts_quickly=false
