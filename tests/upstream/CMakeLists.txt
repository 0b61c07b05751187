if(NOT FTCUBIC_BUILD_TOOL)
  return()
endif()

# Not one of CTest's tests, since it needs npm: the target check-upstream runs it.
set(version 0.35.6)
set(prefix "${CMAKE_CURRENT_BINARY_DIR}/packages-${version}")

# sharp runs on Debian 12's node 18, but there npm installs its binary part only
# when asked for it by name.
string(REPLACE x86_64 x64 processor "${CMAKE_SYSTEM_PROCESSOR}")
string(REPLACE aarch64 arm64 processor "${processor}")

add_executable(upstream-compare
  picture.c scene.c sharp.c disagreements.c outlines.c real.c tables.c main.c)
ftcubic_use_freetype(upstream-compare)
target_link_libraries(upstream-compare PRIVATE formats-support test-programs)
target_compile_definitions(upstream-compare PRIVATE
  "NODE_MODULES=\"${prefix}/node_modules\"")

add_custom_command(OUTPUT "${prefix}/installed"
  COMMAND npm install --prefix "${prefix}" --no-save --no-package-lock
    --no-audit --no-fund --ignore-scripts
    sharp@${version} @img/sharp-linux-${processor}@${version}
  COMMAND "${CMAKE_COMMAND}" -E touch "${prefix}/installed"
  COMMENT "Installing sharp ${version}" VERBATIM)

add_custom_target(check-upstream COMMAND upstream-compare
  DEPENDS "${prefix}/installed" USES_TERMINAL VERBATIM)
