# The native half of NfLcm.Dsi.Interop, for nf-interpreter's NF_INTEROP_ASSEMBLIES: see docs/guide/dsi.md.
# The sources lie beside this file or, if it was copied to CMake/Modules, in InteropAssemblies/NfLcm.Dsi.Interop.

set(NFLCM_DSI_DIR ${CMAKE_CURRENT_LIST_DIR})
if(NOT EXISTS ${NFLCM_DSI_DIR}/NfLcm_Dsi_Interop.cpp)
    set(NFLCM_DSI_DIR ${PROJECT_SOURCE_DIR}/InteropAssemblies/NfLcm.Dsi.Interop)
endif()

if(NOT EXISTS ${NFLCM_DSI_DIR}/NfLcm_Dsi_Interop.cpp)
    message(FATAL_ERROR "Copy nf-lcm/NfLcm.Dsi.Interop/cpp to ${NFLCM_DSI_DIR}.")
endif()

if(NOT TARGET_SERIES STREQUAL "ESP32_P4")
    message(FATAL_ERROR "NfLcm.Dsi.Interop needs an ESP32_P4 target, not ${TARGET_SERIES}.")
endif()

if(NOT NF_INTEROP_ASSEMBLIES MATCHES "NfLcm\\.Native\\.Interop")
    message(FATAL_ERROR "NfLcm.Dsi.Interop draws with NfLcm.Native.Interop. Add that to NF_INTEROP_ASSEMBLIES.")
endif()

# ESP-IDF's components are chosen before any interop module is read, so this one cannot add to them.
if(NOT TARGET idf::esp_lcd)
    message(FATAL_ERROR "Add esp_lcd to IDF_COMPONENTS_TO_ADD in CMake/binutils.ESP32.cmake.")
endif()

if(NOT ESP32_RESERVE_SPIRAM_IDF_ALLOCATION_BYTES GREATER_EQUAL 524288)
    message(WARNING "The managed heap may leave no PSRAM for the DSI frame. "
        "Add CONFIG_ESP32_RESERVE_SPIRAM_IDF_ALLOCATION_BYTES=1048576 to the target's defconfig.")
endif()

set(NFLCM_DSI_LDO_CHANNEL 3 CACHE STRING "The on-chip regulator that feeds VDD_MIPI_DPHY; 0 if the board has another supply")

# What the firmware does not list already. The first two are for headers that esp_lcd_panel_io.h includes,
# and platform_port is for those that mipi_dsi_host_ll.h includes.
set(NfLcm.Dsi.Interop_INCLUDE_DIRS
    ${IDF_PATH_CMAKED}/components/esp_driver_i2c/include
    ${IDF_PATH_CMAKED}/components/esp_driver_parlio/include
    ${IDF_PATH_CMAKED}/components/esp_hw_support/ldo/include
    ${IDF_PATH_CMAKED}/components/esp_lcd/dsi/include
    ${IDF_PATH_CMAKED}/components/esp_lcd/include
    ${IDF_PATH_CMAKED}/components/esp_mm/include
    ${IDF_PATH_CMAKED}/components/hal/platform_port/include
    ${NFLCM_DSI_DIR})

file(GLOB NfLcm.Dsi.Interop_SOURCES CONFIGURE_DEPENDS ${NFLCM_DSI_DIR}/*.cpp)
set_source_files_properties(${NfLcm.Dsi.Interop_SOURCES} PROPERTIES COMPILE_DEFINITIONS NFLCM_DSI_LDO_CHANNEL=${NFLCM_DSI_LDO_CHANNEL})

# ESP-IDF moves a library's interrupt handlers out of flash only if the firmware itself depends on that library.
set_property(TARGET ${NANOCLR_PROJECT_NAME}.elf APPEND PROPERTY LINK_LIBRARIES idf::esp_lcd)

# The library that these sources go into does not exist yet. As its dependencies, the two come after it on the link line.
cmake_language(DEFER DIRECTORY ${CMAKE_SOURCE_DIR}
    CALL set_property TARGET NF_NativeAssemblies APPEND PROPERTY INTERFACE_LINK_LIBRARIES idf::esp_lcd idf::esp_mm)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(INTEROP-NfLcm.Dsi.Interop DEFAULT_MSG NfLcm.Dsi.Interop_INCLUDE_DIRS NfLcm.Dsi.Interop_SOURCES)
