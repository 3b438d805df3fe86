// The pixels whose centres lie in a turned rectangle: in each row, the overlap of two strips.
#include "shapes.h"
#include "spans.h"

namespace nflcm
{
namespace
{

// Newton's method from above. It stops where managed code does, which is not always at the nearest double.
double squareRoot(double square, double guess)
{
    guess += 1;
    for (bool isFirst = true;; isFirst = false)
    {
        const double next = (guess + square / guess) / 2;
        if (!isFirst && !(next < guess)) return guess;
        guess = next;
    }
}

// The columns of a strip in one row. Its middle is counted from x.
struct Strip
{
    [[gnu::noinline]] Strip(double x, double middle, double halfWidth)
        : first(columnAt(x + (middle - halfWidth)) + 1), last(columnAt(x + (middle + halfWidth)))
    {
    }

    int first, last;
};

} // namespace

void drawThickLine(const Invocation& call, int x0, int y0, int x1, int y1, int thickness, uint16_t color)
{
    const int reach = thickness / 2 + 1;
    Rect box = around(x0, y0, x1, y1).grown(reach, reach);
    if (!box.clipTo(call.clip)) return;

    // Nudging the centre settles pixels on an edge, and Tiny keeps level and upright lines from dividing by zero.
    constexpr double Tiny = 1e-30;
    const double x = (x0 + x1) / 2.0 - 0.0002;
    const double y = (y0 + y1) / 2.0 - 0.0001;
    const double run = (x1 - x0) + Tiny;
    const double rise = (y1 - y0) + Tiny * Tiny;
    const double slope = rise / run;
    const double width = __builtin_fabs(run);
    const double height = __builtin_fabs(rise);
    const double length = squareRoot(width * width + height * height, width + height);

    // How wide each strip is in a row, either side of its middle.
    const double along = (length + 1) * length / width / 2;
    const double across = thickness * length / height / 2;

    Spans spans(call, color);
    for (int row = box.top; row <= box.bottom; row++)
    {
        const double down = row - y;
        const Strip line(x, down / slope, across);
        const Strip ends(x, -down * slope, along);
        spans.add(greater(line.first, ends.first), lesser(line.last, ends.last), row);
    }
}

} // namespace nflcm
