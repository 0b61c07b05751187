# libfreetype exports neither the engine nor the allocator functions under it,
# so the tests build their own copy.  Without pooled blocks every array is an
# allocation that can fail and whose bounds a sanitizer sees.
file(GLOB engine_sources CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/ftcubic/boolean/*.c")
set_source_files_properties(${engine_sources} PROPERTIES
  COMPILE_DEFINITIONS FT2_BUILD_LIBRARY)

foreach(library boolean-pooled boolean-unpooled)
  add_library(${library} STATIC ${engine_sources}
    glyphs.c memory.c oracle.c scene.c)
  ftcubic_use_freetype(${library})
  target_compile_definitions(${library} PUBLIC
    ft_mem_qalloc=counted_mem_qalloc ft_mem_free=counted_mem_free)
  target_include_directories(${library} PUBLIC
    . "${PROJECT_SOURCE_DIR}/ftcubic")
  target_link_libraries(${library} PUBLIC test-support)
endforeach()
target_compile_definitions(boolean-unpooled PRIVATE BOOLEAN_NO_POOLING)

ftcubic_add_test(boolean-shapes SOURCES shapes.c LIBRARIES boolean-unpooled)
ftcubic_add_test(boolean-random SOURCES random.c LIBRARIES boolean-unpooled)
ftcubic_add_test(boolean-errors SOURCES errors.c LIBRARIES boolean-unpooled)
ftcubic_add_test(boolean-fonts SOURCES fonts.c LIBRARIES boolean-pooled)

# The same cases again, for the failure of a pooled block.
ftcubic_add_test(boolean-errors-pooled SOURCES errors.c
  LIBRARIES boolean-pooled)

add_executable(bench-boolean ../bench/boolean.c)
ftcubic_use_freetype(bench-boolean)
target_link_libraries(bench-boolean PRIVATE test-support fontc)
