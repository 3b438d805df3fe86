// What the bus back ends share: the firmware's headers, the build's options, and the firmware's table of SPI devices.
// Managed code opens and closes the pins and the SPI device, and no transfer outlives a call, so there is nothing to
// release on a soft reboot. ChibiOS firmware has no hook for that anyway.
#pragma once

#include <nanoCLR_Interop.h>
#include <nanoCLR_Runtime.h>
#include <nanoHAL.h>
#include <nanoHAL_Watchdog.h>

#include "nflcm/hal.h"

// Whether the buses write to the chip's registers, and not through the firmware's drivers.
// That is the default only on the chips where it has run under the real firmware.
#if !defined(NFLCM_REGISTERS)
#if defined(STM32F411xE) || defined(CONFIG_IDF_TARGET_ESP32) || defined(CONFIG_IDF_TARGET_ESP32C3)
#define NFLCM_REGISTERS 1
#else
#define NFLCM_REGISTERS 0
#endif
#endif

#if NFLCM_REGISTERS && defined(PLATFORM_ESP32)
#define NFLCM_ESP32_REGISTERS
#elif NFLCM_REGISTERS && (defined(STM32F4XX) || defined(STM32F7XX))
#define NFLCM_STM32_REGISTERS
#elif NFLCM_REGISTERS
#error "NFLCM_REGISTERS needs an ESP32, an STM32F4 or an STM32F7."
#endif

// Whether a buffer goes out while the next is prepared. It is off for ChibiOS firmware's own driver, which ends such a
// transfer by unlocking a mutex from an interrupt, on behalf of whichever thread happens to be running.
#if !defined(NFLCM_SPI_OVERLAP)
#if NFLCM_REGISTERS || defined(PLATFORM_ESP32) || defined(PLATFORM_POSIX_HOST)
#define NFLCM_SPI_OVERLAP 1
#else
#define NFLCM_SPI_OVERLAP 0
#endif
#endif

// For the few functions that a bus calls for each byte. Firmware is optimised for size, which would leave them calls.
#define NFLCM_INLINE inline __attribute__((always_inline))

// The firmware's table of open devices, from nanoHAL_Spi.cpp. SpiDevice does not give its handle away.
extern nanoSPI_BusConfig spiconfig[NUM_SPI_BUSES];

namespace nflcm::hal
{

// A place in that table. Both count from 0.
struct SpiSlot
{
    int bus, index;

    // What the nanoSPI functions take.
    uint32_t handle() const
    {
        return static_cast<uint32_t>((CPU_DEVICE_TYPE_SPI << 16) | (bus << 8) | index);
    }

    // What the chip's own driver knows the device by.
    template <class Pointer>
    Pointer driverHandle() const
    {
        return reinterpret_cast<Pointer>(spiconfig[bus].deviceHandles[index]); // NOLINT(performance-no-int-to-ptr)
    }
};

// Finds the open device with this chip select pin, on a bus that counts from 1.
bool findSpi(int bus, int chipSelectPin, SpiSlot& slot);

// Sets a pin through the firmware, unless it is -1.
void setPin(int pin, bool high);

} // namespace nflcm::hal
