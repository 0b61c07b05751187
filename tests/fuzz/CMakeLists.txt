# Each target is built twice over: for libFuzzer where FTCUBIC_FUZZ is set, and
# always with a plain `main` that replays its seeds and past findings as a test.

option(FTCUBIC_FUZZ "Build the libFuzzer programs; needs clang" OFF)

add_library(fuzz-support STATIC exercise.c heap.c input.c)
ftcubic_use_freetype(fuzz-support)
target_link_libraries(fuzz-support PUBLIC test-support fontc)

file(GLOB fonts "${PROJECT_SOURCE_DIR}/fonts/*.[ot]t[fc]")

# ftcubic_add_fuzzer(NAME OUTLINES|LAYOUT|CHOICES [LIBRARY...])
#
# The input is a font file, damaged mostly in the tables of that kind, or a
# string of choices from which the target makes something well formed.  The
# list NAME_seeds may name more files to replay.
function(ftcubic_add_fuzzer name input)
  add_library(fuzz-${name}-target OBJECT ${name}.c)
  ftcubic_use_freetype(fuzz-${name}-target)
  target_link_libraries(fuzz-${name}-target PUBLIC fuzz-support ${ARGN})

  file(GLOB seeds CONFIGURE_DEPENDS "findings/${name}-*")
  if(input STREQUAL "CHOICES")
    list(APPEND seeds --random)
    set(mutator "")
  else()
    list(APPEND seeds ${fonts} ${${name}_seeds})
    set(mutator $<TARGET_OBJECTS:fuzz-mutator-${input}>)
  endif()

  add_executable(replay-${name} replay.c)
  ftcubic_use_freetype(replay-${name})
  target_link_libraries(replay-${name} PRIVATE fuzz-${name}-target)
  add_test(NAME replay-${name} COMMAND replay-${name} ${seeds})

  if(FTCUBIC_FUZZ)
    add_executable(fuzz-${name} ${mutator} $<TARGET_OBJECTS:fuzz-${name}-target>)
    ftcubic_use_freetype(fuzz-${name})
    target_link_libraries(fuzz-${name} PRIVATE fuzz-support ${ARGN})
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz-${name})
  endif()
endfunction()

add_custom_target(fuzzers)
add_dependencies(fuzzers fontc-program)

# Only the product's branches guide the search.  Tracing comparisons too would
# halve the speed, and the inputs have their structure already.
if(FTCUBIC_FUZZ)
  foreach(target freetype ftcubic-tool ftcubic-convert)
    if(TARGET ${target})
      target_compile_options(${target} PRIVATE
        -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
    endif()
  endforeach()
  target_compile_options(freetype PRIVATE
    "-fsanitize-ignorelist=${CMAKE_CURRENT_SOURCE_DIR}/stock.ignorelist")
endif()

function(ftcubic_add_mutator kind)
  list(JOIN ARGN "" tags)
  add_library(fuzz-mutator-${kind} OBJECT mutator.c)
  ftcubic_use_freetype(fuzz-mutator-${kind})
  target_link_libraries(fuzz-mutator-${kind} PUBLIC fuzz-support)
  target_compile_definitions(fuzz-mutator-${kind} PRIVATE FAVOURED_TABLES="${tags}")
endfunction()

ftcubic_add_mutator(OUTLINES glyf GLYF CFF2)
ftcubic_add_mutator(LAYOUT GDEF GSUB GPOS kern)

ftcubic_add_fuzzer(face OUTLINES)
ftcubic_add_fuzzer(glyphs CHOICES)
ftcubic_add_fuzzer(layers CHOICES)
ftcubic_add_fuzzer(boolean CHOICES)
if(FTCUBIC_BUILD_TOOL)
  ftcubic_add_fuzzer(check OUTLINES ftcubic-tool)
  ftcubic_add_fuzzer(diff LAYOUT ftcubic-tool)
  ftcubic_add_fuzzer(convert OUTLINES ftcubic-tool ftcubic-convert)
  ftcubic_add_fuzzer(charstrings CHOICES ftcubic-convert)
  ftcubic_add_fuzzer(deltas CHOICES ftcubic-convert)
  set(ship_seeds "${PROJECT_SOURCE_DIR}/tests/convert/ship/type1.txt")
  ftcubic_add_fuzzer(ship OUTLINES ftcubic-convert harfbuzz)
endif()
