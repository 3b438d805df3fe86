#pragma once

#include "nflcm/hal.h"
#include "panel_target.h"

namespace nflcm
{

// Fills one of the HAL's buffers while the other is on the wire.
class SpiStream
{
public:
    // The bytes that fit at next(), after sending the buffer if it is full.
    int room();

    uint8_t* next() const
    {
        return buffer_ + used_;
    }

    void advance(int count)
    {
        used_ += count;
    }

    // Sends what has gathered, if anything.
    void flush()
    {
        if (used_ > 0) send();
    }

    // The same, but only if the wire would otherwise stand idle.
    void offer();

    // Sends a number of bytes by going through the first ones at next() again and again. Nothing may have gathered.
    void sendRepeatedly(int prepared, int total);

private:
    void send();
    void changeBuffer();

    uint8_t* buffer_ = hal::buffers[0];
    int used_ = 0;
};

// 4-line SPI. D/C can change only between transfers, so a command and its parameters are one each.
class Spi4Target final : public PanelTarget
{
public:
    explicit Spi4Target(State& state) : PanelTarget(state)
    {
    }

    void command(uint8_t code, const uint8_t* parameters, int count) override;
    void pixelBytes(const uint8_t* bytes, int count) override;
    void repeat(uint16_t color, int count) override;
    void fill(const Rect& area, uint16_t color) override;
    void flush();

private:
    void range(uint8_t code, uint32_t firstAndLast) override;

    SpiStream stream_;
};

// 3-line SPI. D/C travels with each byte, so the windows and pixels of a whole call share transfers. Chip select rises
// after the last, which makes the controller drop the up to seven bits that fill its last byte.
class Spi3Target final : public PanelTarget
{
public:
    explicit Spi3Target(State& state) : PanelTarget(state)
    {
    }

    void command(uint8_t code, const uint8_t* parameters, int count) override;
    void pixelBytes(const uint8_t* bytes, int count) override;
    void repeat(uint16_t color, int count) override;

    // Ends the call: nothing can follow an incomplete group.
    void flush();

private:
    void put(uint8_t byte, bool isData);
    void pack(const uint8_t* eight, unsigned isData, int length);

    SpiStream stream_;

    // The words that wait for their group of eight to fill.
    uint8_t group_[8] = {};
    int count_ = 0;
    unsigned isData_ = 0;
};

} // namespace nflcm
