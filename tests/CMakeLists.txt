ftcubic_find_modules(cmocka cmocka)

set(FTCUBIC_SHARED_FONTS "${PROJECT_SOURCE_DIR}/../shared/fonts" CACHE PATH
  "Outside fonts with expected outlines; their tests are skipped without it")

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")

add_library(test-support STATIC support/allocator.c support/outline.c
  support/stock.c support/support.c)
ftcubic_use_freetype(test-support)
add_dependencies(test-support stock-freetype)
target_include_directories(test-support PUBLIC support)
target_link_libraries(test-support PUBLIC cmocka m ${CMAKE_DL_LIBS})
target_compile_definitions(test-support PUBLIC
  "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\""
  "BUILD_DIR=\"${PROJECT_BINARY_DIR}\""
  "SHARED_FONTS_DIR=\"${FTCUBIC_SHARED_FONTS}\"")

# ftcubic_add_test(NAME SOURCES file... [LIBRARIES target...] [LABELS label...])
#
# A cmocka program.  One that skips any case is reported as skipped, unless
# another case fails.  One with `browser` in its name gets that label.
function(ftcubic_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;LABELS")
  add_executable(test-${name} ${arg_SOURCES})
  ftcubic_use_freetype(test-${name})
  target_link_libraries(test-${name} PRIVATE test-support ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND test-${name})
  if(name MATCHES "browser")
    list(APPEND arg_LABELS browser)
  endif()
  set_tests_properties(${name} PROPERTIES
    LABELS "${arg_LABELS}" SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

# Turns the path of a test's source, such as room/name.c, into room-name.
function(ftcubic_test_name source result)
  string(REGEX REPLACE "\\.c$" "" name "${source}")
  string(REPLACE "/" "-" name "${name}")
  set(${result} "${name}" PARENT_SCOPE)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
  */CMakeLists.txt)
foreach(suite IN LISTS suites)
  get_filename_component(suite "${suite}" DIRECTORY)
  add_subdirectory(${suite})
endforeach()
