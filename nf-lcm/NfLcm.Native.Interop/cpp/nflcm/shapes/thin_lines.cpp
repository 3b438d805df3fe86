// Lines one pixel wide.
#include "points.h"
#include "shapes.h"

namespace nflcm
{
namespace
{

// What the clip rectangle leaves of a line, as Bresenham walks it: back from the far end of its long axis.
// Here x is the long axis, so a steep line has its axes swapped.
class Walk
{
public:
    // The line slants. The clip rectangle lies in the one around it, and is not empty.
    Walk(int x0, int y0, int x1, int y1, const Rect& clip) : length_(magnitude(x1 - x0)), rise_(magnitude(y1 - y0))
    {
        const int startX = greater(x0, x1);
        const int startY = x0 > x1 ? y0 : y1;
        stepY_ = y0 + y1 > 2 * startY ? 1 : -1;

        // After k steps the line has risen by (k * rise + length / 2) / length rows.
        int first = startX - clip.right;
        int last = startX - clip.left;
        const int entersAtRow = stepY_ > 0 ? clip.top - startY : startY - clip.bottom;
        const int leavesAtRow = entersAtRow + clip.height();
        if (entersAtRow > 0) first = greater(first, stepsTo(entersAtRow));
        if (leavesAtRow <= rise_) last = lesser(last, stepsTo(leavesAtRow) - 1);

        const int sum = first * rise_ + length_ / 2;
        error_ = sum % length_;
        firstX_ = startX - first;
        firstY_ = startY + stepY_ * (sum / length_);
        lastX_ = startX - last;
        lastY_ = startY + stepY_ * ((last * rise_ + length_ / 2) / length_);
    }

    bool isEmpty() const
    {
        return lastX_ > firstX_;
    }

    void fillRuns(Target& target, bool steep, uint16_t color) const
    {
        int y = firstY_;
        int error = error_;
        for (int x = firstX_, end = x; x >= lastX_; x--)
        {
            error += rise_;
            if (error < length_ && x > lastX_) continue;
            target.fill(steep ? Rect{y, x, y, end} : Rect{x, y, end, y}, color);
            error -= length_;
            y += stepY_;
            end = x - 1;
        }
    }

    void plot(MemoryTarget& memory, bool steep, uint16_t color) const
    {
        const Point first = steep ? Point{firstY_, firstX_} : Point{firstX_, firstY_};
        const Point last = steep ? Point{lastY_, lastX_} : Point{lastX_, lastY_};
        Pixel* pixel = memory.at(first.x, first.y);
        const int along = steep ? memory.stepY : memory.stepX;
        const int aside = stepY_ * (steep ? memory.stepX : memory.stepY);
        const Pixel ink = swapped(color);
        const int rise = rise_;
        const int length = length_;
        int error = error_ - length;
        *pixel = ink;
        for (int steps = firstX_ - lastX_; steps > 0; steps--)
        {
            pixel -= along;
            error += rise;
            if (error >= 0)
            {
                error -= length;
                pixel += aside;
            }

            *pixel = ink;
        }

        memory.changed(around(first.x, first.y, last.x, last.y));
    }

private:
    // The steps after which the line first is in a row.
    int stepsTo(int row) const
    {
        return (row * length_ - length_ / 2 - 1) / rise_ + 1;
    }

    int length_, rise_;
    int stepY_, error_;
    int firstX_, firstY_, lastX_, lastY_;
};

} // namespace

void drawThinLine(const Invocation& call, int x0, int y0, int x1, int y1, uint16_t color)
{
    Rect box = around(x0, y0, x1, y1);
    const bool steep = box.height() > box.width();
    if (!box.clipTo(call.clip)) return;
    if (x0 == x1 || y0 == y1)
    {
        call.target.fill(box, color);
        return;
    }

    const Walk walk =
        steep ? Walk(y0, x0, y1, x1, {box.top, box.left, box.bottom, box.right}) : Walk(x0, y0, x1, y1, box);
    if (walk.isEmpty()) return;

    // A frame buffer is told of each run, as the rectangle around a slanting line is mostly unchanged.
    if (call.memory != nullptr && !call.memory->isWatched()) return walk.plot(*call.memory, steep, color);
    walk.fillRuns(call.target, steep, color);
}

} // namespace nflcm
