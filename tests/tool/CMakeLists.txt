if(NOT FTCUBIC_BUILD_TOOL)
  return()
endif()

# Running programs and reading their pictures; tests/clients uses it too.
file(GLOB sources CONFIGURE_DEPENDS support/*.c)
add_library(test-programs STATIC ${sources})
ftcubic_use_freetype(test-programs)
target_include_directories(test-programs PUBLIC support)
target_link_libraries(test-programs PUBLIC test-support fontc cairo jansson
  PRIVATE ftcubic-tool)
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

# ROOM/NAME.c is the test tool-ROOM-NAME.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.c)
list(FILTER sources EXCLUDE REGEX "^support/")
if(NOT FTCUBIC_X11)
  list(REMOVE_ITEM sources viewer/window.c)
endif()
foreach(source IN LISTS sources)
  ftcubic_test_name(${source} name)
  ftcubic_add_test(tool-${name} SOURCES ${source}
    LIBRARIES test-programs ftcubic-tool LABELS tool)
endforeach()
