add_library(fontc STATIC
  arena.c bytecode.c cff2.c cmap.c fontc.c glyf.c measure.c metrics.c names.c
  parse_font.c parse_glyph.c scanner.c variations.c)
target_include_directories(fontc PUBLIC include)
target_link_libraries(fontc PRIVATE m)

add_executable(fontc-program main.c)
target_link_libraries(fontc-program PRIVATE fontc)
target_compile_definitions(fontc-program PRIVATE _XOPEN_SOURCE=700)
set_target_properties(fontc-program PROPERTIES OUTPUT_NAME fontc)

set_target_properties(fontc fontc-program PROPERTIES
  C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
