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

# Any other NAME.c is the program bench-NAME, which takes no arguments.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.c)
list(REMOVE_ITEM sources load.c worker.c boolean.c convert.c)
foreach(source IN LISTS sources)
  ftcubic_test_name(${source} name)
  add_executable(bench-${name} ${source})
  ftcubic_use_freetype(bench-${name})
  target_link_libraries(bench-${name} PRIVATE
    test-support fontc ftcubic-convert ftcubic-tool harfbuzz)
  add_dependencies(benchmarks bench-${name})
endforeach()

if(TARGET harfbuzz-peer)
  add_dependencies(benchmarks harfbuzz-peer)
endif()
