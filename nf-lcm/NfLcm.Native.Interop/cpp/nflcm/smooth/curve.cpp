// A chart's line and the shade under it, as Curve.cs. A point's x is a column, and its y counts the steps of a weight.
#include "smooth.h"

namespace nflcm::smoothing
{
namespace
{

constexpr int Half = Full / 2, SlopeShift = 12;

bool isAbove(const Point& point, int row)
{
    return (point.y + Half) >> WeightShift <= row;
}

int crossing(const Point& from, const Point& to, int row)
{
    const int64_t step = int64_t{to.x - from.x} * (1 << (SlopeShift + WeightShift)) / (to.y - from.y);
    const int64_t start = (2 * from.x + 1) * int64_t{1 << (SlopeShift - 1)} + (((Half - from.y) * step) >> WeightShift);
    return static_cast<int>((start + row * step) >> SlopeShift);
}

// Going up through the row starts a stretch of it that is under the line, and going down ends one.
void shadeRow(const Ink& ink, const Point* points, int count, int row, uint16_t shade)
{
    bool isUnder = isAbove(points[0], row);
    int left = points[0].x;
    for (int i = 1; i < count; i++)
    {
        if (isAbove(points[i], row) == isUnder) continue;
        const int x = crossing(points[i - 1], points[i], row);
        if (isUnder) ink.fillRow(row, left, x, shade);
        left = x;
        isUnder = !isUnder;
    }

    if (isUnder) ink.fillRow(row, left, points[count - 1].x, shade);
}

// Steps along the longer axis, which is x here, and at each step covers the pixels across it.
void paintPiece(const Ink& ink, Point from, Point to, bool isSteep)
{
    const int length = to.x - from.x;
    if (length == 0) return;

    const int overrun = isSteep ? Half : 0;
    const int first = greater((from.x - overrun + Half) >> WeightShift, isSteep ? ink.strip.top : 0);
    const int end = lesser((to.x + overrun + Half) >> WeightShift, (isSteep ? ink.strip.bottom : ink.strip.right) + 1);
    const auto slope = static_cast<int>(int64_t{to.y - from.y} * (1 << SlopeShift) / length);
    const int thickness = 2 * Full + ((slope * slope * 27) >> (2 * SlopeShift));
    for (int u = first; u < end; u++)
    {
        int v = from.y - thickness / 2 + static_cast<int>((int64_t{u * Full + Half - from.x} * slope) >> SlopeShift);
        for (const int last = v + thickness; v < last; v = (v | (Full - 1)) + 1)
        {
            const int across = v >> WeightShift;
            ink.blendDown(isSteep ? across : u, isSteep ? u : across, lesser((v | (Full - 1)) + 1, last) - v);
        }
    }
}

} // namespace

void paintCurve(const Ink& ink, const int* job)
{
    const auto& curve = argumentsOf<CurveArguments>(job);
    const auto* points = reinterpret_cast<const Point*>(&curve + 1);
    for (int row = ink.strip.top; row <= ink.strip.bottom && row < curve.floor; row++)
    {
        shadeRow(ink, points, curve.pointCount, row, static_cast<uint16_t>(curve.shade));
        keepAlive(row);
    }

    const int highest = (ink.strip.top - 2) * Full;
    const int lowest = (ink.strip.bottom + 3) * Full;
    for (int i = curve.pointCount - 1; i > 0; i--)
    {
        const Point a{points[i - 1].x * Full, points[i - 1].y};
        const Point b{points[i].x * Full, points[i].y};
        if (greater(a.y, b.y) < highest || lesser(a.y, b.y) > lowest || b.x < a.x) continue;
        const bool isSteep = greater(b.y - a.y, a.y - b.y) > b.x - a.x;
        const Point& upper = a.y < b.y ? a : b;
        const Point& lower = a.y < b.y ? b : a;
        if (isSteep) paintPiece(ink, {upper.y, upper.x}, {lower.y, lower.x}, true);
        if (!isSteep) paintPiece(ink, a, b, false);
        keepAlive(i);
    }
}

} // namespace nflcm::smoothing
