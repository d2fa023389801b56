# Runs at install time, with HASHLAB, VERSION and CONTACT set: installs the man page and the
# completion scripts, which the binary writes, and the changelog that a Debian package must have.

# hashlab_install_text(<path under the prefix> <text>). A name that ends in .gz is compressed.
function(hashlab_install_text path text)
  get_filename_component(name "${path}" NAME)
  get_filename_component(folder "${CMAKE_INSTALL_PREFIX}/${path}" DIRECTORY)
  # Not in the build folder, where a `sudo cmake --install` would leave files that only root can replace.
  execute_process(COMMAND mktemp -d OUTPUT_VARIABLE scratch OUTPUT_STRIP_TRAILING_WHITESPACE
                  COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX REPLACE "\\.gz$" "" plain "${name}")
  file(WRITE "${scratch}/${plain}" "${text}")
  if(NOT plain STREQUAL name)
    execute_process(COMMAND gzip -9n "${scratch}/${plain}" COMMAND_ERROR_IS_FATAL ANY)
  endif()
  file(INSTALL "${scratch}/${name}" DESTINATION "${folder}" TYPE FILE)
  file(REMOVE_RECURSE "${scratch}")
endfunction()

function(hashlab_install_generated what path)
  execute_process(COMMAND "${HASHLAB}" --generate ${what} OUTPUT_VARIABLE text
                  COMMAND_ERROR_IS_FATAL ANY)
  hashlab_install_text("${path}" "${text}")
endfunction()

hashlab_install_generated(man share/man/man1/hashlab.1.gz)
hashlab_install_generated(bash share/bash-completion/completions/hashlab)
hashlab_install_generated(zsh share/zsh/vendor-completions/_hashlab)

execute_process(COMMAND date --rfc-email OUTPUT_VARIABLE now)
hashlab_install_text(share/doc/hashlab/changelog.gz "hashlab (${VERSION}) unstable; urgency=medium

  * Built from the source. Its git history lists the changes.

 -- ${CONTACT}  ${now}")
