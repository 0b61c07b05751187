# The library against outside judges: the rules, stock FreeType, fontTools.

add_library(library-support STATIC arcs.c glyf.c)
ftcubic_use_freetype(library-support)
target_link_libraries(library-support PUBLIC test-support)
target_include_directories(library-support PUBLIC .)

foreach(name expected_paths)
  ftcubic_add_test(${name} SOURCES ${name}.c LIBRARIES library-support)
endforeach()
