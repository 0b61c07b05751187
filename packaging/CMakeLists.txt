# Installation and the Debian package.  The library and its headers go into
# folders of their own, where nothing finds them by accident.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(library_dir "${CMAKE_INSTALL_LIBDIR}/ftcubic")
set(header_dir "${CMAKE_INSTALL_INCLUDEDIR}/ftcubic")
set(cmake_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ftcubic")

# Sets `result` to the way from one installed folder to another, so that the
# whole prefix can be moved.
function(relative_install_path from to result)
  cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  cmake_path(RELATIVE_PATH to BASE_DIRECTORY "${from}")
  set(${result} "${to}" PARENT_SCOPE)
endfunction()

# The library.

get_target_property(includes freetype INTERFACE_INCLUDE_DIRECTORIES)
list(FILTER includes EXCLUDE REGEX "INSTALL_INTERFACE")
set_target_properties(freetype PROPERTIES
  INTERFACE_INCLUDE_DIRECTORIES "${includes}")
install(TARGETS freetype EXPORT ftcubic
  LIBRARY DESTINATION "${library_dir}"
  ARCHIVE DESTINATION "${library_dir}"
  INCLUDES DESTINATION "${header_dir}")

# Two headers are generated, and in the tree ftcubic.h is only a link.
get_target_property(freetype_build freetype BINARY_DIR)
install(DIRECTORY "${FTCUBIC_FREETYPE_TREE}/include/"
  DESTINATION "${header_dir}"
  REGEX "/(internal|dlg|ftcubic\\.h|ftconfig\\.h|ftoption\\.h)$" EXCLUDE)
install(DIRECTORY "${freetype_build}/include/" DESTINATION "${header_dir}")
install(FILES "${PROJECT_SOURCE_DIR}/ftcubic/include/freetype/ftcubic.h"
  DESTINATION "${header_dir}/freetype")

# pkg-config and CMake.

function(install_pkg_config name version folder)
  relative_install_path("${folder}" "${library_dir}" to_library)
  relative_install_path("${folder}" "${header_dir}" to_headers)
  if(BUILD_SHARED_LIBS)
    set(libraries "-Wl,-rpath,\${libdir} -lfreetype")
  else()
    set(libraries "-lfreetype -lpng -lz -lbz2 -lbrotlidec -lm -ldl")
  endif()
  configure_file(library.pc.in ${name}.pc @ONLY)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${name}.pc" DESTINATION "${folder}")
endfunction()

# freetype2.pc gives libtool's version, which is what other packages ask for.
file(STRINGS "${FTCUBIC_FREETYPE_TREE}/builds/unix/configure.raw" line
  REGEX "^version_info=")
string(REGEX MATCHALL "[0-9]+" numbers "${line}")
list(JOIN numbers . libtool_version)

install_pkg_config(ftcubic ${PROJECT_VERSION} "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install_pkg_config(freetype2 ${libtool_version} "${library_dir}/pkgconfig")

install(EXPORT ftcubic NAMESPACE ftcubic:: FILE ftcubic-targets.cmake
  DESTINATION "${cmake_dir}")
configure_file(ftcubic-config.cmake.in ftcubic-config.cmake @ONLY)
write_basic_package_version_file(ftcubic-config-version.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/ftcubic-config.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/ftcubic-config-version.cmake"
  DESTINATION "${cmake_dir}")

# The program.

if(FTCUBIC_BUILD_TOOL)
  relative_install_path("${CMAKE_INSTALL_BINDIR}" "${library_dir}" to_library)
  set_target_properties(ftcubic PROPERTIES INSTALL_RPATH "$ORIGIN/${to_library}")
  install(TARGETS ftcubic)

  add_custom_command(OUTPUT ftcubic.1
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/write-man-page"
      $<TARGET_FILE:ftcubic> ftcubic.1
    DEPENDS ftcubic write-man-page VERBATIM)
  add_custom_target(man-page ALL DEPENDS ftcubic.1)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/ftcubic.1"
    DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES completion.bash RENAME ftcubic
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endif()

# The manual and the licences.

install(FILES ../README.md ../LICENSE "${FTCUBIC_FREETYPE_TREE}/docs/FTL.TXT"
  "${FTCUBIC_FREETYPE_TREE}/docs/GPLv2.TXT" TYPE DOC)
install(DIRECTORY ../docs ../examples TYPE DOC)
install(FILES ../fonts/Cubica.ttf ../fonts/README.md
  DESTINATION "${CMAKE_INSTALL_DOCDIR}/fonts")

# The package.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "the ftcubic authors" CACHE STRING
  "The package's Maintainer field")
set(CPACK_PACKAGE_DESCRIPTION
  "A build of FreeType ${FTCUBIC_FREETYPE_RELEASE} that draws cubic, B-spline and Boolean outlines,
and a program to render, check and convert such fonts.  The library stands
beside the system's FreeType and is used only on request.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION fonts)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${CMAKE_CURRENT_SOURCE_DIR}/postrm")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
