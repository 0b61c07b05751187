cmake_minimum_required(VERSION 3.21)
project(client C)

find_package(ftcubic 0.1 REQUIRED)

add_executable(glyph glyph.c)
target_link_libraries(glyph PRIVATE ftcubic::freetype)
