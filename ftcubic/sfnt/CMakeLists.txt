# What the converter and the program both know of a font file.
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(ftcubic-sfnt STATIC ${sources})
ftcubic_product_target(ftcubic-sfnt)
target_include_directories(ftcubic-sfnt PUBLIC ..)
target_link_libraries(ftcubic-sfnt PRIVATE harfbuzz m)
