// Filled polygons and triangles: their outline, to the pixel, and what it encloses by the even-odd rule.
#include "nflcm/calls.h"
#include "points.h"
#include "spans.h"

namespace nflcm
{
namespace
{

// The pixels that an edge has in one row, as one number that sorts from left to right.
struct Crossing
{
    static int pack(int first, int after, bool goesOn)
    {
        return (first << 16) | (after << 1) | (goesOn ? 1 : 0);
    }

    explicit Crossing(int packed) : first(packed >> 16), after((packed & 0xFFFF) >> 1), goesOn((packed & 1) != 0)
    {
    }

    int first, after;

    // Whether the edge continues below the row, and so divides inside from outside.
    bool goesOn;
};

// The pixels are those of a thin line. Division rounds negative columns the wrong way, but they do not show.
int cross(const Point& upper, const Point& lower, int y, const Rect& clip)
{
    int first = lesser(upper.x, lower.x);
    int after = greater(upper.x, lower.x) + 1;
    const int rows = lower.y - upper.y;
    if (rows != 0)
    {
        const int run = lower.x - upper.x;
        const int width = magnitude(run);
        const int sum = lower.x * rows + (y - lower.y) * run;
        const int start = width >= rows ? sum + rows + width / 2 - width : sum + (run > 0 ? rows - 1 : rows) / 2;
        first = greater(first, start / rows);
        after = lesser(after, (start + greater(width, rows)) / rows);
    }

    const auto limited = [&](int x) { return lesser(greater(x, clip.left), clip.right + 1); };
    return Crossing::pack(limited(first), limited(after), y < lower.y);
}

// Returns how many edges meet the row.
int sortCrossings(const Points& points, int y, const Rect& clip, int* sorted)
{
    int count = 0;
    for (int i = 0, before = points.count - 1; i < points.count; before = i++)
    {
        keepAlive(i);
        const bool descends = points[before].y <= points[i].y;
        const Point& upper = points[descends ? before : i];
        const Point& lower = points[descends ? i : before];
        if (y < upper.y || y > lower.y) continue;

        const int crossing = cross(upper, lower, y, clip);
        int at = count++;
        for (; at > 0 && sorted[at - 1] > crossing; at--) sorted[at] = sorted[at - 1];
        sorted[at] = crossing;
    }

    return count;
}

void fillRow(Spans& spans, const int* sorted, int count, int y)
{
    int first = 0;
    int after = 0;
    bool inside = false;
    for (int i = 0; i < count; i++)
    {
        const Crossing crossing(sorted[i]);
        if (!inside && crossing.first > after)
        {
            if (after > first) spans.add(first, after - 1, y);
            first = crossing.first;
        }

        after = greater(after, crossing.after);
        inside = inside != crossing.goesOn;
    }

    spans.add(first, after - 1, y);
}

} // namespace

Status triangle(const Invocation& call, int x0, int y0, int x1, int y1, int x2, int y2, uint16_t color)
{
    int points[] = {x0, y0, x1, y1, x2, y2};
    int work[3];
    return polygon(call, {points, 6}, 0, 6, {work, 3}, color);
}

Status polygon(const Invocation& call, Ints values, int offset, int length, Ints work, uint16_t color)
{
    if (!Points::lieIn(values, offset, length)) return StatusBadArgument;
    const Points points{values.data + offset, length / 2};
    if (work.length < points.count || work.data == values.data) return StatusBadArgument;
    if (!points.areSmall()) return StatusDeclined;

    int top = MaxSide;
    int bottom = -1;
    for (int i = 0; i < points.count; i++)
    {
        top = lesser(top, points[i].y);
        bottom = greater(bottom, points[i].y);
    }

    Rect area{0, top, MaxSide, bottom};
    if (!area.clipTo(call.clip)) return StatusOk;
    Spans spans(call, color);
    for (int row = area.top; row <= area.bottom; row++)
    {
        fillRow(spans, work.data, sortCrossings(points, row, area, work.data), row);
    }

    return StatusOk;
}

} // namespace nflcm
