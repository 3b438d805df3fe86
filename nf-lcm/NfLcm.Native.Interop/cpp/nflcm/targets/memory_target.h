#pragma once

#include "nflcm/frame_buffer.h"
#include "nflcm/pixels/pixels.h"
#include "target.h"

namespace nflcm
{

// Pixels in memory, turned and mirrored as MADCTL would: a canvas's array, or a frame buffer.
class MemoryTarget final : public Target
{
public:
    // The frame holds the bounds of the drawing. Touched grows around what is drawn. All must outlive the target.
    MemoryTarget(const FrameBuffer& frame, int addressMode, const Rect& bounds, Rect& touched);

    void begin(const Rect& area) override;
    void write(const uint8_t* pixels, int count) override;
    void repeat(uint16_t color, int count) override;
    void fill(const Rect& area, uint16_t color) override;
    void writeRows(const Rect& area, const uint8_t* pixels, int stride) override;

    // For plotting straight into memory. Call changed afterwards.
    Pixel* at(int x, int y) const
    {
        return pixels_ + (origin_ + x * stepX + y * stepY);
    }

    void changed(const Rect& area);

    // Whether each changed pixel costs more work, so that a rectangle should hold few others.
    bool isWatched() const
    {
        return frame_.changed != nullptr;
    }

    // Returns false if the frame buffer's owner could not show the changes.
    bool finish() const
    {
        return !reported_ || frame_.finished == nullptr || frame_.finished();
    }

    bool liesIn(Bytes array) const
    {
        return array.data == frame_.pixels;
    }

    static bool swapsAxes(int addressMode)
    {
        return (addressMode & SwapAxes) != 0;
    }

    // In pixels: the steps right and down.
    int stepX, stepY;

private:
    static constexpr int FlipRows = 0x80, FlipColumns = 0x40, SwapAxes = 0x20;

    // Where a rectangle of the drawing lies in the frame.
    Rect toFrame(const Rect& area) const;

    // Goes on through the open rectangle, with pixels that lie step bytes apart.
    void put(const uint8_t* pixels, int step, int count);

    const FrameBuffer& frame_;
    Rect& touched_;
    Pixel* pixels_;
    int addressMode_;

    // The index at which the drawing's corner would lie.
    int origin_;
    bool reported_ = false;

    // The open rectangle, and the next pixel in it.
    Rect open_;
    int x_, y_;
};

} // namespace nflcm
