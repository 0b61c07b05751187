# Builds the target `freetype`: FreeType's own CMake project, on a patched
# copy of its source in the build tree.

include(cmake/Obtain.cmake)
include(cmake/Tree.cmake)

set(FTCUBIC_FREETYPE_VERSION "" CACHE STRING
  "FreeType release to patch: 2.14.3 or 2.13.3; empty for the newest to be had")
set(FTCUBIC_FREETYPE_SOURCE "" CACHE PATH
  "FreeType's source as a folder or tarball; empty to download it")

set(work "${PROJECT_BINARY_DIR}/freetype")
ftcubic_obtain_freetype("${work}" pristine version)
message(STATUS "ftcubic: building on FreeType ${version}")
if(version VERSION_LESS 2.14)
  message(NOTICE "ftcubic: FreeType ${version} lacks the fixes that 2.14 made, "
    "security fixes among them.  Few of those are mended here; prefer 2.14.3, "
    "and see docs/security.md.")
endif()

ftcubic_series(${version} patches ${FTCUBIC_LAYERS})
file(GLOB series */series)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  ${series} ${patches})

ftcubic_update_build_tree("${pristine}" "${work}/patched-${version}" ${patches})
ftcubic_add_module("${work}/patched-${version}" LINK)

# What applications expect of a distribution's copy.
set(options
  FT_REQUIRE_ZLIB FT_REQUIRE_BZIP2 FT_REQUIRE_PNG FT_REQUIRE_BROTLI
  FT_ENABLE_ERROR_STRINGS DISABLE_FORCE_DEBUG_POSTFIX SKIP_INSTALL_ALL)
if(version VERSION_LESS 2.14)
  # Older releases can only link to HarfBuzz, which links to FreeType.
  list(APPEND options FT_DISABLE_HARFBUZZ)
endif()
foreach(option IN LISTS options)
  set(${option} ON)
endforeach()

# Calls inside the library stay inside it, even in a process that has loaded
# a second FreeType.  A compiler that is told so can inline them.
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  string(APPEND CMAKE_SHARED_LINKER_FLAGS " -Wl,-Bsymbolic-functions")
  include(CheckCCompilerFlag)
  check_c_compiler_flag("-Werror -fno-semantic-interposition" FTCUBIC_CAN_BIND_CALLS)
  if(FTCUBIC_CAN_BIND_CALLS)
    string(PREPEND CMAKE_C_FLAGS "-fno-semantic-interposition ")
  endif()
endif()

# FreeType's own CPack settings must not replace the top project's.
set(CPACK_OUTPUT_CONFIG_FILE "${work}/CPackConfig.cmake")
set(CPACK_SOURCE_OUTPUT_CONFIG_FILE "${work}/CPackSourceConfig.cmake")

set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_subdirectory("${work}/patched-${version}" "${work}/build-${version}")
set_target_properties(freetype PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
add_library(ftcubic::freetype ALIAS freetype)

set(FTCUBIC_LAYERS "${FTCUBIC_LAYERS}" PARENT_SCOPE)
set(FTCUBIC_FREETYPE_RELEASE ${version} PARENT_SCOPE)
set(FTCUBIC_FREETYPE_PRISTINE "${pristine}" PARENT_SCOPE)
set(FTCUBIC_FREETYPE_TREE "${work}/patched-${version}" PARENT_SCOPE)

if(FTCUBIC_BUILD_TESTS)
  include(cmake/Stock.cmake)
  ftcubic_series(${version} fixes fixes)
  set(FTCUBIC_FIXES "${fixes}" PARENT_SCOPE)

  # A build without the fixes is for a source to which they may not apply.
  if(NOT "fixes" IN_LIST FTCUBIC_LAYERS)
    set(fixes "")
  endif()
  ftcubic_update_build_tree("${pristine}" "${work}/stock-${version}" ${fixes})
  ftcubic_add_stock_freetype("${work}/stock-${version}" ${options})
endif()
