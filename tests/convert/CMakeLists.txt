if(NOT TARGET ftcubic-convert)
  return()
endif()

add_library(convert-harness STATIC harness.c audit.c check.c distance.c)
ftcubic_use_freetype(convert-harness)
target_link_libraries(convert-harness PUBLIC
  test-support fontc ftcubic-convert ftcubic-tool harfbuzz)
target_compile_definitions(convert-harness PUBLIC
  "SCRATCH_DIR=\"${CMAKE_CURRENT_BINARY_DIR}\"")

foreach(name curves glyphs booleans keep tables hostile real shared)
  ftcubic_add_test(convert-${name} SOURCES ${name}.c LIBRARIES convert-harness)
endforeach()

ftcubic_add_test(convert-command SOURCES command.c LIBRARIES convert-harness)
add_dependencies(test-convert-command ftcubic)

# This one makes each of the converter's allocations fail in turn.
target_link_options(test-convert-hostile PRIVATE
  LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc)

add_executable(bench-convert ../bench/convert.c)
ftcubic_use_freetype(bench-convert)
target_link_libraries(bench-convert PRIVATE test-support ftcubic-convert)
