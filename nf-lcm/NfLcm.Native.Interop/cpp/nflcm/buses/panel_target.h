#pragma once

#include "nflcm/state.h"
#include "nflcm/targets/target.h"

namespace nflcm
{

// A MIPI DCS controller behind a bus. Between calls D/C rests high and no transfer is in flight.
class PanelTarget : public Target
{
public:
    void begin(const Rect& area) final;

    void write(const uint8_t* pixels, int count) final
    {
        pixelBytes(pixels, 2 * count);
    }

    virtual void command(uint8_t code, const uint8_t* parameters, int count) = 0;

    // An odd count ends a block of 18-bit pixels.
    virtual void pixelBytes(const uint8_t* bytes, int count) = 0;

protected:
    static constexpr uint8_t SetColumns = 0x2A, SetRows = 0x2B, WriteMemory = 0x2C;

    explicit PanelTarget(State& state) : state_(state)
    {
    }

    ~PanelTarget() = default;

    // Sends those of a rectangle's two ranges that the controller does not hold already.
    void setWindow(const Rect& area);

    // Sends a command with two 16-bit parameters.
    virtual void range(uint8_t code, uint32_t firstAndLast);

private:
    State& state_;
};

} // namespace nflcm
