# Builds bench/libharfbuzz-peer.so from Debian's source package, with the
# experimental code that reads cubic glyf tables.

function(ftcubic_add_harfbuzz_peer)
  set(name harfbuzz_12.3.2.orig.tar.xz)
  set(work "${CMAKE_CURRENT_BINARY_DIR}/harfbuzz")

  set(tarball "${FTCUBIC_CACHE_DIR}/${name}")
  if(NOT EXISTS "${tarball}")
    set(tarball "${work}/${name}")
  endif()
  if(NOT EXISTS "${tarball}")
    ftcubic_debian_source(harfbuzz forky "${work}")
  endif()

  set(hash "")
  if(EXISTS "${tarball}")
    file(SHA256 "${tarball}" hash)
  endif()
  if(NOT hash STREQUAL
      6f6db164359a2da5a84ef826615b448b33e6306067ad829d85d5b0bf936f1bb8)
    message(NOTICE "ftcubic: ${name} cannot be obtained, so its rows will be "
      "skipped; put it in ${FTCUBIC_CACHE_DIR} to have them")
    return()
  endif()

  ftcubic_cache_tarball("${tarball}")
  ftcubic_unpack("${tarball}" "${work}" source)
  add_library(harfbuzz-peer MODULE "${source}/src/harfbuzz.cc")
  target_compile_definitions(harfbuzz-peer PRIVATE HB_EXPERIMENTAL_API HAVE_PTHREAD)
  # HarfBuzz's own build uses the first four.
  target_compile_options(harfbuzz-peer PRIVATE -fno-exceptions -fno-rtti
    -fno-threadsafe-statics -fvisibility-inlines-hidden
    -fno-semantic-interposition -g0)
  target_link_options(harfbuzz-peer PRIVATE -Wl,-Bsymbolic)
  set_target_properties(harfbuzz-peer PROPERTIES EXPORT_COMPILE_COMMANDS OFF
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bench")
endfunction()

enable_language(CXX)
string(PREPEND CMAKE_CXX_FLAGS "${FTCUBIC_HARDENING_FLAGS} ")
ftcubic_add_harfbuzz_peer()
