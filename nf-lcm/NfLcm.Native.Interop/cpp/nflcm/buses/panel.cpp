#include "panel.h"

#include "nflcm/calls.h"
#include "nflcm/invocation.h"
#include "parallel_target.h"
#include "spi_targets.h"

namespace nflcm
{
namespace
{

template <class SpiTarget>
Status runOnSpi(State& state, int dataCommandPin, PanelJob job, const void* context)
{
    // The device is looked up for each call, so that one which managed code has closed is never used.
    if (!hal::beginSpi(state.spiBus, state.chipSelectPin, dataCommandPin)) return StatusTransferFailed;
    SpiTarget target(state);
    job(target, context);
    target.flush();
    return hal::endSpi() ? StatusOk : StatusTransferFailed;
}

Status runOnParallel(State& state, PanelJob job, const void* context)
{
    if (!ParallelTarget::isSound(state)) return StatusBadArgument;
    ParallelTarget target(state);
    job(target, context);
    state.level = hal::endParallel();
    return StatusOk;
}

struct Message
{
    int command;
    const uint8_t* bytes;
    int count;
};

void sendMessage(PanelTarget& panel, const void* context)
{
    const auto& message = *static_cast<const Message*>(context);
    if (message.command < 0) return panel.pixelBytes(message.bytes, message.count);
    panel.command(static_cast<uint8_t>(message.command), message.bytes, message.count);
}

} // namespace

Status runOnPanel(State& state, PanelJob job, const void* context)
{
    if (!within(state.offsetX, 0, MaxSide) || !within(state.offsetY, 0, MaxSide)) return StatusBadArgument;
    switch (state.kind)
    {
    case KindSpi4:
        if (!hal::isPin(state.dataCommandPin)) return StatusBadArgument;
        return runOnSpi<Spi4Target>(state, state.dataCommandPin, job, context);
    case KindSpi3:
        return runOnSpi<Spi3Target>(state, -1, job, context);
    case KindParallel8:
    case KindParallel16:
        return runOnParallel(state, job, context);
    default:
        return StatusBadArgument;
    }
}

Status send(Ints values, int command, Bytes data, int offset, int count)
{
    State* state = stateIn(values);
    if (state == nullptr || !within(command, -1, 255) || !data.holds(offset, count)) return StatusBadArgument;
    const Message message{command, data.data + offset, count};
    return runOnPanel(*state, sendMessage, &message);
}

} // namespace nflcm
