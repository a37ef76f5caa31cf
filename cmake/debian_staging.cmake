# CPack runs this on the installed files before it packs them. It adds what only Debian asks for.

set(usr "${CPACK_TEMPORARY_DIRECTORY}/usr")
set(doc "${usr}/share/doc/hmic")

function(compress file)
  execute_process(COMMAND gzip --best --no-name "${file}" COMMAND_ERROR_IS_FATAL ANY)
  file(CHMOD "${file}.gz" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
endfunction()

compress("${usr}/share/man/man1/hmic.1")
# Debian's zsh looks in site-functions only under /usr/local.
file(RENAME "${usr}/share/zsh/site-functions" "${usr}/share/zsh/vendor-completions")

file(READ "${doc}/LICENSE" copyright)
foreach(package fonts-dejavu-core libcli11-dev libfmt-dev nlohmann-json3-dev)
  file(READ "/usr/share/doc/${package}/copyright" terms)
  string(APPEND copyright "\n\nThe executable holds parts of ${package}, whose terms follow.\n\n"
         "${terms}")
endforeach()
file(WRITE "${doc}/copyright" "${copyright}")
file(CHMOD "${doc}/copyright" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE "${doc}/changelog"
     "hmic (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
     "  * Version ${CPACK_PACKAGE_VERSION}.\n\n"
     " -- ${CPACK_PACKAGE_CONTACT} <>  ${date}\n")
compress("${doc}/changelog")

# CPack's own call of dpkg-shlibdeps would miss the web server's module, inside the executable.
set(scratch "${CPACK_TOPLEVEL_DIRECTORY}/shlibdeps")
file(WRITE "${scratch}/debian/control" "")
execute_process(
  COMMAND dpkg-shlibdeps -O "${usr}/bin/hmic" "${CPACK_HMIC_HTTP_MODULE}"
  WORKING_DIRECTORY "${scratch}"
  OUTPUT_VARIABLE linked OUTPUT_STRIP_TRAILING_WHITESPACE
  ERROR_VARIABLE complaints RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "dpkg-shlibdeps, from dpkg-dev, failed: ${status}\n${complaints}")
endif()
string(REPLACE "shlibs:Depends=" "" linked "${linked}")
# librsvg is loaded for the first SVG. iconv's tables load late too, but are part of libc6.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "${linked}, librsvg2-2 (>= 2.52)")
