# Downloads the upstream tarballs of a Debian source package into `folder`,
# from the archive that this machine's apt already uses.  All of apt's state
# goes into `folder`, so this needs no root and leaves the system alone.  The
# caller checks what arrived.
function(ftcubic_debian_source package suite folder)
  find_program(FTCUBIC_APT_GET apt-get)
  if(NOT FTCUBIC_APT_GET)
    return()
  endif()

  # --no-release-info answers even before the first `apt-get update`.
  execute_process(
    COMMAND "${FTCUBIC_APT_GET}" indextargets --no-release-info
      --format "$(REPO_URI)" "Component: main"
    OUTPUT_VARIABLE uris ERROR_QUIET)
  string(REPLACE "\n" ";" uris "${uris}")
  list(FILTER uris INCLUDE REGEX "/debian(\\.list)?/?$|/debian/[0-9]+T[0-9]+Z/?$")
  if(NOT uris)
    return()
  endif()
  list(GET uris 0 archive)

  message(STATUS "ftcubic: fetching ${package}'s source from Debian ${suite}")
  set(state "${folder}/apt")
  file(MAKE_DIRECTORY "${state}/lists/partial" "${state}/cache" "${state}/none")
  file(WRITE "${state}/sources.list" "deb-src ${archive} ${suite} main\n")
  set(apt "${FTCUBIC_APT_GET}" -qq
    -o "Dir::Etc::sourcelist=${state}/sources.list"
    -o "Dir::Etc::sourceparts=${state}/none"
    -o "Dir::State::lists=${state}/lists"
    -o "Dir::Cache=${state}/cache")

  execute_process(COMMAND ${apt} update
    RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
  if(NOT failed)
    # The archive can list a revision before its .dsc has arrived.
    execute_process(COMMAND ${apt} source --tar-only ${package}
      WORKING_DIRECTORY "${folder}"
      RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
  endif()
  if(failed)
    message(STATUS "ftcubic: apt-get failed:\n${log}")
  endif()
  file(REMOVE_RECURSE "${state}")
endfunction()
