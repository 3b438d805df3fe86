#pragma once

#include "panel_target.h"

namespace nflcm
{

// 8080 parallel over single pins, setting only those that change. Chip select stays low, and WR rests high.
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
    void strobe(int value);

    bool wide_;
    int halfCycle_;
    unsigned strobes_ = 0;
};

} // namespace nflcm
