#include "memory_target.h"

namespace nflcm
{

MemoryTarget::MemoryTarget(const FrameBuffer& frame, int addressMode, const Rect& bounds, Rect& touched)
    : stepX(1), stepY(frame.stride / 2), frame_(frame), touched_(touched), pixels_(asPixels(frame.pixels)),
      addressMode_(addressMode), origin_(-bounds.left - bounds.top * stepY)
{
    if ((addressMode & FlipColumns) != 0)
    {
        origin_ += frame.width - 1;
        stepX = -1;
    }

    if ((addressMode & FlipRows) != 0)
    {
        origin_ += (frame.height - 1) * stepY;
        stepY = -stepY;
    }

    if (swapsAxes(addressMode))
    {
        const int alongRow = stepX;
        stepX = stepY;
        stepY = alongRow;
    }
}

void MemoryTarget::begin(const Rect& area)
{
    open_ = area;
    x_ = area.left;
    y_ = area.top;
}

void MemoryTarget::write(const uint8_t* pixels, int count)
{
    put(pixels, 2, count);
}

void MemoryTarget::repeat(uint16_t color, int count)
{
    const uint8_t pixel[] = {static_cast<uint8_t>(color >> 8), static_cast<uint8_t>(color)};
    put(pixel, 0, count);
}

void MemoryTarget::fill(const Rect& area, uint16_t color)
{
    if (stepX == 1)
    {
        fillRows(at(area.left, area.top), area.width(), area.height(), stepY, swapped(color));
    }
    else
    {
        // Along the frame's own rows, whichever way the drawing is turned.
        const Rect in = toFrame(area);
        const int step = frame_.stride / 2;
        fillRows(pixels_ + in.top * step + in.left, in.width(), in.height(), step, swapped(color));
    }

    changed(area);
}

void MemoryTarget::writeRows(const Rect& area, const uint8_t* pixels, int stride)
{
    if (stepX != 1) return Target::writeRows(area, pixels, stride);
    Pixel* to = at(area.left, area.top);
    const int rowBytes = 2 * area.width();
    const int height = area.height();
    const int step = stepY;
    for (int row = 0; row < height; row++) copyBytes(asBytes(to + row * step), pixels + row * stride, rowBytes);
    changed(area);
}

Rect MemoryTarget::toFrame(const Rect& area) const
{
    const int lastX = frame_.width - 1;
    const int lastY = frame_.height - 1;
    Rect in{area.left, area.top, area.right, area.bottom};
    if (swapsAxes(addressMode_)) in = {in.top, in.left, in.bottom, in.right};
    if ((addressMode_ & FlipColumns) != 0) in = {lastX - in.right, in.top, lastX - in.left, in.bottom};
    if ((addressMode_ & FlipRows) != 0) in = {in.left, lastY - in.bottom, in.right, lastY - in.top};
    return in;
}

void MemoryTarget::changed(const Rect& area)
{
    touched_.include(area);
    if (!isWatched()) return;
    reported_ = true;
    frame_.changed(toFrame(area));
}

void MemoryTarget::put(const uint8_t* pixels, int step, int count)
{
    while (count > 0)
    {
        const int piece = lesser(count, open_.right + 1 - x_);
        Pixel* first = at(x_, y_);
        for (int i = 0; i < piece; i++, pixels += step) first[i * stepX] = pixelAt(pixels);
        count -= piece;
        x_ += piece;
        if (x_ <= open_.right) return;
        x_ = open_.left;
        if (++y_ > open_.bottom) changed(open_);
    }
}

} // namespace nflcm
