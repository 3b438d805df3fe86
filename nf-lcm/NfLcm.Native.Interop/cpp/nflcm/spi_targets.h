#pragma once

#include "hal.h"
#include "panel_target.h"

namespace nflcm
{

// Fills one buffer while the other is on the wire. After a failed transfer it sends nothing more.
class SpiStream
{
public:
    SpiStream(uint32_t device, int chipSelectPin) : device_(device), chipSelectPin_(chipSelectPin)
    {
    }

    // The bytes that fit at next(), after sending the buffer if it is full.
    int room();

    uint8_t* next() const
    {
        return hal::buffers[current_] + used_;
    }

    void advance(int count)
    {
        used_ += count;
    }

    // Sends what is left, and waits until all of it is out.
    void drain();

    bool failed = false;

private:
    void send(bool mayOverlap);

    uint32_t device_;
    int chipSelectPin_;
    int current_ = 0, used_ = 0;
    bool inFlight_ = false;
};

// 4-line SPI. D/C can change only between transfers, so a command and its parameters are one each.
class Spi4Target final : public PanelTarget
{
public:
    Spi4Target(State& state, uint32_t device) : PanelTarget(state), stream_(device, state.chipSelectPin)
    {
    }

    void command(uint8_t code, const uint8_t* parameters, int count) override;
    void pixelBytes(const uint8_t* bytes, int count) override;
    void repeat(uint16_t color, int count) override;

    // Whether everything was sent.
    bool finish();

private:
    SpiStream stream_;
};

// 3-line SPI. D/C travels with each byte, so the windows and pixels of a whole call share transfers. Chip select rises
// after each, which makes the controller drop the up to seven bits that fill the last byte.
class Spi3Target final : public PanelTarget
{
public:
    Spi3Target(State& state, uint32_t device) : PanelTarget(state), stream_(device, state.chipSelectPin)
    {
    }

    void command(uint8_t code, const uint8_t* parameters, int count) override;
    void pixelBytes(const uint8_t* bytes, int count) override;
    void repeat(uint16_t color, int count) override;
    bool finish();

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
