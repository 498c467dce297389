# `cmake --install` and the Debian package. The page and the sample are inside the binary.
include(GNUInstallDirs)

install(TARGETS verbete)
install(FILES packaging/verbete.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES packaging/verbete.service DESTINATION lib/systemd/system)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Verbete authors")
set(CPACK_PACKAGE_DESCRIPTION "Finds every occurrence of a word, phrase or substring, exactly counted and\nin context, over HTTP. It has a page for readers and a search box for other sites.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "poppler-utils, poppler-data, qpdf")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "lttoolbox, apertium-por-cat, apertium-eng-spa")
include(CPack)
