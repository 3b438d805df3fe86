#pragma once

#include "panel_target.h"

namespace nflcm
{

// The 8080 parallel bus. Chip select stays low, and WR rests high.
class ParallelTarget final : public PanelTarget
{
public:
    // Whether the state's pins and write cycle can be used.
    static bool isSound(const State& state);

    explicit ParallelTarget(State& state);

    void command(uint8_t code, const uint8_t* parameters, int count) override;
    void pixelBytes(const uint8_t* bytes, int count) override;
    void repeat(uint16_t color, int count) override;

private:
    bool wide_;
};

} // namespace nflcm
