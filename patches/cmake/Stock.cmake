# Defines `stock-freetype`: the same source, compiler, flags and options with
# only the layer `fixes`, built as stock/libfreetype.so.6.  It is a project
# of its own because FreeType's target names can be used only once.

include(ExternalProject)

function(ftcubic_add_stock_freetype tree)
  # The reference is not under test, and is much quicker without sanitizers.
  string(REGEX REPLACE "-f(no-)?sanitize[^ ]*|--coverage" ""
    CMAKE_C_FLAGS "${CMAKE_C_FLAGS}")

  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  set(arguments
    -DBUILD_SHARED_LIBS:BOOL=ON
    "-DCMAKE_LIBRARY_OUTPUT_DIRECTORY:PATH=${PROJECT_BINARY_DIR}/stock")
  foreach(name CMAKE_BUILD_TYPE CMAKE_C_COMPILER CMAKE_C_COMPILER_LAUNCHER
      CMAKE_C_FLAGS CMAKE_C_FLAGS_${type} CMAKE_SHARED_LINKER_FLAGS)
    list(APPEND arguments "-D${name}:STRING=${${name}}")
  endforeach()
  foreach(option IN LISTS ARGN)
    list(APPEND arguments -D${option}:BOOL=ON)
  endforeach()

  ExternalProject_Add(stock-freetype
    PREFIX "${tree}-build"
    SOURCE_DIR "${tree}"
    CMAKE_CACHE_ARGS ${arguments}
    INSTALL_COMMAND ""
    LOG_CONFIGURE ON LOG_BUILD ON LOG_OUTPUT_ON_FAILURE ON)
  ExternalProject_Add_StepDependencies(stock-freetype build "${tree}.stamp")
endfunction()
