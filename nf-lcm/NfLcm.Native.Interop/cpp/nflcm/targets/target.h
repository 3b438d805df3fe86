// Where pixels go: a panel behind a bus, or memory. All native drawing is written over this, once.
#pragma once

#include "nflcm/types.h"

namespace nflcm
{

// A target lives on the stack for one call.
class Target
{
public:
    // Opens a rectangle that lies on the target. Exactly its pixels must follow, row by row, in pieces of any size.
    virtual void begin(const Rect& area) = 0;

    virtual void write(const uint8_t* pixels, int count) = 0;

    virtual void repeat(uint16_t color, int count) = 0;

    // Fills a rectangle that lies on the target. Shapes consist of these, so it is the call to make fast.
    virtual void fill(const Rect& area, uint16_t color)
    {
        begin(area);
        repeat(color, area.width() * area.height());
    }

    // Copies rows that lie stride bytes apart into a rectangle that lies on the target.
    [[gnu::noinline]] virtual void writeRows(const Rect& area, const uint8_t* pixels, int stride)
    {
        const int width = area.width();
        const int height = area.height();
        begin(area);
        if (stride == 2 * width) return write(pixels, width * height);
        for (int row = 0; row < height; row++) write(pixels + row * stride, width);
    }

protected:
    ~Target() = default;
};

} // namespace nflcm
