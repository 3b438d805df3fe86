// Circles, ellipses and rounded rectangles: four quarters of an ellipse, with straight sides between them.
#include "nflcm/calls.h"

namespace nflcm
{
namespace
{

// Up to this radius, the doubles of managed code decide every pixel of an ellipse as whole numbers do.
constexpr int LargestEllipse = 2047;

// The pixels whose centres lie within the radii plus a half.
class Quarter
{
public:
    Quarter(int radiusX, int radiusY) : limit_(radiusX == 1 ? 1 : radiusX * radiusX + radiusX)
    {
        if (radiusX == radiusY) return;
        weightX_ = (2 * radiusY + 1) * (2 * radiusY + 1);
        weightY_ = (2 * radiusX + 1) * (2 * radiusX + 1);
        limit_ = (int64_t{weightX_} * weightY_) >> 2;
    }

    [[gnu::noinline]] bool holds(int x, int y) const
    {
        return int64_t{x * x} * weightX_ + int64_t{y * y} * weightY_ <= limit_;
    }

private:
    int weightX_ = 1, weightY_ = 1;
    int64_t limit_;
};

// One axis of a shape: its two centres, and the least and greatest distance from them that can show.
struct Axis
{
    int low, high, near, far;

    Axis(int lowCentre, int highCentre, int min, int max)
        : low(lowCentre), high(highCentre), near(greater(0, greater(low - max, min - high))),
          far(greater(near, greater(low - min, max - high)))
    {
    }
};

// Fills a part, counted out from the centres, in all four corners. Mirror images that touch are one run.
// Going round, each run shares an axis with the one before, which a panel then is not sent again.
void fillCorners(const Invocation& call, const Axis& across, const Axis& down, const Rect& part, uint16_t color)
{
    const bool joinsAcross = part.left == 0;
    const bool joinsDown = part.top == 0;
    Rect run{across.low - part.right, down.low - part.bottom,
             joinsAcross ? across.high + part.right : across.low - part.left,
             joinsDown ? down.high + part.bottom : down.low - part.top};
    for (int sides = joinsAcross ? 1 : 2; sides > 0; sides--)
    {
        call.fill(run, color);
        if (!joinsDown)
        {
            run = {run.left, down.low + down.high - run.bottom, run.right, down.low + down.high - run.top};
            call.fill(run, color);
        }

        run.left = across.high + part.left;
        run.right = across.high + part.right;
    }
}

void walkRounded(const Invocation& call, const Rect& centres, int radiusX, int radiusY, bool filled, uint16_t color)
{
    if (!centres.grown(radiusX, radiusY).clipTo(call.clip)) return;
    const Quarter quarter(radiusX, radiusY);
    const Axis across(centres.left, centres.right, call.clip.left, call.clip.right);
    const Axis down(centres.top, centres.bottom, call.clip.top, call.clip.bottom);
    const auto narrowed = [&](int x, int y) {
        while (x >= across.near && !quarter.holds(x, y)) x--;
        return x;
    };

    // One step beyond the last column and row that show is as good as any more.
    int from = down.near;
    int outer = narrowed(lesser(across.far + 1, radiusX), from);
    while (outer >= across.near && from <= down.far)
    {
        // The rows from..to all reach out to the same column, and the row after them to next.
        int to = from;
        while (to <= down.far && quarter.holds(outer, to + 1)) to++;
        int next = narrowed(outer, to + 1);
        int inner = filled ? 0 : lesser(next + 1, outer);
        if (!filled && inner < outer && from < to)
        {
            // A column that turns into a row: leave the row for the next round.
            inner = next = outer;
            to--;
        }

        fillCorners(call, across, down, {inner, from, outer, to}, color);
        from = to + 1;
        outer = next;
    }
}

} // namespace

Status ellipse(const Invocation& call, int x, int y, int radiusX, int radiusY, bool filled, uint16_t color)
{
    const bool isExact = radiusX == radiusY || (radiusX | radiusY) <= LargestEllipse;
    if (!areSmall(x, y, radiusX, radiusY) || (radiusX | radiusY) < 0 || !isExact) return StatusDeclined;
    walkRounded(call, {x, y, x, y}, radiusX, radiusY, filled, color);
    return StatusOk;
}

Status roundedRectangle(const Invocation& call, int x, int y, int width, int height, int radius, bool filled,
                        uint16_t color)
{
    if (!areSmall(x, y, width, height)) return StatusDeclined;
    const int side = lesser(width, height);
    radius = lesser(radius, (side - 1) / 2);
    const Rect box{x, y, x + width - 1, y + height - 1};
    if (radius > 0)
    {
        walkRounded(call, box.grown(-radius, -radius), radius, radius, filled, color);
    }
    else if (filled || side < 3)
    {
        call.fill(box, color);
    }
    else
    {
        call.fillAround(box, box.grown(-1, -1), color);
    }

    return StatusOk;
}

} // namespace nflcm
