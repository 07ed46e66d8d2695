# A toolchain file for any target of `zig c++`, which brings Clang, a static libc++ and the stubs of
# each C library. CDBP_ZIG names the program, and CDBP_ZIG_TARGET is such as aarch64-linux-gnu.2.17.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CDBP_ZIG CDBP_ZIG_TARGET CDBP_ZIG_WRAPPERS)

string(REGEX MATCH "^[^-]+" CMAKE_SYSTEM_PROCESSOR ${CDBP_ZIG_TARGET})
if(CDBP_ZIG_TARGET MATCHES macos)
  set(CMAKE_SYSTEM_NAME Darwin)
  set(CMAKE_OSX_SYSROOT "" CACHE PATH "")
  set(CMAKE_INSTALL_NAME_TOOL true CACHE FILEPATH "") # Nothing is installed from such a build.
else()
  set(CMAKE_SYSTEM_NAME Linux)
endif()

# CMake and ccache want each tool to be one word. ccache tells compilers apart by their files, so
# these carry the version.
if(NOT CDBP_ZIG_WRAPPERS)
  set(CDBP_ZIG_WRAPPERS ${CMAKE_BINARY_DIR}/zig)
  execute_process(COMMAND ${CDBP_ZIG} version OUTPUT_VARIABLE zig_version COMMAND_ERROR_IS_FATAL ANY)
  foreach(tool IN ITEMS "clang;cc -target ${CDBP_ZIG_TARGET}" "clang++;c++ -target ${CDBP_ZIG_TARGET}"
                        "ar;ar" "ranlib;ranlib")
    list(POP_FRONT tool name)
    file(CONFIGURE OUTPUT ${CDBP_ZIG_WRAPPERS}/${name}
         CONTENT "#!/bin/sh\n# ${zig_version}exec '${CDBP_ZIG}' ${tool} \"$@\"\n" @ONLY)
    file(CHMOD ${CDBP_ZIG_WRAPPERS}/${name} PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  endforeach()
endif()
set(CMAKE_C_COMPILER ${CDBP_ZIG_WRAPPERS}/clang)
set(CMAKE_CXX_COMPILER ${CDBP_ZIG_WRAPPERS}/clang++)
set(CMAKE_AR ${CDBP_ZIG_WRAPPERS}/ar CACHE FILEPATH "")
set(CMAKE_RANLIB ${CDBP_ZIG_WRAPPERS}/ranlib CACHE FILEPATH "")

# zig builds its C++ library anew for each kind of optimisation, and adds debug data unless told.
set(CMAKE_TRY_COMPILE_CONFIGURATION Release)
set(CMAKE_C_FLAGS_INIT "-O3 -g0")
if(CDBP_ZIG_TARGET MATCHES "^x86_64-linux") # It also keeps frame pointers, where registers are few.
  string(APPEND CMAKE_C_FLAGS_INIT " -fomit-frame-pointer")
endif()
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")

# zig's runtime has plain loops for memcpy, memset and the like, which would take the place of the C
# library's vector code. So Linux gets a copy that offers only the arithmetic, and macOS has its own.
set(runtime "")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(runtime ${CDBP_ZIG_WRAPPERS}/arithmetic.o)
  if(NOT EXISTS ${runtime})
    cmake_path(GET CDBP_ZIG PARENT_PATH zig_bin)
    execute_process(
      COMMAND ${CDBP_ZIG} build-obj ${zig_bin}/../lib/zig/compiler_rt.zig -target ${CDBP_ZIG_TARGET}
              -OReleaseFast -fPIC -fstrip -fno-builtin -ffunction-sections -fdata-sections
              -femit-bin=${runtime}.whole COMMAND_ERROR_IS_FATAL ANY)
    execute_process(
      COMMAND llvm-objcopy-14 --wildcard --keep-global-symbol=__* --keep-global-symbol=!*_chk*
              ${runtime}.whole ${runtime} COMMAND_ERROR_IS_FATAL ANY)
  endif()
endif()
foreach(kind EXE SHARED MODULE)
  set(CMAKE_${kind}_LINKER_FLAGS_INIT "-rtlib=none ${runtime}")
endforeach()
if(CDBP_ZIG_TARGET MATCHES musl) # Otherwise a program gets a static copy of musl.
  string(APPEND CMAKE_EXE_LINKER_FLAGS_INIT " -dynamic")
  # zig's stub gives stderr the wrong size, so a program must not hold a copy of it.
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()

set(CMAKE_FIND_ROOT_PATH ${CDBP_ZIG_WRAPPERS})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
