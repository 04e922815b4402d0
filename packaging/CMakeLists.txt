# What is installed beside the programs, and the packages. The component "programs" is a package;
# "library" is core, for find_package.
set(COSETSCOPE_MAINTAINER "CosetScope developers <root@localhost>" CACHE STRING "For the Debian package")
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)

function(install_compressed source name destination)
    configure_file(${source} ${name} @ONLY)
    # -n leaves the time out, so that the same source gives the same package.
    execute_process(COMMAND gzip -9nf ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
        COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
endfunction()

set(doc ${CMAKE_INSTALL_DATADIR}/doc/cosetscope)
install(FILES ../README.md ../CHANGELOG.md copyright DESTINATION ${doc})
install(FILES cosetscope.g DESTINATION ${CMAKE_INSTALL_DATADIR}/cosetscope)
install(DIRECTORY ../docs ../resources/examples ../resources/lessons DESTINATION ${doc})
if(UNIX)
    install_compressed(cosetscope-cli.1 cosetscope-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
endif()
if(UNIX AND COSETSCOPE_WINDOW)
    install_compressed(cosetscope.1 cosetscope.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES cosetscope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES org.cosetscope.CosetScope.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES cosetscope.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ../resources/cosetscope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()

include(CMakePackageConfigHelpers)
set(config ${CMAKE_INSTALL_LIBDIR}/cmake/CosetScope)
write_basic_package_version_file(CosetScopeConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT CosetScopeTargets NAMESPACE CosetScope:: DESTINATION ${config} COMPONENT library)
install(FILES CosetScopeConfig.cmake ../cmake/FindGMP.cmake ${CMAKE_CURRENT_BINARY_DIR}/CosetScopeConfigVersion.cmake
    DESTINATION ${config} COMPONENT library)
install(DIRECTORY ../core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cosetscope COMPONENT library
    FILES_MATCHING PATTERN "*.h" PATTERN detail EXCLUDE PATTERN collapse EXCLUDE PATTERN driver EXCLUDE
    PATTERN group EXCLUDE PATTERN proofs EXCLUDE PATTERN writeup EXCLUDE)

if(WIN32 AND COSETSCOPE_WINDOW)
    set(CPACK_GENERATOR NSIS)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY CosetScope)
    set(CPACK_PACKAGE_EXECUTABLES cosetscope CosetScope)
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_NSIS_DISPLAY_NAME CosetScope)
    set(CPACK_NSIS_MODIFY_PATH ON)
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
elseif(WIN32)
    set(CPACK_GENERATOR ZIP)
elseif(APPLE)
    set(CPACK_GENERATOR DragNDrop)
    set(CPACK_DMG_VOLUME_NAME CosetScope)
else()
    set(CPACK_GENERATOR DEB)
endif()
if(NOT CPACK_GENERATOR STREQUAL DEB)
    install(FILES ../LICENSE DESTINATION ${doc})
endif()
set(CPACK_PACKAGE_NAME cosetscope)
set(CPACK_PACKAGE_CONTACT ${COSETSCOPE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION "Type or paste a group presentation and see its coset table fill, forwards
or backwards. Choose the definitions by hand, search for short sequences,
or watch millions of cosets collapse. Lessons, examples and a command line
are included.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
    WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these as it starts, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
include(CPack)
