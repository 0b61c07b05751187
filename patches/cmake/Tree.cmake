# Turns FreeType's source into a patched tree that holds the module.

get_filename_component(FTCUBIC_ROOT "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

option(FTCUBIC_SPEED_PATCHES "Apply the patches that only make loading faster" ON)

# The layers to apply.  Only tests and work on the series name others.
if(NOT DEFINED FTCUBIC_LAYERS)
  set(FTCUBIC_LAYERS fixes core standard)
  if(FTCUBIC_SPEED_PATCHES)
    list(APPEND FTCUBIC_LAYERS speed)
  endif()
endif()

# The patch files of the layers that follow, in order.  In a layer's `series`,
# a comment `since VERSION` or `before VERSION` keeps a patch to some releases.
function(ftcubic_series version result)
  set(patches "")
  foreach(layer IN LISTS ARGN)
    set(folder "${FTCUBIC_ROOT}/patches/${layer}")
    file(STRINGS "${folder}/series" lines REGEX "^[^#]")
    foreach(line IN LISTS lines)
      if(line MATCHES "# since ([0-9.]+)" AND version VERSION_LESS CMAKE_MATCH_1)
        continue()
      endif()
      if(line MATCHES "# before ([0-9.]+)" AND
         version VERSION_GREATER_EQUAL CMAKE_MATCH_1)
        continue()
      endif()
      string(REGEX REPLACE " *#.*" "" name "${line}")
      list(APPEND patches "${folder}/${name}")
    endforeach()
  endforeach()
  set(${result} "${patches}" PARENT_SCOPE)
endfunction()

# What follows are options for `patch`.
function(ftcubic_apply_patch tree patch)
  find_program(FTCUBIC_PATCH patch REQUIRED)
  execute_process(
    COMMAND "${FTCUBIC_PATCH}" -p1 --fuzz=0 --forward --batch
      --no-backup-if-mismatch ${ARGN} -i "${patch}"
    WORKING_DIRECTORY "${tree}"
    RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
  if(failed)
    message(FATAL_ERROR "${patch} does not apply in ${tree}:\n${log}")
  endif()
endfunction()

# Writes `tree` afresh: the pristine source with the patches that follow.
function(ftcubic_write_tree pristine tree)
  file(REMOVE_RECURSE "${tree}")
  file(COPY "${pristine}/" DESTINATION "${tree}" PATTERN .git EXCLUDE)
  # The source may be read-only, and its scripts must stay executable.
  execute_process(COMMAND chmod -R u+w "${tree}")
  foreach(patch IN LISTS ARGN)
    ftcubic_apply_patch("${tree}" "${patch}")
  endforeach()
endfunction()

# Puts the module where the patches look for it.  `how` is COPY, or LINK so
# that edits reach the next build.
function(ftcubic_add_module tree how)
  file(MAKE_DIRECTORY "${tree}/src/ftcubic")
  foreach(part driver boolean ftglyf.h ftlimits.h include/freetype/ftcubic.h
      include/freetype/internal/cubic.h)
    if(part MATCHES "^include/")
      set(target "${tree}/${part}")
    else()
      set(target "${tree}/src/ftcubic/${part}")
    endif()
    if(how STREQUAL "LINK")
      file(CREATE_LINK "${FTCUBIC_ROOT}/ftcubic/${part}" "${target}" SYMBOLIC)
    else()
      get_filename_component(folder "${target}" DIRECTORY)
      file(COPY "${FTCUBIC_ROOT}/ftcubic/${part}" DESTINATION "${folder}")
    endif()
  endforeach()
endfunction()

function(ftcubic_replace_text file old new)
  file(READ "${file}" text)
  string(REPLACE "${old}" "${new}" text "${text}")
  file(WRITE "${file}" "${text}")
endfunction()

# Debian turns these on, and FreeType's CMake project has no switch for them.
# A supplied source may have them already.
function(ftcubic_match_debian tree)
  set(config "${tree}/include/freetype/config")
  set(subpixel "#define FT_CONFIG_OPTION_SUBPIXEL_RENDERING")
  ftcubic_replace_text("${config}/ftoption.h" "/* ${subpixel} */" "${subpixel}")

  file(READ "${config}/ftmodule.h" modules)
  foreach(validator gxv otv)
    if(NOT modules MATCHES ${validator}_module_class)
      file(APPEND "${config}/ftmodule.h"
        "FT_USE_MODULE( FT_Module_Class, ${validator}_module_class )\n")
      ftcubic_replace_text("${tree}/CMakeLists.txt" "set(BASE_SRCS\n"
        "set(BASE_SRCS\n  src/${validator}alid/${validator}alid.c\n")
    endif()
  endforeach()
endfunction()

# Brings a tree that is being built up to date with the patches that follow.
# Only files whose text changes are touched, so only they are compiled again.
function(ftcubic_update_build_tree pristine tree)
  set(wanted "${pristine}")
  foreach(input IN LISTS ARGN ITEMS "${CMAKE_CURRENT_FUNCTION_LIST_FILE}")
    file(SHA256 "${input}" hash)
    string(APPEND wanted " ${hash}")
  endforeach()
  if(EXISTS "${tree}.stamp" AND EXISTS "${tree}")
    file(READ "${tree}.stamp" present)
    if(present STREQUAL wanted)
      return()
    endif()
  endif()

  file(REMOVE "${tree}.stamp")
  ftcubic_write_tree("${pristine}" "${tree}.next" ${ARGN})
  ftcubic_match_debian("${tree}.next")
  file(GLOB_RECURSE files RELATIVE "${tree}.next" "${tree}.next/*")
  foreach(file IN LISTS files)
    get_filename_component(folder "${tree}/${file}" DIRECTORY)
    file(MAKE_DIRECTORY "${folder}")
    file(COPY_FILE "${tree}.next/${file}" "${tree}/${file}" ONLY_IF_DIFFERENT)
  endforeach()
  file(REMOVE_RECURSE "${tree}.next")
  file(WRITE "${tree}.stamp" "${wanted}")
endfunction()
