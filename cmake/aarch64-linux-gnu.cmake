# A toolchain file for 64-bit Arm Linux, from Debian on another processor. Tests run under qemu.
# CDBP_ARM_LIBRARIES names a folder into which Debian's Arm libraries were unpacked.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)

set(CMAKE_C_COMPILER aarch64-linux-gnu-gcc)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)

set(CMAKE_FIND_ROOT_PATH /usr/aarch64-linux-gnu ${CDBP_ARM_LIBRARIES})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)

# The loader must be of the same build as that folder's C library, or starting a thread never returns.
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L ${CDBP_ARM_LIBRARIES})
