# Finds FreeType's source: supplied by the user, cached, from Debian's archive
# or from upstream, in that order.  Downloads are checked by SHA-256.

set(FTCUBIC_RELEASES 2.14.3 2.13.3)

set(FTCUBIC_2.14.3_SUITES forky sid)
set(FTCUBIC_2.14.3_DEBIAN_SHA256
  dc1bec263a6fffa436029efe6428f601d6b1a0b800837508ee3e49bbab8f1006)
set(FTCUBIC_2.14.3_UPSTREAM_SHA256
  36bc4f1cc413335368ee656c42afca65c5a3987e8768cc28cf11ba775e785a5f)

set(FTCUBIC_2.13.3_SUITES trixie)
set(FTCUBIC_2.13.3_DEBIAN_SHA256
  686ec73cbf6783b245dd068a09ce807b729ac0f8a46dd70f7867923c32fdf4de)

if(DEFINED ENV{XDG_CACHE_HOME})
  set(default_cache "$ENV{XDG_CACHE_HOME}/ftcubic")
else()
  set(default_cache "$ENV{HOME}/.cache/ftcubic")
endif()
set(FTCUBIC_CACHE_DIR "${default_cache}" CACHE PATH
  "Where downloaded source is kept for later builds")
option(FTCUBIC_DOWNLOAD "Download FreeType's source when it is not cached" ON)

include("${CMAKE_CURRENT_LIST_DIR}/DebianSource.cmake")

# Sets `result` to the first file in `folder` that is a known tarball of
# `version`, or to nothing.
function(ftcubic_find_tarball folder version result)
  set(${result} "" PARENT_SCOPE)
  file(GLOB candidates "${folder}/freetype[-_]${version}*.tar.xz")
  foreach(candidate IN LISTS candidates)
    file(SHA256 "${candidate}" hash)
    if(hash STREQUAL "${FTCUBIC_${version}_DEBIAN_SHA256}" OR
       hash STREQUAL "${FTCUBIC_${version}_UPSTREAM_SHA256}")
      set(${result} "${candidate}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

# A cache that cannot be written costs a later download and nothing else.
function(ftcubic_cache_tarball tarball)
  get_filename_component(name "${tarball}" NAME)
  string(RANDOM suffix)
  set(partial "${FTCUBIC_CACHE_DIR}/${name}.${suffix}")
  execute_process(ERROR_QUIET
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${FTCUBIC_CACHE_DIR}")
  file(COPY_FILE "${tarball}" "${partial}" RESULT failed)
  if(NOT failed)
    file(RENAME "${partial}" "${FTCUBIC_CACHE_DIR}/${name}")
  endif()
endfunction()

function(ftcubic_fetch_tarball work version result)
  set(downloads "${work}/downloads")
  ftcubic_find_tarball("${FTCUBIC_CACHE_DIR}" ${version} tarball)
  if(NOT tarball)
    ftcubic_find_tarball("${downloads}" ${version} tarball)
  endif()

  if(NOT tarball AND FTCUBIC_DOWNLOAD)
    foreach(suite IN LISTS FTCUBIC_${version}_SUITES)
      if(NOT tarball)
        ftcubic_debian_source(freetype ${suite} "${downloads}")
        ftcubic_find_tarball("${downloads}" ${version} tarball)
      endif()
    endforeach()

    if(NOT tarball AND FTCUBIC_${version}_UPSTREAM_SHA256)
      message(STATUS "ftcubic: fetching FreeType ${version} from upstream")
      set(name freetype-${version}.tar.xz)
      file(DOWNLOAD "https://download.savannah.gnu.org/releases/freetype/${name}"
        "${downloads}/${name}" INACTIVITY_TIMEOUT 30 STATUS ignored)
      ftcubic_find_tarball("${downloads}" ${version} tarball)
    endif()

    if(tarball)
      ftcubic_cache_tarball("${tarball}")
    endif()
  endif()
  set(${result} "${tarball}" PARENT_SCOPE)
endfunction()

function(ftcubic_unpack tarball work result)
  file(SHA256 "${tarball}" hash)
  string(SUBSTRING ${hash} 0 12 hash)
  set(folder "${work}/pristine-${hash}")
  if(NOT EXISTS "${folder}")
    file(REMOVE_RECURSE "${folder}.partial")
    file(ARCHIVE_EXTRACT INPUT "${tarball}" DESTINATION "${folder}.partial")
    file(GLOB top LIST_DIRECTORIES true "${folder}.partial/*")
    list(GET top 0 top)
    file(RENAME "${top}" "${folder}")
    file(REMOVE_RECURSE "${folder}.partial")
  endif()
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

function(ftcubic_read_version folder result)
  set(header "${folder}/include/freetype/freetype.h")
  if(NOT EXISTS "${header}")
    message(FATAL_ERROR "This is not FreeType's source: ${header} is missing.")
  endif()
  file(STRINGS "${header}" lines REGEX "^#define FREETYPE_(MAJOR|MINOR|PATCH)")
  string(REGEX MATCHALL "[0-9]+" numbers "${lines}")
  list(JOIN numbers . version)
  set(${result} ${version} PARENT_SCOPE)
endfunction()

# Sets `folder_result` to unpatched source, which must not be written to.
function(ftcubic_obtain_freetype work folder_result version_result)
  set(source "${FTCUBIC_FREETYPE_SOURCE}")
  set(wanted ${FTCUBIC_RELEASES})
  if(FTCUBIC_FREETYPE_VERSION)
    set(wanted ${FTCUBIC_FREETYPE_VERSION})
  endif()

  if(source AND NOT EXISTS "${source}")
    message(FATAL_ERROR "FTCUBIC_FREETYPE_SOURCE: ${source} does not exist.")
  endif()

  foreach(version IN LISTS wanted)
    if(NOT source)
      if(NOT version IN_LIST FTCUBIC_RELEASES)
        message(FATAL_ERROR "FTCUBIC_FREETYPE_VERSION is ${version}, but only "
          "these can be downloaded: ${FTCUBIC_RELEASES}.")
      endif()
      ftcubic_fetch_tarball("${work}" ${version} source)
      if(NOT source)
        message(NOTICE "ftcubic: FreeType ${version} cannot be obtained")
      endif()
    endif()
  endforeach()

  if(NOT source)
    list(GET wanted 0 version)
    message(FATAL_ERROR
      "FreeType's source is not in ${FTCUBIC_CACHE_DIR} and could not be "
      "downloaded.  Get freetype-${version}.tar.xz from freetype.org, then run\n"
      "  cmake -B build -DFTCUBIC_FREETYPE_SOURCE=/path/to/freetype-${version}.tar.xz\n"
      "An unpacked folder serves as well.")
  endif()

  if(NOT IS_DIRECTORY "${source}")
    ftcubic_unpack("${source}" "${work}" source)
  endif()
  ftcubic_read_version("${source}" version)
  if(FTCUBIC_FREETYPE_VERSION AND NOT version STREQUAL FTCUBIC_FREETYPE_VERSION)
    message(FATAL_ERROR "FTCUBIC_FREETYPE_SOURCE holds FreeType ${version}, but "
      "FTCUBIC_FREETYPE_VERSION asks for ${FTCUBIC_FREETYPE_VERSION}.")
  endif()
  if(NOT version IN_LIST FTCUBIC_RELEASES)
    message(WARNING "The patches are not tested on FreeType ${version}.")
  endif()

  set(${folder_result} "${source}" PARENT_SCOPE)
  set(${version_result} ${version} PARENT_SCOPE)
endfunction()
