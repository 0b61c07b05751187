# Writes a patched FreeType tree that stands alone, for packagers:
#
#   cmake -DTREE=folder [-DFTCUBIC_FREETYPE_...=...] -P WriteTree.cmake

cmake_minimum_required(VERSION 3.21)

include("${CMAKE_CURRENT_LIST_DIR}/Obtain.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Tree.cmake")

if(NOT TREE)
  message(FATAL_ERROR "Name the folder to write: make tree TREE=folder")
endif()
cmake_path(ABSOLUTE_PATH TREE NORMALIZE)
string(REGEX REPLACE "/$" "" TREE "${TREE}")
if(EXISTS "${TREE}")
  message(FATAL_ERROR "${TREE} exists already; name a new folder.")
endif()

set(work "${TREE}.partial")
ftcubic_obtain_freetype("${work}" pristine version)
ftcubic_series(${version} patches)
ftcubic_write_tree("${pristine}" "${work}/tree" ${patches})
ftcubic_add_module("${work}/tree" COPY)

file(RENAME "${work}/tree" "${TREE}")
file(REMOVE_RECURSE "${work}")
message(STATUS "ftcubic: FreeType ${version}, patched, is in ${TREE}")
