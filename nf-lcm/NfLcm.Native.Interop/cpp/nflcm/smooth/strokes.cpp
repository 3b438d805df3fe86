// Smooth lines and polylines, as Stroke.cs.
#include "coverage.h"

namespace nflcm::smoothing
{
namespace
{

// Turns a vector into its direction, and returns its length.
int toDirection(int& x, int& y)
{
    const int sum = magnitude(x) + magnitude(y);
    if (sum == 0)
    {
        x = Unit;
        return 0;
    }

    const int scale = static_cast<int>(4 * Unit) / sum;
    x *= scale;
    y *= scale;
    const int length = root(int64_t{x} * x + int64_t{y} * y, 3 * Unit);
    x = static_cast<int>(x * Unit / length);
    y = static_cast<int>(y * Unit / length);
    return length / scale;
}

struct Line final : Shape
{
    enum End
    {
        Round,
        Square,
        Joined,
    };

    // Returns false if there is nothing to paint.
    bool set(Point from, int radius0, Point to, int radius1)
    {
        int dx = to.x - from.x;
        int dy = to.y - from.y;
        const int span = toDirection(dx, dy);
        int taper = radius0 - radius1;
        const bool isSquare = end == Square;
        if (isSquare && span == 0) return false;
        if (!isSquare && taper != 0 && span <= magnitude(taper))
        {
            // One end's circle holds all of the other's.
            from = to = taper > 0 ? from : to;
            radius0 = radius1 = greater(radius0, radius1);
            dx = Unit;
            dy = taper = 0;
        }

        int sine = 0;
        int cosine = Unit;
        if (taper != 0 && isSquare)
        {
            sine = taper;
            cosine = span;
            toDirection(cosine, sine);
        }
        else if (taper != 0 && span != 0)
        {
            sine = static_cast<int>(taper * Unit / span);
            cosine = root(Unit * Unit - int64_t{sine} * sine, Unit);
        }

        const int stretch = isSquare ? cosine : static_cast<int>(Unit);
        const int64_t depth = int64_t{radius0} * stretch + (HalfPixel + Bias) * Unit;
        const Point lean{scaled(dx, sine), scaled(dy, sine)};
        const Point across{scaled(dy, cosine), scaled(dx, cosine)};
        sideA.set(across.x - lean.x, -across.y - lean.y, from, depth);
        sideB.set(-across.x - lean.x, across.y - lean.y, from, depth);

        int64_t first = start == Square ? PixelDeep / 2 : int64_t{radius0 + Bias - HalfPixel} * sine;
        const int64_t beyond = isSquare ? -PixelDeep / 2 : int64_t{radius1 + Bias - HalfPixel} * sine;
        if (start == Joined) first -= Unit;
        axis.set(dx, dy, from, -first);
        length = dot({dx, dy}, {to.x - from.x, to.y - from.y}) + beyond - first;
        startCircle.setCircle(from, radius0);
        endCircle.setCircle(to, radius1);
        return true;
    }

    int weight(int x, int y, int& run) override
    {
        const int byA = sideA.weight(x, y, run);
        const int byB = sideB.weight(x, y, run);
        if (byA < 0 || byB < 0) return 0;

        const int64_t along = axis.depth(x, y);
        const bool before = !isReached(along, axis.slopeX, run);
        const bool after = !isReached(length - along, -axis.slopeX, run);
        if (before && start != Square) return start == Round ? startCircle.weight(x, y, run) : 0;

        const int covered = after && end == Round ? endCircle.weight(x, y, run) : byA + byB - Full;
        int kept = Full;
        if (before) kept -= cutOff(along, axis.slopeX, run);
        if (after && end == Square) kept -= cutOff(length - along, -axis.slopeX, run);
        return kept > 0 ? (covered * kept + Full / 2) >> WeightShift : 0;
    }

    // How much a square end takes from a pixel at a negative depth.
    static int cutOff(int64_t depth, int slope, int& run)
    {
        if (isReached(depth + PixelDeep, slope, run)) run = 0;
        return -static_cast<int>((depth + PixelDeep / Full / 2) >> DepthToWeight);
    }

    End start, end;
    HalfPlane sideA, sideB, axis;
    RoundBox startCircle, endCircle;
    int64_t length;
};

} // namespace

void paintStroke(Ink& ink, const int* job)
{
    const auto& stroke = argumentsOf<StrokeArguments>(job);
    const auto* points = reinterpret_cast<const Point*>(&stroke + 1);
    const int reach = greater(stroke.startRadius, stroke.endRadius);
    const Line::End outer = job[SlotIsSquare] != 0 ? Line::Square : Line::Round;
    Line line;
    for (int i = 1; i < stroke.pointCount; i++)
    {
        keepAlive(i);
        const Point& from = points[i - 1];
        const Point to = points[i];
        Rect box = around(from.x, from.y, to.x, to.y).grown(reach, reach);
        box.right--;
        box.bottom--;
        if (box.bottom >> PixelShift < ink.strip.top || box.top >> PixelShift > ink.strip.bottom) continue;
        line.start = i == 1 ? outer : Line::Joined;
        line.end = i == stroke.pointCount - 1 ? outer : Line::Round;
        if (line.set(from, stroke.startRadius, to, stroke.endRadius)) line.paint(ink, box);
    }
}

} // namespace nflcm::smoothing
