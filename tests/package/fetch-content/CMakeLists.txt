cmake_minimum_required(VERSION 3.21)
project(client C)

include(FetchContent)
FetchContent_Declare(ftcubic GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
FetchContent_MakeAvailable(ftcubic)

add_executable(glyph glyph.c)
target_link_libraries(glyph PRIVATE ftcubic::freetype)
