# The library against outside judges: the rules, stock FreeType, fontTools.

add_library(library-support STATIC arcs.c draft.c extreme_font.c glyf.c
  own_face.c pair.c patterns.c random_font.c)
ftcubic_use_freetype(library-support)
target_link_libraries(library-support PUBLIC test-support fontc)
target_include_directories(library-support PUBLIC .)

foreach(name consumers cubic_patterns direct distribution drop_in
    expected_paths knot_patterns point_numbers)
  ftcubic_add_test(${name} SOURCES ${name}.c LIBRARIES library-support)
endforeach()

if(BUILD_SHARED_LIBS)
  add_test(NAME same_abi COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/same-abi"
    $<TARGET_FILE:freetype> "${PROJECT_BINARY_DIR}/stock/libfreetype.so.6"
    "${CMAKE_CURRENT_SOURCE_DIR}/added-symbols.txt")
endif()
