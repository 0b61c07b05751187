# Debian's default flags, for everything that is built here.  They go ahead of
# the caller's own CPPFLAGS, CFLAGS and LDFLAGS, which therefore win.
# FTCUBIC_HARDENING_FLAGS holds the compiler's share, for other languages.

include(CheckCCompilerFlag)

option(FTCUBIC_HARDENING "Build with Debian's hardening flags" ON)

# CMake itself reads CFLAGS and LDFLAGS only.
set(FTCUBIC_CPPFLAGS "$ENV{CPPFLAGS}" CACHE STRING "Flags for the preprocessor")

# Fortified calls need the optimizer, hide faults from the sanitizers, and
# must not be asked for twice.
function(ftcubic_can_fortify result)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  set(flags "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${type}}")
  separate_arguments(arguments UNIX_COMMAND "${CMAKE_C_COMPILER_ARG1} ${flags}")
  execute_process(
    COMMAND "${CMAKE_C_COMPILER}" ${arguments} -dM -E -x c /dev/null -o -
    OUTPUT_VARIABLE macros ERROR_QUIET)
  set(${result} OFF PARENT_SCOPE)
  if(macros MATCHES "__OPTIMIZE__" AND
     NOT "${macros} ${flags}" MATCHES "_FORTIFY_SOURCE|-fsanitize=")
    set(${result} ON PARENT_SCOPE)
  endif()
endfunction()

function(ftcubic_hardening_flags result)
  set(flags -Wformat -Werror=format-security -Wdate-time)

  # Each processor has only some of these.
  set(CMAKE_REQUIRED_QUIET ON)
  foreach(flag -fstack-protector-strong -fstack-clash-protection
      -fcf-protection -mbranch-protection=standard)
    string(MAKE_C_IDENTIFIER "FTCUBIC_HAS${flag}" supported)
    check_c_compiler_flag("-Werror ${flag}" ${supported})
    if(${supported})
      list(APPEND flags ${flag})
    endif()
  endforeach()

  ftcubic_can_fortify(fortify)
  if(fortify)
    list(APPEND flags -D_FORTIFY_SOURCE=2)
  endif()

  list(JOIN flags " " flags)
  set(${result} "${flags}" PARENT_SCOPE)
endfunction()

string(PREPEND CMAKE_C_FLAGS "${FTCUBIC_CPPFLAGS} ")

if(FTCUBIC_HARDENING AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  ftcubic_hardening_flags(FTCUBIC_HARDENING_FLAGS)
  string(PREPEND CMAKE_C_FLAGS "${FTCUBIC_HARDENING_FLAGS} ")

  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    foreach(kind EXE SHARED MODULE)
      string(PREPEND CMAKE_${kind}_LINKER_FLAGS "-Wl,-z,relro -Wl,-z,now ")
    endforeach()
  endif()
endif()
