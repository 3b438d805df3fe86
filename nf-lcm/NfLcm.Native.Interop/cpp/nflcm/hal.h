// What the buses need from the firmware. nflcm_hal.cpp supplies it through nanoSPI_* and CPU_GPIO_*.
#pragma once

#include "types.h"

namespace nflcm::hal
{

// Whole groups of nine bytes for 3-line SPI, and whole cache lines.
constexpr int BufferBytes = 2304;

// Two buffers that DMA can read. Nothing is sent from anywhere else: a managed array may be misaligned or
// lie in PSRAM, and a stack in core-coupled RAM.
extern uint8_t buffers[2][BufferBytes];

// The handle of the open SPI device with this chip select pin, or 0. Buses count from 1.
uint32_t findSpi(int bus, int chipSelectPin);

// Sends 1 to BufferBytes bytes. With mayOverlap it can return early, and then only awaitSpi may come next.
bool writeSpi(uint32_t device, int chipSelectPin, uint8_t* bytes, int count, bool mayOverlap);

void awaitSpi(uint32_t device, int chipSelectPin);

bool isPin(int pin);

void setPin(int pin, bool high);

// The argument for spin that makes it last this long or longer.
int spinsFor(int nanoseconds);

void spin(int turns);

// Holds the watchdog off during a long call.
void keepAlive();

} // namespace nflcm::hal
