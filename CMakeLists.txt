cmake_minimum_required(VERSION 3.21)
project(ftcubic VERSION 0.1.0 LANGUAGES C
  DESCRIPTION "FreeType with cubic outlines in TrueType fonts")

option(FTCUBIC_BUILD_TOOL "Build the ftcubic program" ${PROJECT_IS_TOP_LEVEL})
option(FTCUBIC_BUILD_TESTS "Build the tests and the stock FreeType they use"
  ${PROJECT_IS_TOP_LEVEL})
option(FTCUBIC_WERROR "Treat warnings in ftcubic's source as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_SHARED_LIBS "Build libfreetype as a shared library" ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

include(cmake/Hardening.cmake)
include(cmake/Targets.cmake)
add_subdirectory(patches)
add_subdirectory(ftcubic)

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(packaging)
endif()

if(FTCUBIC_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
