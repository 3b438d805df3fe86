// Gradients, as one rectangle for each colour.
#include "nflcm/calls.h"
#include "nflcm/invocation.h"

namespace nflcm
{
namespace
{

[[gnu::noinline]] uint16_t colorAt(int done, int steps, int first, int last)
{
    // Each channel is mixed where it lies. Adding half of its lowest bit rounds it.
    static constexpr int Channels[] = {0xF800, 0x07E0, 0x001F};
    int color = 0;
    for (const int channel : Channels)
    {
        const int lowestBit = channel & -channel;
        const int sum = (first & channel) * (steps - done) + (last & channel) * done;
        color |= ((sum + steps / 2 * lowestBit) / steps) & channel;
    }

    return static_cast<uint16_t>(color);
}

} // namespace

Status gradient(const Invocation& call, int x, int y, int width, int height, uint16_t first, uint16_t last,
                bool vertical)
{
    if (!areSmall(x, y, width, height)) return StatusDeclined;
    Rect stripe = sized(x, y, width, height);
    if (!stripe.clipTo(call.clip)) return StatusOk;

    const int origin = vertical ? y : x;
    const int steps = greater(1, (vertical ? height : width) - 1);
    int& start = vertical ? stripe.top : stripe.left;
    int& end = vertical ? stripe.bottom : stripe.right;
    const int limit = end;
    uint16_t color = colorAt(start - origin, steps, first, last);
    for (end = start; end < limit; end++)
    {
        const uint16_t next = colorAt(end + 1 - origin, steps, first, last);
        if (next == color) continue;
        call.target.fill(stripe, color);
        start = end + 1;
        color = next;
    }

    call.target.fill(stripe, color);
    return StatusOk;
}

} // namespace nflcm
