// An ESP32's SPI peripheral and GPIO banks under ESP-IDF's driver. It makes the demands of every series at once:
// the newer ones' switches for DMA and their update of the settings, and the classic chip's DMA link and read length.
#include <driver/spi_master.h>
#include <hal/spi_ll.h>
#include <soc/gpio_reg.h>
#include <soc/soc_caps.h>

#include <algorithm>
#include <utility>

#include "../board.h"

namespace
{

spi_dev_t registers;
int host;

// The firmware's note of each pin's level, by which it toggles them.
bool notedLevels[SOC_GPIO_PIN_COUNT];

struct
{
    bool acquired, polling, refused;
    int transfersUntilRefusal;
} driver;

struct Settings
{
    int dmaOut, dmaIn, dataLines, commandBits, addressBits, dummyBits, mosi, miso, dataBits, readBits;
} settings;
bool settingsApplied;

// Bytes are fetched as they are sent, so a buffer or a FIFO that is refilled too soon shows.
struct
{
    const uint8_t* next;
    int remaining, stepsLeft;
} transfer;

void step()
{
    if (transfer.remaining == 0 || --transfer.stepsLeft > 0) return;
    clockOut(*transfer.next++);
    transfer.remaining--;
    transfer.stepsLeft = board.stepsPerByte;
}

void requireIdle()
{
    require(driver.acquired, "the bus is taken");
    require(transfer.remaining == 0 && !driver.polling, "the peripheral is left alone until a transfer has ended");
}

void change(int& setting, int value)
{
    requireIdle();
    setting = value;
    settingsApplied = false;
}

} // namespace

int spi_device_acquire_bus(spi_device_handle_t /*device*/, int /*wait*/)
{
    require(!driver.acquired, "the bus is taken once");
    driver.acquired = true;

    // The driver writes the device's clock and mode, and leaves applying them to its next transfer.
    settingsApplied = false;
    return ESP_OK;
}

void spi_device_release_bus(spi_device_handle_t /*device*/)
{
    requireIdle();
    driver.acquired = false;
}

int spi_device_polling_start(spi_device_handle_t /*device*/, spi_transaction_t* transaction, int /*wait*/)
{
    requireIdle();
    if (--driver.transfersUntilRefusal == 0)
    {
        driver.refused = true;
        return ESP_FAIL;
    }

    const int bits = static_cast<int>(transaction->length);
    settings = {1, 0, 1, 0, 0, 0, 1, 0, bits, bits};
    registers.dma_out_link.val = 1;
    transfer = {static_cast<const uint8_t*>(transaction->tx_buffer), bits / 8, board.stepsPerByte};
    driver.polling = true;
    return ESP_OK;
}

int spi_device_polling_end(spi_device_handle_t /*device*/, int /*wait*/)
{
    require(driver.polling, "only a transfer that was started is ended");
    while (transfer.remaining > 0) step();
    driver.polling = false;
    return ESP_OK;
}

spi_dev_t* SPI_LL_GET_HW(int asked)
{
    require(asked == host, "the peripheral is the bus's");
    return &registers;
}

uint32_t spi_ll_get_running_cmd(spi_dev_t* /*hw*/)
{
    step();
    return transfer.remaining > 0 ? 1 : 0;
}

void spi_ll_apply_config(spi_dev_t* /*hw*/)
{
    requireIdle();
    settingsApplied = true;
}

void spi_ll_user_start(spi_dev_t* hw)
{
    requireIdle();
    require(settingsApplied, "the settings have been applied");
    require(settings.dmaOut == 0 && settings.dmaIn == 0 && hw->dma_out_link.val == 0, "DMA is off for the FIFO");
    require(settings.commandBits + settings.addressBits + settings.dummyBits == 0, "nothing comes before the data");
    require(settings.dataLines == 1 && settings.mosi == 1 && settings.miso == 0, "the data goes out on one line");
    require(nflcm::within(settings.dataBits, 8, 8 * sizeof hw->data_buf), "the data fits the FIFO");
    require(settings.readBits == settings.dataBits, "both directions have the same length");
    transfer = {reinterpret_cast<const uint8_t*>(hw->data_buf), settings.dataBits / 8, board.stepsPerByte};
}

void spi_ll_cpu_tx_fifo_reset(spi_dev_t* /*hw*/)
{
    requireIdle();
}

void spi_ll_dma_tx_enable(spi_dev_t* /*hw*/, bool enable)
{
    change(settings.dmaOut, enable);
}

void spi_ll_dma_rx_enable(spi_dev_t* /*hw*/, bool enable)
{
    change(settings.dmaIn, enable);
}

void spi_ll_master_set_line_mode(spi_dev_t* /*hw*/, spi_line_mode_t mode)
{
    change(settings.dataLines, mode.data_lines);
}

void spi_ll_set_command_bitlen(spi_dev_t* /*hw*/, int bits)
{
    change(settings.commandBits, bits);
}

void spi_ll_set_addr_bitlen(spi_dev_t* /*hw*/, int bits)
{
    change(settings.addressBits, bits);
}

void spi_ll_set_dummy(spi_dev_t* /*hw*/, int bits)
{
    change(settings.dummyBits, bits);
}

void spi_ll_enable_mosi(spi_dev_t* /*hw*/, int enable)
{
    change(settings.mosi, enable);
}

void spi_ll_enable_miso(spi_dev_t* /*hw*/, int enable)
{
    change(settings.miso, enable);
}

void spi_ll_set_mosi_bitlen(spi_dev_t* /*hw*/, size_t bits)
{
    change(settings.dataBits, static_cast<int>(bits));
}

void spi_ll_set_miso_bitlen(spi_dev_t* /*hw*/, size_t bits)
{
    change(settings.readBits, static_cast<int>(bits));
}

void REG_WRITE(uint32_t address, uint32_t value)
{
    const int chipSelect = board.wiring->chipSelectPin;
    const bool wasSelected = chipSelect < 0 || !board.levels[chipSelect];
    const bool isSecondBank = address == GPIO_OUT1_W1TS_REG || address == GPIO_OUT1_W1TC_REG;
    drivePins(isSecondBank ? 32 : 0, value, address == GPIO_OUT_W1TS_REG || address == GPIO_OUT1_W1TS_REG);
    const bool selects = !wasSelected && !board.levels[chipSelect];
    require(!selects || settingsApplied, "the clock's idle level changes before chip select falls");
}

void CPU_GPIO_SetPinState(GPIO_PIN pin, GpioPinValue value)
{
    notedLevels[pin] = value == GpioPinValue_High;
    drivePins(static_cast<int>(pin), 1, notedLevels[pin]);
}

void nanoSPI_Wait_Busy(uint32_t /*handle*/)
{
}

namespace chip
{

const int pinCount = SOC_GPIO_PIN_COUNT;

uintptr_t open(int bus)
{
    std::copy_n(board.levels, pinCount, notedLevels);
    host = SPI2_HOST + bus;
    return reinterpret_cast<uintptr_t>(&driver);
}

bool isShifting()
{
    return transfer.remaining > 0;
}

void checkOutput(int /*pin*/)
{
}

void refuseTransfer(int nth)
{
    driver.transfersUntilRefusal = nth;
}

bool checkReleased()
{
    require(!driver.acquired, "the bus is given back");
    require(std::equal(notedLevels, notedLevels + pinCount, board.levels), "the firmware knows each pin's level");
    return std::exchange(driver.refused, false);
}

// A quad read with a command, an address and dummy bits.
void serveAnotherDevice()
{
    settings = {1, 1, 4, 8, 24, 8, 0, 1, 4096, 4096};
    registers.dma_out_link.val = 1;
}

} // namespace chip
