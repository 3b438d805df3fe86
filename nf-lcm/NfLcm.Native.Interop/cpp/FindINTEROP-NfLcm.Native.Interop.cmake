# The native half of NfLcm.Native.Interop, for nf-interpreter's NF_INTEROP_ASSEMBLIES: see docs/guide/native.md.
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

# ESP-IDF's register headers need these, which the firmware does not list.
if(IDF_PATH_CMAKED)
    list(APPEND NfLcm.Native.Interop_INCLUDE_DIRS ${IDF_PATH_CMAKED}/components/hal/platform_port/include)
endif()

file(GLOB_RECURSE NfLcm.Native.Interop_SOURCES CONFIGURE_DEPENDS ${NFLCM_NATIVE_DIR}/*.cpp)

# The targets have virtual functions, and type information would pull in the C++ runtime.
# Fusing a multiplication with an addition would round arcs and thick lines differently from managed code.
set_source_files_properties(${NfLcm.Native.Interop_SOURCES} PROPERTIES COMPILE_OPTIONS "-fno-rtti;-ffp-contract=off")

# Options are passed on for these sources only: setting CMAKE_CXX_FLAGS would replace the toolchain's own flags.
# docs/guide/native.md describes them. One that is not given has the default that the C++ chooses for the chip.
foreach(option NFLCM_REGISTERS NFLCM_SPI_OVERLAP NFLCM_CPU_MHZ NFLCM_JPEG)
    string(TOUPPER "${${option}}" NFLCM_VALUE)
    if(NFLCM_VALUE STREQUAL "")
        continue()
    elseif(option STREQUAL "NFLCM_CPU_MHZ")
        if(NOT NFLCM_VALUE MATCHES "^[1-9][0-9]?[0-9]?[0-9]?$" OR NFLCM_VALUE GREATER 4000)
            message(FATAL_ERROR "${option} must be a whole number from 1 to 4000, not '${${option}}'.")
        endif()
    elseif(NFLCM_VALUE MATCHES "^(1|ON|YES|TRUE|Y)$")
        set(NFLCM_VALUE 1)
    elseif(NFLCM_VALUE MATCHES "^(0|OFF|NO|FALSE|N)$")
        set(NFLCM_VALUE 0)
    else()
        message(FATAL_ERROR "${option} must be ON or OFF, not '${${option}}'.")
    endif()

    if(option STREQUAL "NFLCM_JPEG" AND NOT NFLCM_VALUE)
        list(FILTER NfLcm.Native.Interop_SOURCES EXCLUDE REGEX "/nflcm/jpeg/[^/]*$")
    endif()

    message(STATUS "NfLcm.Native.Interop: ${option}=${NFLCM_VALUE}")
    set_property(SOURCE ${NfLcm.Native.Interop_SOURCES} APPEND PROPERTY COMPILE_DEFINITIONS ${option}=${NFLCM_VALUE})
endforeach()

if(CMAKE_BUILD_TYPE STREQUAL "Debug")
    message(WARNING "Debug firmware draws more slowly than the stock one. Add -DCMAKE_BUILD_TYPE=MinSizeRel.")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(INTEROP-NfLcm.Native.Interop DEFAULT_MSG
    NfLcm.Native.Interop_INCLUDE_DIRS NfLcm.Native.Interop_SOURCES)
