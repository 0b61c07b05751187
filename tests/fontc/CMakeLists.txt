add_library(fontc STATIC
  arena.c bytecode.c cff.c cmap.c file.c fontc.c glyf.c measure.c metrics.c
  names.c parse_font.c parse_glyph.c scanner.c variations.c)
target_include_directories(fontc PUBLIC include)
target_link_libraries(fontc PRIVATE m)

add_executable(fontc-program main.c)
target_link_libraries(fontc-program PRIVATE fontc)
target_compile_definitions(fontc-program PRIVATE _XOPEN_SOURCE=700)
set_target_properties(fontc-program PROPERTIES OUTPUT_NAME fontc)

set_target_properties(fontc fontc-program PROPERTIES
  C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)

# Each source in fonts/ has its font beside it.
file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/fonts/*.txt")
set(updates)
foreach(source IN LISTS sources)
  file(STRINGS "${source}" collection REGEX "^collection")
  file(STRINGS "${source}" cff REGEX "^tables cff")
  if(collection)
    string(REGEX REPLACE "txt$" "ttc" font "${source}")
  elseif(cff)
    string(REGEX REPLACE "txt$" "otf" font "${source}")
  else()
    string(REGEX REPLACE "txt$" "ttf" font "${source}")
  endif()
  list(APPEND updates COMMAND fontc-program "${source}" "${font}")
endforeach()
add_custom_target(update-fonts ${updates} VERBATIM)

ftcubic_add_test(fontc SOURCES test_fontc.c LIBRARIES fontc)
