# Memory in, memory out, on the public FreeType and HarfBuzz interfaces.
file(GLOB sources CONFIGURE_DEPENDS *.c */*.c)
add_library(ftcubic-convert STATIC ${sources})
ftcubic_product_target(ftcubic-convert)
target_link_libraries(ftcubic-convert PUBLIC ftcubic-sfnt PRIVATE harfbuzz m)

# Fused multiplication rounds differently, and the output would depend on the
# processor.
target_compile_options(ftcubic-convert PRIVATE -ffp-contract=off)
