# Settings that ftcubic's own targets share.  FreeType's files get none of them.

# C99, with FreeType's headers ahead of the system's copy, which cairo and
# HarfBuzz put on the include path.
function(ftcubic_use_freetype target)
  set_target_properties(${target} PROPERTIES
    C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
  target_compile_definitions(${target} PRIVATE _XOPEN_SOURCE=700)
  if(NOT FTCUBIC_SPEED_PATCHES)
    target_compile_definitions(${target} PRIVATE FTCUBIC_NO_SPEED_PATCHES)
  endif()
  target_include_directories(${target} SYSTEM BEFORE PRIVATE
    "$<TARGET_PROPERTY:freetype,INTERFACE_INCLUDE_DIRECTORIES>")
  target_link_libraries(${target} PUBLIC freetype)
endfunction()

# Product code: the above, and the strict warnings.
function(ftcubic_product_target target)
  ftcubic_use_freetype(${target})
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Wvla
    -Wformat=2 -Wwrite-strings -Wstrict-prototypes -Wmissing-prototypes
    $<$<BOOL:${FTCUBIC_WERROR}>:-Werror>)
endfunction()

# Defines the imported target `name` for pkg-config modules, without the
# system's FreeType: programs must link to ours alone.
function(ftcubic_find_modules name)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(FTCUBIC_${name} REQUIRED ${ARGN})
  set(includes ${FTCUBIC_${name}_INCLUDE_DIRS})
  set(libraries ${FTCUBIC_${name}_LINK_LIBRARIES})
  list(FILTER includes EXCLUDE REGEX "/freetype2$")
  list(FILTER libraries EXCLUDE REGEX "/libfreetype[^/]*$")
  add_library(${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${name} INTERFACE ${includes})
  target_link_libraries(${name} INTERFACE ${libraries})
endfunction()
