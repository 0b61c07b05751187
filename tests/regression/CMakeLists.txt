# Renderings of the project's fonts against committed images.  A failure
# leaves the actual and difference images in this folder of the build tree.
# After a change that is meant, build the target `update-references`, and look
# at the images before committing them.  That leaves out `released*`, which the
# test tool-commands-regress keeps as baselines of version 1.

if(NOT FTCUBIC_BUILD_TOOL)
  return()
endif()

set(updates)

# reference(NAME FONT OPTION...), with the options of `ftcubic regress record`.
macro(reference name font)
  set(operands "${PROJECT_SOURCE_DIR}/fonts/${font}"
    "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
  list(APPEND updates COMMAND ftcubic regress record ${operands} ${ARGN})
  add_test(NAME regression-${name} COMMAND ftcubic regress verify ${operands}
    "--failures=${CMAKE_CURRENT_BINARY_DIR}/failures/${name}")
  set_tests_properties(regression-${name} PROPERTIES
    LABELS regression ENVIRONMENT FREETYPE_PROPERTIES=)
endmacro()

reference(glyphs Cubica.ttf --font-size=24)
reference(sizes Cubica.ttf --text=Cubes360 --font-size=9,13.5,96)
reference(autohinter Cubica.ttf --text=Cubes360 --font-size=13
  --hinting=light,auto --antialias=gray,mono)
# The stock interpreter and LCD filter changed between releases.
reference(bytecode-${FTCUBIC_FREETYPE_RELEASE} hinted.ttf --font-size=14 --hinting=native
  --antialias=gray,mono,lcd,lcd-v)
reference(composites composite.ttf --font-size=32)
reference(variations variable.ttf --font-size=32 --variations=wght=750,wdth=70)
reference(upper-case upper.ttf --font-size=32 --hinting=native
  --variations=wght=650)
reference(knots bspline.ttf --font-size=48 --cubic-outlines=bspline)
reference(formulas formulas.ttf --font-size=16,40 --hinting=native)
reference(layers layers.otf --font-size=40 --hinting=none,native)
reference(moving-hole formulas-variable.ttf --text=OX --font-size=64
  --variations=HOLE=60)
reference(kerning Cubica.ttf --text=AVATAR --font-size=24)
reference(masters variable.ttf --text=no. --font-size=24 --masters)

add_custom_target(update-references ${updates} VERBATIM)
