# Each layer applies without those that it claims not to need.
#
#   cmake -DPRISTINE=folder -DVERSION=2.x.y -DWORK=folder -P Layers.cmake

cmake_minimum_required(VERSION 3.21)

include("${CMAKE_CURRENT_LIST_DIR}/../../patches/cmake/Tree.cmake")

ftcubic_write_tree("${PRISTINE}" "${WORK}")

ftcubic_series(${VERSION} fixes fixes)
foreach(patch IN LISTS fixes)
  ftcubic_apply_patch("${WORK}" "${patch}" --dry-run)
endforeach()

ftcubic_series(${VERSION} patches core standard)
foreach(patch IN LISTS patches)
  ftcubic_apply_patch("${WORK}" "${patch}")
endforeach()

file(REMOVE_RECURSE "${WORK}")
