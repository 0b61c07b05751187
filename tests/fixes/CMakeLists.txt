# The cases for patches/fixes.  A build without that layer, as the
# preset `unpatched` is, requires the cases to fail instead.

find_package(ZLIB REQUIRED)

set(source "${FTCUBIC_FREETYPE_TREE}/src")
set(internals
  "${source}/psaux/psstack.c" "${source}/psaux/pserror.c" "${source}/base/ftutil.c")
add_library(fixes-internals OBJECT ${internals})
target_link_libraries(fixes-internals PRIVATE freetype)
target_compile_definitions(fixes-internals PRIVATE FT2_BUILD_LIBRARY)
set_target_properties(fixes-internals PROPERTIES
  C_VISIBILITY_PRESET hidden EXPORT_COMPILE_COMMANDS OFF)

ftcubic_add_test(fixes
  SOURCES charstrings.c files.c hinting.c main.c rendering.c stack.c variations.c
  LIBRARIES fixes-internals library-support ZLIB::ZLIB)
target_include_directories(test-fixes SYSTEM PRIVATE "${source}")

if("fixes" IN_LIST FTCUBIC_LAYERS)
  return()
endif()

# With the first two, a later check refuses the glyph with the same error.
# The others have their tests in tests/hardening and tests/cross.
set(unseen subroutine_depth blend_operands out_of_memory transform_overflow)

foreach(patch IN LISTS FTCUBIC_FIXES)
  get_filename_component(name "${patch}" NAME_WE)
  string(MAKE_C_IDENTIFIER ${name} case)
  if(NOT case IN_LIST unseen)
    add_test(NAME unpatched-${name}
      COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/fails" $<TARGET_FILE:test-fixes> ${case})
  endif()
endforeach()
