// Lines, and the outlines that consist of them.
#include "nflcm/calls.h"
#include "points.h"
#include "shapes.h"

namespace nflcm
{

Status line(const Invocation& call, int x0, int y0, int x1, int y1, int thickness, uint16_t color)
{
    if (!areSmall(x0, y0, x1, y1, thickness) || thickness < 1) return StatusDeclined;
    if (thickness == 1) drawThinLine(call, x0, y0, x1, y1, color);
    if (thickness > 1) drawThickLine(call, x0, y0, x1, y1, thickness, color);
    return StatusOk;
}

Status polyline(const Invocation& call, Ints values, int length, bool closed, int thickness, uint16_t color)
{
    if (!Points::lieIn(values, 0, length)) return StatusBadArgument;
    const Points points{values.data, length / 2};
    if (!points.areSmall() || !areSmall(thickness) || thickness < 1) return StatusDeclined;

    const int last = points.count - 1;
    for (int i = closed ? 0 : 1; i <= last; i++)
    {
        keepAlive(i);
        const Point& from = points[i == 0 ? last : i - 1];
        const Point& to = points[i];
        line(call, from.x, from.y, to.x, to.y, thickness, color);

        // A disc fills the notch between two thick lines.
        const int radius = (thickness - 1) / 2;
        if (radius > 0 && i > 0 && i < last) ellipse(call, to.x, to.y, radius, radius, true, color);
    }

    return StatusOk;
}

} // namespace nflcm
