# What the converter and the program both know of a font file.
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(ftcubic-sfnt STATIC ${sources})
ftcubic_product_target(ftcubic-sfnt)
target_include_directories(ftcubic-sfnt PUBLIC ..)
target_link_libraries(ftcubic-sfnt PRIVATE harfbuzz m Threads::Threads)
target_compile_options(ftcubic-sfnt PRIVATE -ffp-contract=off)
