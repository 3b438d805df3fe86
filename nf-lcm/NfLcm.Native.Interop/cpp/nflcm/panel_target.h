#pragma once

#include "state.h"
#include "target.h"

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
    explicit PanelTarget(State& state) : state_(state)
    {
    }

    ~PanelTarget() = default;

    State& state_;

private:
    void range(uint8_t code, int firstAndLast);
};

} // namespace nflcm
