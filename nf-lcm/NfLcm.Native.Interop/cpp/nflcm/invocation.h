// What every drawing call goes through: it finds the target and the clip rectangle that a state describes.
#pragma once

#include "hal.h"
#include "nflcm/targets/memory_target.h"
#include "state.h"

namespace nflcm
{

struct Invocation
{
    Target& target;

    // The same object if it is memory, or null.
    MemoryTarget* memory;

    // It lies on the target, or is empty.
    const Rect& clip;

    // Fills what the clip rectangle leaves of a rectangle, which may be empty or anywhere.
    void fill(const Rect& box, uint16_t color) const;

    // Fills a rectangle but for another, which lies in it.
    void fillAround(const Rect& outer, const Rect& inner, uint16_t color) const;
};

// For the loops whose length the caller chooses. A bus feeds the watchdog as it sends, but memory sends nothing.
inline void keepAlive(int step)
{
    constexpr int Steps = 16;
    if ((step & (Steps - 1)) == Steps - 1) hal::feedWatchdog();
}

// Returns null if the array is not a state.
inline State* stateIn(Ints values)
{
    return values.length == StateLength ? reinterpret_cast<State*>(values.data) : nullptr;
}

// Draws, or says why not before it has touched anything.
using Job = Status (*)(const Invocation& call, void* context);

// Checks a state, opens its target, runs the job and sees that all is sent. Memory is a canvas's pixels.
// The state keeps any status but Ok.
Status run(Ints state, Bytes memory, Job job, void* context);

} // namespace nflcm
