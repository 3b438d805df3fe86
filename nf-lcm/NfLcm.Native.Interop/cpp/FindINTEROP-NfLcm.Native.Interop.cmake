# The native half of NfLcm.Native.Interop, for nf-interpreter's NF_INTEROP_ASSEMBLIES: see docs/native.md.
# The sources lie beside this file or, if it was copied to CMake/Modules, in InteropAssemblies/NfLcm.Native.Interop.

set(NFLCM_NATIVE_DIR ${CMAKE_CURRENT_LIST_DIR})
if(NOT EXISTS ${NFLCM_NATIVE_DIR}/NfLcm_Native_Interop.cpp)
    set(NFLCM_NATIVE_DIR ${PROJECT_SOURCE_DIR}/InteropAssemblies/NfLcm.Native.Interop)
endif()

if(NOT EXISTS ${NFLCM_NATIVE_DIR}/NfLcm_Native_Interop.cpp)
    message(FATAL_ERROR "Copy nf-lcm/NfLcm.Native.Interop/cpp to ${NFLCM_NATIVE_DIR}.")
endif()

set(NfLcm.Native.Interop_INCLUDE_DIRS
    ${PROJECT_SOURCE_DIR}/src/CLR/Core
    ${PROJECT_SOURCE_DIR}/src/CLR/Include
    ${PROJECT_SOURCE_DIR}/src/HAL/Include
    ${PROJECT_SOURCE_DIR}/src/PAL/Include
    ${NFLCM_NATIVE_DIR})

file(GLOB NfLcm.Native.Interop_SOURCES CONFIGURE_DEPENDS ${NFLCM_NATIVE_DIR}/*.cpp ${NFLCM_NATIVE_DIR}/nflcm/*.cpp)

# The targets have virtual functions, and type information would pull in the C++ runtime.
set_source_files_properties(${NfLcm.Native.Interop_SOURCES} PROPERTIES COMPILE_OPTIONS -fno-rtti)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(INTEROP-NfLcm.Native.Interop DEFAULT_MSG NfLcm.Native.Interop_INCLUDE_DIRS NfLcm.Native.Interop_SOURCES)
