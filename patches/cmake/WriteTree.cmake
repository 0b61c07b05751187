# Writes a patched FreeType tree that stands alone, for packagers:
#
#   cmake -DTREE=folder [-DFTCUBIC_...=...] -P WriteTree.cmake
#
# -DLAYERS=core,standard applies only those layers.  -DHISTORY=ON makes the
# tree a git repository with a commit for each patch, for `save-patch`.

cmake_minimum_required(VERSION 3.21)

include("${CMAKE_CURRENT_LIST_DIR}/Obtain.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Tree.cmake")

function(commit_all tree subject)
  find_program(FTCUBIC_GIT git REQUIRED)
  set(git "${FTCUBIC_GIT}" -C "${tree}" -c user.name=ftcubic -c user.email=)
  foreach(step "init;-q" "add;--all;--force" "commit;-q;-m;${subject}")
    execute_process(COMMAND ${git} ${step} COMMAND_ERROR_IS_FATAL ANY)
  endforeach()
endfunction()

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
if(DEFINED LAYERS)
  string(REPLACE "," ";" FTCUBIC_LAYERS "${LAYERS}")
endif()
ftcubic_series(${version} patches ${FTCUBIC_LAYERS})

ftcubic_write_tree("${pristine}" "${work}/tree")
ftcubic_add_module("${work}/tree" COPY)
if(HISTORY)
  commit_all("${work}/tree" "FreeType ${version} and the module")
endif()
foreach(patch IN LISTS patches)
  ftcubic_apply_patch("${work}/tree" "${patch}")
  if(HISTORY)
    file(RELATIVE_PATH name "${FTCUBIC_ROOT}/patches" "${patch}")
    commit_all("${work}/tree" "${name}")
  endif()
endforeach()

file(RENAME "${work}/tree" "${TREE}")
file(REMOVE_RECURSE "${work}")
message(STATUS "ftcubic: FreeType ${version}, patched, is in ${TREE}")
