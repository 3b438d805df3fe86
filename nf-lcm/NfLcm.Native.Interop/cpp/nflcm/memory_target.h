#pragma once

#include "frame_buffer.h"
#include "target.h"

namespace nflcm
{

// Pixels in memory, turned and mirrored as MADCTL would: a canvas's array, or a frame buffer.
class MemoryTarget final : public Target
{
public:
    // Drawing's row firstRow is the frame's first. The frame must outlive the target.
    MemoryTarget(const FrameBuffer& frame, int addressMode, int firstRow);

    void begin(const Rect& area) override;
    void write(const uint8_t* pixels, int count) override;
    void repeat(uint16_t color, int count) override;

    // Reads back count pixels of one row, high byte first.
    void read(uint8_t* pixels, int x, int y, int count) const;

    // Where a rectangle of the drawing lies in the frame.
    Rect toFrame(const Rect& area) const;

    // What can be drawn on, and the rectangle around what has been.
    Rect bounds;
    Rect touched{MaxSide, MaxSide, -1, -1};

private:
    uint8_t* pixelAt(int x, int y) const;

    // Takes up to count pixels from the open row, and returns where the first one lies.
    uint8_t* take(int& count);

    const FrameBuffer& frame_;
    int addressMode_;

    // In bytes: where the first pixel lies, and the steps right and down.
    int origin_, stepX_, stepY_;
    Rect open_{0, 0, -1, -1};
    int x_ = 0;
};

} // namespace nflcm
