# The speed patches change no result.

foreach(name instructions rasterizer variations)
  ftcubic_add_test(speed-${name} SOURCES ${name}.c LIBRARIES library-support)
endforeach()

# One that says that it needs no other applies to the pristine release.
include("${PROJECT_SOURCE_DIR}/patches/cmake/Tree.cmake")
ftcubic_series(${FTCUBIC_FREETYPE_RELEASE} patches speed)
set(independent "")
foreach(patch IN LISTS patches)
  file(STRINGS "${patch}" claim REGEX "needs no other")
  if(claim)
    list(APPEND independent "${patch}")
  endif()
endforeach()

add_test(NAME speed-alone WORKING_DIRECTORY "${FTCUBIC_FREETYPE_PRISTINE}"
  COMMAND sh -c [[printf '%s\n' "$@" |
    xargs -d '\n' -n 1 -t patch -p1 --fuzz=0 --forward --batch --dry-run -i]]
    sh ${independent})
