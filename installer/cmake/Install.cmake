# What is installed, and how it is packaged. Examples, catalogues and translations are also inside the programs, so
# these run from wherever they are unpacked.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(TARGETS tesoura tesoura-cli)
install(DIRECTORY resources/examples translations DESTINATION ${CMAKE_INSTALL_DATADIR}/tesoura)
install(DIRECTORY docs installer/example DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tesoura)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tesoura)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Tesoura)
install(TARGETS tesoura-library EXPORT Tesoura)
install(DIRECTORY core/include/tesoura TYPE INCLUDE)
install(EXPORT Tesoura NAMESPACE Tesoura:: FILE TesouraConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(TesouraConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/TesouraConfigVersion.cmake DESTINATION ${package_folder})

if(UNIX)
    set(data ${CMAKE_INSTALL_DATADIR})
    install(FILES installer/linux/tesoura.desktop DESTINATION ${data}/applications)
    install(FILES installer/linux/tesoura.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES installer/linux/tesoura-mime.xml DESTINATION ${data}/mime/packages RENAME tesoura.xml)
    install(FILES installer/linux/copyright DESTINATION ${data}/doc/tesoura)
    install(FILES installer/linux/tesoura.1 installer/linux/tesoura-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES resources/icons/tesoura.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(FILES resources/icons/tesoura.svg DESTINATION ${data}/icons/hicolor/scalable/mimetypes
            RENAME application-x-tesoura.svg)
endif()

set(CPACK_PACKAGE_NAME tesoura)
set(CPACK_PACKAGE_VENDOR "The Tesoura project")
set(CPACK_PACKAGE_CONTACT "The Tesoura project <tesoura@example.invalid>")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
string(CONCAT CPACK_PACKAGE_DESCRIPTION
    "Draws or generates a building, analyses it to second order, sizes it to the\n"
    "Brazilian standards, and exports drawings and a calculation memorial.")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-liberation, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "calculix-ccx, libopenblas0-serial")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/installer/linux/triggers)

if(WIN32) # Untested.
    qt_generate_deploy_app_script(TARGET tesoura FILENAME_VARIABLE deploy_script NO_UNSUPPORTED_PLATFORM_ERROR)
    install(SCRIPT ${deploy_script})
    install(FILES $<TARGET_RUNTIME_DLLS:tesoura> TYPE BIN)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Tesoura)
    set(CPACK_PACKAGE_EXECUTABLES tesoura Tesoura)
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    set(CPACK_NSIS_MODIFY_PATH ON)
    set(CPACK_VERBATIM_VARIABLES ON)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
        WriteRegStr HKCR ".tesoura" "" "Tesoura.Model"
        WriteRegStr HKCR "Tesoura.Model\shell\open\command" "" '"$INSTDIR\bin\tesoura.exe" "%1"']])
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
        DeleteRegKey HKCR ".tesoura"
        DeleteRegKey HKCR "Tesoura.Model"]])
endif()

include(CPack)
