# The target `cross` compares the library's glyphs across processors.

add_executable(cross-probe probe.c ../support/outline.c)
ftcubic_use_freetype(cross-probe)
target_include_directories(cross-probe PRIVATE ../support)

add_executable(cross-fonts fonts.c)
ftcubic_use_freetype(cross-fonts)
target_link_libraries(cross-fonts PRIVATE library-support)

add_custom_target(cross
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/compare" "${FTCUBIC_FREETYPE_PRISTINE}"
    $<TARGET_FILE:cross-probe> $<TARGET_FILE:cross-fonts>
  DEPENDS cross-probe cross-fonts USES_TERMINAL VERBATIM)
