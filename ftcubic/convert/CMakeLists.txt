# Memory in, memory out, on the public FreeType and HarfBuzz interfaces.
find_package(PkgConfig REQUIRED)
pkg_check_modules(FTCUBIC_TTFAUTOHINT QUIET ttfautohint)
if(FTCUBIC_TTFAUTOHINT_FOUND)
  set(have_ttfautohint ON)
else()
  set(have_ttfautohint OFF)
endif()
option(FTCUBIC_HINTING "Give `ftcubic convert` its --hint" ${have_ttfautohint})

ftcubic_find_modules(compressors zlib libbrotlienc)

file(GLOB sources CONFIGURE_DEPENDS *.c */*.c)
add_library(ftcubic-convert STATIC ${sources})
ftcubic_product_target(ftcubic-convert)
target_link_libraries(ftcubic-convert
  PUBLIC ftcubic-sfnt PRIVATE harfbuzz harfbuzz-subset compressors m)
target_compile_definitions(ftcubic-convert PUBLIC
  FTCUBIC_HINTING=$<BOOL:${FTCUBIC_HINTING}>)

if(FTCUBIC_HINTING)
  ftcubic_find_modules(autohinter ttfautohint)
  target_link_libraries(ftcubic-convert PRIVATE autohinter)
endif()

# Fused multiplication rounds differently, and the output would depend on the
# processor.
target_compile_options(ftcubic-convert PRIVATE -ffp-contract=off)
