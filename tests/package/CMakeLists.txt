# Each way of getting the library under an application, ending in the example
# program.  Several of these compile FreeType again.

option(FTCUBIC_TEST_PACKAGING "Test installation and packaging" ON)

add_executable(example-glyph ../../examples/glyph.c)
ftcubic_product_target(example-glyph)

add_test(NAME layers COMMAND "${CMAKE_COMMAND}"
  "-DPRISTINE=${FTCUBIC_FREETYPE_PRISTINE}" -DVERSION=${FTCUBIC_FREETYPE_RELEASE}
  "-DWORK=${CMAKE_CURRENT_BINARY_DIR}/layers"
  -P "${CMAKE_CURRENT_SOURCE_DIR}/Layers.cmake")

if(FTCUBIC_HARDENING_FLAGS AND BUILD_SHARED_LIBS AND FTCUBIC_BUILD_TOOL)
  add_test(NAME hardened COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/hardened"
    "${FTCUBIC_HARDENING_FLAGS}" $<TARGET_FILE:freetype> $<TARGET_FILE:ftcubic>)
endif()

# For the test of `ftcubic run`, which loads it apart from any sanitizer.
if(FTCUBIC_BUILD_TOOL)
  add_library(system-freetype MODULE system_freetype.c)
  target_include_directories(system-freetype SYSTEM PRIVATE
    "$<TARGET_PROPERTY:freetype,INTERFACE_INCLUDE_DIRECTORIES>")
  target_compile_options(system-freetype PRIVATE -fno-sanitize=all)
  target_link_options(system-freetype PRIVATE -fno-sanitize=all)
  set_target_properties(system-freetype PROPERTIES OUTPUT_NAME freetype
    SUFFIX .so.6 LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/system")
  cmake_language(DEFER DIRECTORY "${PROJECT_SOURCE_DIR}"
    CALL add_dependencies test-tool-commands-run system-freetype)
endif()

if(NOT FTCUBIC_TEST_PACKAGING OR NOT FTCUBIC_BUILD_TOOL)
  return()
endif()

set(ways prefix fetch-content tree-core tree-meson tree-configure sources flags)
if(BUILD_SHARED_LIBS)
  list(APPEND ways deb)
endif()

set(environment
  "SOURCE=${PROJECT_SOURCE_DIR}"
  "BUILD=${PROJECT_BINARY_DIR}"
  "PRISTINE=${FTCUBIC_FREETYPE_PRISTINE}"
  "CC=${CMAKE_C_COMPILER}")

foreach(way IN LISTS ways)
  add_test(NAME package-${way} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/try" ${way})
  set_tests_properties(package-${way} PROPERTIES
    ENVIRONMENT "${environment}" LABELS package SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()
