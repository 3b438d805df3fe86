#include "invocation.h"

#include "calls.h"
#include "nflcm/buses/panel.h"

namespace nflcm
{
namespace
{

const FrameBuffer* attached = nullptr;

// A call that waits for its target.
struct Pending
{
    Rect clip;
    Job job;
    void* context;

    // What the job returned.
    mutable Status status;
};

Status runOnMemory(State& state, const FrameBuffer& frame, int addressMode, const Pending& pending)
{
    MemoryTarget target(frame, addressMode, state.bounds, state.touched);
    pending.status = pending.job({target, &target, pending.clip}, pending.context);
    return target.finish() ? StatusOk : StatusTransferFailed;
}

Status runOnCanvas(State& state, Bytes memory, const Pending& pending)
{
    const int width = state.bounds.width();
    const int height = state.bounds.height();
    if (memory.length < 2 * width * height || !isPixelAligned(memory.data)) return StatusBadArgument;
    return runOnMemory(state, {memory.data, width, height, 2 * width, nullptr, nullptr}, 0, pending);
}

Status runOnFrameBuffer(State& state, const Pending& pending)
{
    if (attached == nullptr) return StatusTransferFailed;
    const bool turned = MemoryTarget::swapsAxes(state.addressMode);
    const Rect& bounds = state.bounds;
    const bool fits = bounds.left == 0 && bounds.right < (turned ? attached->height : attached->width) &&
                      bounds.top == 0 && bounds.bottom < (turned ? attached->width : attached->height);
    return fits ? runOnMemory(state, *attached, state.addressMode, pending) : StatusBadArgument;
}

void drawOnPanel(PanelTarget& panel, const void* context)
{
    const auto& pending = *static_cast<const Pending*>(context);
    pending.status = pending.job({panel, nullptr, pending.clip}, pending.context);
}

Status runOnTarget(State& state, Bytes memory, const Pending& pending)
{
    if (state.bounds.isEmpty() || !Rect{0, 0, MaxSide - 1, MaxSide - 1}.contains(state.bounds))
        return StatusBadArgument;
    if (state.kind == KindCanvas) return runOnCanvas(state, memory, pending);
    if (state.kind == KindFrameBuffer) return runOnFrameBuffer(state, pending);
    return runOnPanel(state, drawOnPanel, &pending);
}

// The last of size pixels from first on, or the greatest int.
int lastOf(int first, int size)
{
    return first > INT32_MAX - (size - 1) ? INT32_MAX : first + (size - 1);
}

} // namespace

int version()
{
    return LayoutVersion;
}

void attachFrameBuffer(const FrameBuffer* frame)
{
    attached = frame;
}

bool Rect::clipTo(const Rect& other)
{
    left = greater(left, other.left);
    top = greater(top, other.top);
    right = lesser(right, other.right);
    bottom = lesser(bottom, other.bottom);
    return !isEmpty();
}

Rect around(int x0, int y0, int x1, int y1)
{
    return {lesser(x0, x1), lesser(y0, y1), greater(x0, x1), greater(y0, y1)};
}

Rect sized(int x, int y, int width, int height)
{
    if (width <= 0 || height <= 0) return Nowhere;
    return {x, y, lastOf(x, width), lastOf(y, height)};
}

void Invocation::fill(const Rect& box, uint16_t color) const
{
    Rect area{box.left, box.top, box.right, box.bottom};
    if (area.clipTo(clip)) target.fill(area, color);
}

void Invocation::fillAround(const Rect& outer, const Rect& inner, uint16_t color) const
{
    const Rect sides[] = {
        {outer.left, outer.top, outer.right, inner.top - 1},
        {outer.left, inner.bottom + 1, outer.right, outer.bottom},
        {outer.left, inner.top, inner.left - 1, inner.bottom},
        {inner.right + 1, inner.top, outer.right, inner.bottom},
    };
    for (const Rect& side : sides) fill(side, color);
}

Status run(Ints values, Bytes memory, Job job, void* context)
{
    State* state = stateIn(values);
    if (state == nullptr) return StatusBadArgument;
    const Pending pending{state->clip.clippedTo(state->bounds), job, context, StatusOk};
    Status status = runOnTarget(*state, memory, pending);
    if (status == StatusOk) status = pending.status;
    if (status != StatusOk) state->refusal = status;
    return status;
}

} // namespace nflcm
