# `ftcubic-tool` is the whole program but for main(), so that tests and
# fuzzers can link to it.

find_package(PkgConfig REQUIRED)
pkg_check_modules(FTCUBIC_XLIB QUIET cairo-xlib x11)
if(FTCUBIC_XLIB_FOUND)
  set(have_x11 ON)
else()
  set(have_x11 OFF)
endif()
option(FTCUBIC_X11 "Give `ftcubic view` a window" ${have_x11})

file(GLOB sources CONFIGURE_DEPENDS */*.c)
list(FILTER sources EXCLUDE REGEX "/demo/[^/]*$")

# Writes a file's bytes, as an array's initializer, to generated/`name`.inc.
function(ftcubic_embed path name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
  file(READ "${path}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1,\n" bytes "${bytes}")
  file(CONFIGURE OUTPUT generated/${name}.inc CONTENT "${bytes}")
endfunction()

ftcubic_embed("${PROJECT_SOURCE_DIR}/fonts/Cubica.ttf" cubica)
file(GLOB page_parts CONFIGURE_DEPENDS report/*.html report/*.css report/*.js)
foreach(part IN LISTS page_parts)
  get_filename_component(name "${part}" NAME)
  ftcubic_embed("${part}" ${name})
endforeach()

add_library(ftcubic-tool STATIC ${sources})
ftcubic_product_target(ftcubic-tool)
target_include_directories(ftcubic-tool
  PUBLIC .. PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
target_link_libraries(ftcubic-tool PUBLIC
  ftcubic-convert harfbuzz cairo fribidi jansson m ${CMAKE_DL_LIBS})
target_compile_definitions(ftcubic-tool PRIVATE
  "FTCUBIC_VERSION=\"${PROJECT_VERSION}\""
  FTCUBIC_X11=$<BOOL:${FTCUBIC_X11}>
  FTCUBIC_SHARED=$<BOOL:${BUILD_SHARED_LIBS}>)

if(FTCUBIC_X11)
  ftcubic_find_modules(xlib cairo-xlib x11)
  target_link_libraries(ftcubic-tool PUBLIC xlib)
endif()

add_executable(ftcubic main.c)
ftcubic_product_target(ftcubic)
target_link_libraries(ftcubic PRIVATE ftcubic-tool)

# Only scripts/demo runs this, so it stays out of bin/.
add_executable(ftcubic-demo demo/demo.c)
ftcubic_product_target(ftcubic-demo)
target_link_libraries(ftcubic-demo PRIVATE ftcubic-tool)
set_target_properties(ftcubic-demo PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/demo")
