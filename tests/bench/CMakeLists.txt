# `make bench` runs these through the script `run`.

if(NOT FTCUBIC_BUILD_TOOL OR NOT BUILD_SHARED_LIBS)
  return()
endif()

add_executable(bench-load load.c worker.c)
ftcubic_use_freetype(bench-load)
target_link_libraries(bench-load PRIVATE library-support)
target_include_directories(bench-load SYSTEM PRIVATE
  $<TARGET_PROPERTY:harfbuzz,INTERFACE_INCLUDE_DIRECTORIES>)

option(FTCUBIC_BENCH_HARFBUZZ
  "Download and build the HarfBuzz that reads cubics, as a peer" OFF)
if(FTCUBIC_BENCH_HARFBUZZ)
  include(HarfBuzzPeer.cmake)
endif()

add_custom_target(benchmarks)
add_dependencies(benchmarks ftcubic bench-load bench-boolean bench-convert)
if(TARGET harfbuzz-peer)
  add_dependencies(benchmarks harfbuzz-peer)
endif()
