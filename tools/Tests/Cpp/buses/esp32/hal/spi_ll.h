// Stands in for ESP-IDF's header of this name, with only what the buses use.
// It has no function that clears the transfer-done flag, as the driver needs that left set.
#pragma once

#include <stddef.h>
#include <stdint.h>

struct spi_dev_t
{
    struct
    {
        uint32_t val;
    } dma_out_link;
    uint32_t data_buf[16];
};

struct spi_line_mode_t
{
    uint8_t cmd_lines, addr_lines, data_lines;
};

spi_dev_t* SPI_LL_GET_HW(int host);
uint32_t spi_ll_get_running_cmd(spi_dev_t* hw);
void spi_ll_apply_config(spi_dev_t* hw);
void spi_ll_user_start(spi_dev_t* hw);
void spi_ll_cpu_tx_fifo_reset(spi_dev_t* hw);
void spi_ll_dma_tx_enable(spi_dev_t* hw, bool enable);
void spi_ll_dma_rx_enable(spi_dev_t* hw, bool enable);
void spi_ll_master_set_line_mode(spi_dev_t* hw, spi_line_mode_t mode);
void spi_ll_set_command_bitlen(spi_dev_t* hw, int bits);
void spi_ll_set_addr_bitlen(spi_dev_t* hw, int bits);
void spi_ll_set_dummy(spi_dev_t* hw, int bits);
void spi_ll_enable_mosi(spi_dev_t* hw, int enable);
void spi_ll_enable_miso(spi_dev_t* hw, int enable);
void spi_ll_set_mosi_bitlen(spi_dev_t* hw, size_t bits);
void spi_ll_set_miso_bitlen(spi_dev_t* hw, size_t bits);
