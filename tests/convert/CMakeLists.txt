if(NOT TARGET ftcubic-convert)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS support/*.c)
add_library(convert-harness STATIC ${sources})
target_include_directories(convert-harness PUBLIC support)
add_dependencies(convert-harness ftcubic)
ftcubic_use_freetype(convert-harness)
target_link_libraries(convert-harness PUBLIC
  test-support test-programs fontc ftcubic-convert ftcubic-tool harfbuzz)
target_compile_definitions(convert-harness PUBLIC
  "SCRATCH_DIR=\"${CMAKE_CURRENT_BINARY_DIR}\"")

# ROOM/NAME.c is the test convert-ROOM-NAME.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
  *.c */*.c)
list(FILTER sources EXCLUDE REGEX "^support/")
foreach(source IN LISTS sources)
  ftcubic_test_name(${source} name)
  ftcubic_add_test(convert-${name} SOURCES ${source} LIBRARIES convert-harness)
endforeach()

# This one makes each of the converter's allocations fail in turn.
target_link_options(test-convert-hostile PRIVATE
  LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc)

add_executable(bench-convert ../bench/convert.c)
ftcubic_use_freetype(bench-convert)
target_link_libraries(bench-convert PRIVATE test-support ftcubic-convert)
