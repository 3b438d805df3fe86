// SPI through the registers of an ESP32. ESP-IDF's driver lends the bus, configured, and sends the long blocks by DMA.
// Short transfers go through the peripheral's 64-byte buffer, at a small fraction of the driver's cost.
#include "nflcm_port.h"

#if defined(NFLCM_ESP32_REGISTERS)

#include <driver/spi_master.h>
#include <hal/spi_ll.h>

namespace nflcm::hal
{
namespace
{

constexpr int FifoBytes = 64;

// Up to this many bytes, refilling the FIFO leaves shorter gaps on the wire than starting and ending DMA does.
constexpr int MostWithoutDma = 6 * FifoBytes;

// The peripheral behind the firmware's first bus.
#if defined(CONFIG_IDF_TARGET_ESP32S2)
constexpr int FirstHost = SPI3_HOST;
#else
constexpr int FirstHost = SPI2_HOST;
#endif

struct
{
    spi_device_handle_t device;
    spi_dev_t* spi;
    int chipSelectPin, dataCommandPin;
    Pin dataCommand;

    // Whether the driver has a transfer that must be ended, and whether it has set the peripheral up for DMA since
    // the FIFO was last used.
    bool driverIsSending, setUpForDma;
    bool failed;
} link;

// It names no user, so the firmware's callback ignores it.
spi_transaction_t transaction;

// The driver's interrupt starts its queued transfers only while the transfer-done flag is set. So that flag is never
// cleared here, and the bit that starts a transfer tells when it is over.
NFLCM_INLINE void awaitLastBit(spi_dev_t* spi)
{
    while (spi_ll_get_running_cmd(spi) != 0)
    {
    }
}

void endDriverTransfer()
{
    if (!link.driverIsSending) return;
    link.driverIsSending = false;
    if (spi_device_polling_end(link.device, portMAX_DELAY) != ESP_OK) link.failed = true;
}

// Undoes whatever the last transaction of any device has set. The driver sets all of it anew for its next one.
void setUpForFifo()
{
    endDriverTransfer();
    spi_dev_t* const spi = link.spi;
#if defined(CONFIG_IDF_TARGET_ESP32) || defined(CONFIG_IDF_TARGET_ESP32S2)
    // These chips have no switch for DMA: they send from it for as long as its link is set.
    spi->dma_out_link.val = 0;
#endif
    spi_ll_dma_tx_enable(spi, false);
    spi_ll_dma_rx_enable(spi, false);
    spi_ll_cpu_tx_fifo_reset(spi);
    spi_ll_master_set_line_mode(spi, {1, 1, 1});
    spi_ll_set_command_bitlen(spi, 0);
    spi_ll_set_addr_bitlen(spi, 0);
    spi_ll_set_dummy(spi, 0);
    spi_ll_enable_mosi(spi, 1);
    spi_ll_enable_miso(spi, 0);
    link.setUpForDma = false;
}

NFLCM_INLINE volatile uint32_t* fifoOf(spi_dev_t* spi)
{
    return reinterpret_cast<volatile uint32_t*>(spi->data_buf);
}

void startFifo(spi_dev_t* spi, int count)
{
    const size_t bits = 8 * static_cast<size_t>(count);
    spi_ll_set_mosi_bitlen(spi, bits);
#if defined(CONFIG_IDF_TARGET_ESP32) || defined(CONFIG_IDF_TARGET_ESP32S2)
    // These chips have a length for each direction. In full duplex, ESP-IDF keeps them equal even if it reads nothing.
    spi_ll_set_miso_bitlen(spi, bits);
#endif
    spi_ll_apply_config(spi);
    spi_ll_user_start(spi);
}

// The buffers are aligned and a whole number of words long, so the last word can be read whole.
void sendThroughFifo(const uint8_t* buffer, int count)
{
    using Word [[gnu::may_alias]] = uint32_t;
    const auto* words = static_cast<const Word*>(static_cast<const void*>(buffer));
    spi_dev_t* const spi = link.spi;
    if (link.setUpForDma) setUpForFifo();
    for (; count > 0; count -= FifoBytes)
    {
        const int piece = lesser(count, FifoBytes);
        const Word* const end = words + (piece + 3) / 4;
        volatile uint32_t* fifo = fifoOf(spi);
        awaitLastBit(spi);
        link.dataCommand.raise();
        while (words != end) *fifo++ = *words++;
        startFifo(spi, piece);
    }
}

void sendThroughDriver(const uint8_t* buffer, int count)
{
    endDriverTransfer();
    if (link.failed) return;
    transaction = {};
    transaction.length = 8 * static_cast<size_t>(count);
    transaction.tx_buffer = buffer;
    awaitLastBit(link.spi);
    link.dataCommand.raise();
    link.setUpForDma = true;
    link.driverIsSending = spi_device_polling_start(link.device, &transaction, portMAX_DELAY) == ESP_OK;
    link.failed = !link.driverIsSending;
}

} // namespace

bool beginSpi(int bus, int chipSelectPin, int dataCommandPin)
{
    SpiSlot slot{};
    if (!findSpi(bus, chipSelectPin, slot)) return false;
    auto* const device = slot.driverHandle<spi_device_handle_t>();

    // A very slow device's transfer runs on behind other managed threads.
    nanoSPI_Wait_Busy(slot.handle());
    if (spi_device_acquire_bus(device, portMAX_DELAY) != ESP_OK) return false;
    spi_dev_t* const spi = SPI_LL_GET_HW(FirstHost + slot.bus);
    link = {device, spi, chipSelectPin, dataCommandPin, Pin::of(dataCommandPin), false, true, false};
    setUpForFifo();

    // After a device with another mode, this moves the clock line, which the panel must not see.
    spi_ll_apply_config(spi);
    Pin::of(chipSelectPin).lower();
    return true;
}

void sendCommand(uint8_t code, uint32_t parameters, int count)
{
    spi_dev_t* const spi = link.spi;
    const Pin dataCommand = link.dataCommand;
    if (link.setUpForDma) setUpForFifo();
    if (link.failed) return;
    awaitLastBit(spi);
    dataCommand.lower();
    *fifoOf(spi) = code;
    startFifo(spi, 1);
    if (count == 0) return;

    const uint32_t firstByteLowest = __builtin_bswap32(parameters);
    awaitLastBit(spi);
    dataCommand.raise();
    *fifoOf(spi) = firstByteLowest;
    startFifo(spi, count);
}

void sendBuffer(uint8_t* buffer, int count)
{
    if (count > MostWithoutDma)
    {
        sendThroughDriver(buffer, count);
    }
    else if (!link.failed)
    {
        sendThroughFifo(buffer, count);
    }

    Watchdog_Reset();
    if (NFLCM_SPI_OVERLAP == 0) endDriverTransfer();
}

bool wantsData()
{
    return spi_ll_get_running_cmd(link.spi) == 0;
}

bool endSpi()
{
    endDriverTransfer();
    awaitLastBit(link.spi);
    setPin(link.chipSelectPin, true);
    setPin(link.dataCommandPin, true);
    spi_device_release_bus(link.device);
    return !link.failed;
}

} // namespace nflcm::hal

#endif
