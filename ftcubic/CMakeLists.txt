# FreeType's build compiles the module as one object.  This target compiles
# each file alone, under the strict warnings, and gives clang-tidy its
# commands; nothing links to it.
file(GLOB module_sources CONFIGURE_DEPENDS driver/*.c boolean/*.c)
list(FILTER module_sources EXCLUDE REGEX "/driver/ftcubic\\.c$")
if(PROJECT_IS_TOP_LEVEL)
  add_library(ftcubic-module-check OBJECT ${module_sources})
  ftcubic_product_target(ftcubic-module-check)
  target_compile_definitions(ftcubic-module-check PRIVATE FT2_BUILD_LIBRARY)
endif()

if(FTCUBIC_BUILD_TOOL)
  ftcubic_find_modules(harfbuzz harfbuzz)
  ftcubic_find_modules(cairo cairo cairo-ft cairo-pdf cairo-svg)
  ftcubic_find_modules(harfbuzz-subset harfbuzz-subset)
  ftcubic_find_modules(fribidi fribidi)
  ftcubic_find_modules(jansson jansson)
  add_subdirectory(sfnt)
  add_subdirectory(convert)
  add_subdirectory(tool)
endif()
