add_library(formats-support STATIC
  compare.c fixture.c large_font.c model.c pixels.c)
ftcubic_use_freetype(formats-support)
target_include_directories(formats-support PUBLIC .)
target_link_libraries(formats-support PUBLIC test-support fontc)

file(GLOB programs CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
  test_*.c)
foreach(program IN LISTS programs)
  string(REGEX REPLACE "^test_(.*)\\.c$" "formats-\\1" name "${program}")
  string(REPLACE _ - name "${name}")
  ftcubic_add_test(${name} SOURCES ${program} LIBRARIES formats-support)
endforeach()

# The system's Python comes first: that is the one with Debian's fontTools.
find_program(FTCUBIC_PYTHON python3 HINTS /usr/bin)
add_test(NAME formats-wrap COMMAND "${FTCUBIC_PYTHON}"
  "${CMAKE_CURRENT_SOURCE_DIR}/wrap.py" "${PROJECT_SOURCE_DIR}/fonts"
  "${CMAKE_CURRENT_BINARY_DIR}")
set_tests_properties(formats-wrap PROPERTIES FIXTURES_SETUP containers)
set_tests_properties(formats-containers PROPERTIES FIXTURES_REQUIRED containers)
target_compile_definitions(test-formats-containers PRIVATE
  "CONTAINERS_DIR=\"${CMAKE_CURRENT_BINARY_DIR}\"")
