# Builds and installs liboneloopgen, shared and static. Needs gcc or clang, and no Python.
cmake_minimum_required(VERSION 3.18)

file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/include/oneloopgen.h" OLG_VERSION REGEX "define OLG_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" OLG_VERSION "${OLG_VERSION}")
project(oneloopgen VERSION ${OLG_VERSION} LANGUAGES C)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The error estimates and the double-double arithmetic rely on every operation being rounded as written.
# On a link line, these flags would also make the library switch off subnormal numbers in its host.
set(OLG_FORBIDDEN "-Ofast|-ffast-math|-funsafe-math-optimizations|-ffp-model=fast")
foreach(configuration IN ITEMS "" ${CMAKE_BUILD_TYPE} ${CMAKE_CONFIGURATION_TYPES})
    string(TOUPPER "_${configuration}" suffix)
    string(REGEX REPLACE "^_$" "" suffix "${suffix}")
    foreach(flags IN ITEMS CMAKE_C_FLAGS${suffix} CMAKE_SHARED_LINKER_FLAGS${suffix})
        string(REGEX REPLACE "${OLG_FORBIDDEN}" "" ${flags} "${${flags}}")
    endforeach()
endforeach()
foreach(property IN ITEMS COMPILE_OPTIONS LINK_OPTIONS)
    get_directory_property(inherited ${property})
    string(REGEX REPLACE "${OLG_FORBIDDEN}" "" inherited "${inherited}")
    set_directory_properties(PROPERTIES ${property} "${inherited}")
endforeach()

file(GLOB OLG_SOURCES CONFIGURE_DEPENDS src/*.c)
add_library(oneloopgen_objects OBJECT ${OLG_SOURCES})
target_include_directories(oneloopgen_objects PRIVATE include)
target_compile_definitions(oneloopgen_objects PRIVATE OLG_BUILDING)
target_compile_options(oneloopgen_objects PRIVATE
    $<$<NOT:$<CONFIG:Debug>>:-O2> -fno-fast-math -ffp-contract=off -fno-math-errno -fno-lto)
set_target_properties(oneloopgen_objects PROPERTIES
    C_STANDARD 11 C_EXTENSIONS OFF C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)

add_library(oneloopgen SHARED $<TARGET_OBJECTS:oneloopgen_objects>)
add_library(oneloopgen::oneloopgen ALIAS oneloopgen)
set_target_properties(oneloopgen PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(NOT APPLE)
    target_link_options(oneloopgen PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/cmake/exports.map")
endif()

add_library(oneloopgen_static STATIC $<TARGET_OBJECTS:oneloopgen_objects>)
add_library(oneloopgen::static ALIAS oneloopgen_static)
set_target_properties(oneloopgen_static PROPERTIES OUTPUT_NAME oneloopgen EXPORT_NAME static)

foreach(library IN ITEMS oneloopgen oneloopgen_static)
    target_include_directories(${library} INTERFACE
        "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
    # By name, because CMake's Threads package cannot be found from a project that only enables Fortran.
    target_link_libraries(${library} PRIVATE m pthread)
endforeach()

set(oneloopgen_FORTRAN_SOURCE "${CMAKE_CURRENT_SOURCE_DIR}/fortran/oneloopgen.f90")
include(cmake/oneloopgen-fortran.cmake)

set(OLG_CONFIG_FOLDER "${CMAKE_INSTALL_LIBDIR}/cmake/oneloopgen")
configure_package_config_file(cmake/oneloopgen-config.cmake.in oneloopgen-config.cmake
    INSTALL_DESTINATION "${OLG_CONFIG_FOLDER}" PATH_VARS CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(oneloopgen-config-version.cmake COMPATIBILITY SameMajorVersion)

# Relative paths keep the pkg-config file right when the installation is moved.
file(RELATIVE_PATH OLG_PREFIX_FROM_PKGCONFIG "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" OLG_PREFIX_FROM_PKGCONFIG "${OLG_PREFIX_FROM_PKGCONFIG}")
file(RELATIVE_PATH OLG_LIBDIR "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH OLG_INCLUDEDIR "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/oneloopgen.pc.in oneloopgen.pc @ONLY)

install(TARGETS oneloopgen oneloopgen_static EXPORT oneloopgen-targets)
install(EXPORT oneloopgen-targets NAMESPACE oneloopgen:: DESTINATION "${OLG_CONFIG_FOLDER}")
install(FILES include/oneloopgen.h include/oneloopgen.hpp fortran/oneloopgen.f90
    DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/oneloopgen.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES
    "${CMAKE_CURRENT_BINARY_DIR}/oneloopgen-config.cmake"
    "${CMAKE_CURRENT_BINARY_DIR}/oneloopgen-config-version.cmake"
    cmake/oneloopgen-fortran.cmake
    DESTINATION "${OLG_CONFIG_FOLDER}")

include(dropin/layers.cmake)
