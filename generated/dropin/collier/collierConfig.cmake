# For find_package(collier), with the variables and the target that COLLIER's own file defines.
get_filename_component(COLLIER_LIBRARY_DIR "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
set(COLLIER_LIBRARY_PATH "${COLLIER_LIBRARY_DIR}/libcollier.a")
find_path(COLLIER_INCLUDE_DIR collier.mod
    HINTS "${COLLIER_LIBRARY_DIR}/../include" "${COLLIER_LIBRARY_DIR}/../../include" NO_DEFAULT_PATH)
if(NOT TARGET collier)
    add_library(collier STATIC IMPORTED)
    set_target_properties(collier PROPERTIES IMPORTED_LOCATION "${COLLIER_LIBRARY_PATH}"
        INTERFACE_INCLUDE_DIRECTORIES "${COLLIER_INCLUDE_DIR}" INTERFACE_LINK_LIBRARIES "m;pthread")
endif()
