if(NOT FTCUBIC_BUILD_TOOL)
  return()
endif()

# Running programs and reading their pictures; tests/clients uses it too.
add_library(test-programs STATIC programs.c pictures.c)
ftcubic_use_freetype(test-programs)
target_include_directories(test-programs PUBLIC .)
target_link_libraries(test-programs PUBLIC test-support fontc cairo jansson)
add_dependencies(test-programs ftcubic ftcubic-demo)

# The system's programs can load only a shared library of their own kind.
if(BUILD_SHARED_LIBS AND NOT CMAKE_C_FLAGS MATCHES "-fsanitize|-m32")
  set(loadable 1)
else()
  set(loadable 0)
endif()
target_compile_definitions(test-programs PUBLIC
  LIBRARY_IS_SHARED=$<BOOL:${BUILD_SHARED_LIBS}>
  LIBRARY_IS_LOADABLE=${loadable})

foreach(name usage input render outline check info diff regress inspect viewer
    run outside)
  ftcubic_add_test(tool-${name} SOURCES test_${name}.c
    LIBRARIES test-programs ftcubic-tool LABELS tool)
endforeach()
if(FTCUBIC_X11)
  ftcubic_add_test(tool-window SOURCES test_window.c
    LIBRARIES test-programs xlib LABELS tool)
endif()
