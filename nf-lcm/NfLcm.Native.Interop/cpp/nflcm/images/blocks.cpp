// Rectangles and blocks of pixels.
#include "nflcm/calls.h"
#include "nflcm/invocation.h"

namespace nflcm
{
namespace
{

// What shows of a block of pixels in a managed array.
struct Block
{
    Block(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int givenStride)
        : area(sized(x, y, width, height)), stride(givenStride), isSound(pixels.data != nullptr)
    {
        if (!isSound || area.isEmpty()) return;
        isSound = liesIn(pixels, offset, width, height);
        if (!isSound || !area.clipTo(call.clip)) return;
        first = pixels.data + offset + (area.top - y) * stride + 2 * (area.left - x);
    }

    bool liesIn(Bytes pixels, int offset, int width, int height)
    {
        if (width > pixels.length / 2) return false;
        const int rowBytes = 2 * width;
        if (stride == 0) stride = rowBytes;
        if (stride < rowBytes || !pixels.holds(offset, rowBytes)) return false;
        return height - 1 <= (pixels.length - offset - rowBytes) / stride;
    }

    const uint8_t* row(int y) const
    {
        return first + (y - area.top) * stride;
    }

    Rect area;
    int stride;

    // Whether the array holds the whole block, as managed code demands.
    bool isSound;

    // Null if nothing is to be drawn.
    const uint8_t* first = nullptr;
};

// Each stretch between key pixels is a block of its own.
void writeAroundKey(Target& target, const Block& block, uint16_t key)
{
    const int left = block.area.left;
    const int width = block.area.width();
    for (int y = block.area.top; y <= block.area.bottom; y++)
    {
        const uint8_t* row = block.row(y);
        for (int start = 0, at = 0; at <= width; at++)
        {
            if (at < width && readColor(row + 2 * at) != key) continue;
            if (at > start) target.writeRows({left + start, y, left + at - 1, y}, row + 2 * start, 0);
            start = at + 1;
        }
    }
}

void blendRows(MemoryTarget& memory, const Block& block, int alpha)
{
    const Rect& area = block.area;
    for (int y = area.top; y <= area.bottom; y++)
    {
        const uint8_t* from = block.row(y);
        for (int x = area.left; x <= area.right; x++, from += 2)
        {
            Pixel& pixel = *memory.at(x, y);
            pixel = swapped(blend(swapped(pixel), readColor(from), alpha));
        }
    }

    memory.changed(area);
}

// Moves the pixels of an area to the part of it that they land in. Each is read before another lands on it.
void movePixels(MemoryTarget& memory, const Rect& to, int dx, int dy)
{
    const int distance = dx * memory.stepX + dy * memory.stepY;
    const int step = dx > 0 ? -memory.stepX : memory.stepX;
    for (int row = 0; row < to.height(); row++)
    {
        Pixel* first = memory.at(dx > 0 ? to.right : to.left, dy > 0 ? to.bottom - row : to.top + row);
        const Pixel* source = first - distance;
        for (int at = 0, end = to.width() * step; at != end; at += step) first[at] = source[at];
    }

    memory.changed(to);
}

} // namespace

Status rectangle(const Invocation& call, int x, int y, int width, int height, uint16_t color)
{
    call.fill(sized(x, y, width, height), color);
    return StatusOk;
}

Status blit(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int stride)
{
    // A canvas's own pixels may overlap where they go.
    if (call.memory != nullptr && call.memory->liesIn(pixels)) return StatusDeclined;
    const Block block(call, x, y, width, height, pixels, offset, stride);
    if (!block.isSound) return StatusDeclined;
    if (block.first != nullptr) call.target.writeRows(block.area, block.first, block.stride);
    return StatusOk;
}

Status blitKeyed(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int stride,
                 uint16_t key)
{
    const Block block(call, x, y, width, height, pixels, offset, stride);
    if (!block.isSound) return StatusBadArgument;
    if (block.first != nullptr) writeAroundKey(call.target, block, key);
    return StatusOk;
}

Status blitBlended(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int stride,
                   int alpha)
{
    if (call.memory == nullptr || !within(alpha, 0, 255)) return StatusBadArgument;
    const Block block(call, x, y, width, height, pixels, offset, stride);
    if (!block.isSound) return StatusBadArgument;
    if (block.first != nullptr) blendRows(*call.memory, block, alpha);
    return StatusOk;
}

Status shift(const Invocation& call, int dx, int dy, uint16_t fill)
{
    if (call.memory == nullptr) return StatusBadArgument;
    if (!areSmall(dx, dy)) return StatusDeclined;
    const Rect& clip = call.clip;
    if (clip.isEmpty()) return StatusOk;
    Rect moved{clip.left + dx, clip.top + dy, clip.right + dx, clip.bottom + dy};
    if (!moved.clipTo(clip))
    {
        call.fill(clip, fill);
        return StatusOk;
    }

    movePixels(*call.memory, moved, dx, dy);
    call.fillAround(clip, moved, fill);
    return StatusOk;
}

} // namespace nflcm
