#include "parallel_target.h"

#include "nflcm/hal.h"

namespace nflcm
{
namespace
{

// An ST7789's shortest WR pulse, which also covers its set-up and hold times; and a cycle that no wiring needs.
constexpr int ShortestPulse = 15, LongestCycle = 1000000;

} // namespace

bool ParallelTarget::isSound(const State& state)
{
    const int pins = state.kind == KindParallel16 ? 16 : 8;
    for (int i = 0; i < pins; i++)
    {
        if (!hal::isPin(state.dataPins[i])) return false;
    }

    return hal::isPin(state.writePin) && hal::isPin(state.dataCommandPin) && within(state.level, 0, (1 << pins) - 1) &&
           within(state.writeCycle, 0, LongestCycle);
}

ParallelTarget::ParallelTarget(State& state) : PanelTarget(state), wide_(state.kind == KindParallel16)
{
    hal::beginParallel(state, wide_ ? 16 : 8, greater((state.writeCycle + 1) / 2, ShortestPulse));
}

void ParallelTarget::command(uint8_t code, const uint8_t* parameters, int count)
{
    hal::strobeCommand(code);
    hal::strobeBytes(parameters, count);
}

void ParallelTarget::pixelBytes(const uint8_t* bytes, int count)
{
    if (!wide_)
    {
        hal::strobeBytes(bytes, count);
        return;
    }

    hal::strobeWords(bytes, count / 2);
    if (count % 2 != 0) hal::strobeAlternately(bytes[count - 1] << 8, 0, 1);
}

void ParallelTarget::repeat(uint16_t color, int count)
{
    if (wide_)
    {
        hal::strobeAlternately(color, color, count);
        return;
    }

    hal::strobeAlternately(color >> 8, color & 0xFF, 2 * count);
}

} // namespace nflcm
