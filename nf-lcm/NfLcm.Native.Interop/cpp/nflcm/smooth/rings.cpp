// Smooth circles, rounded rectangles and arcs, as Ring.cs, Wedge.cs and Arc.cs.
#include "coverage.h"

namespace nflcm::smoothing
{
namespace
{

constexpr Rect Everywhere{0, 0, INT32_MAX, INT32_MAX};

// A round box less a hole, cut down to a wedge if it has one.
struct Ring final : Shape
{
    void set(const BoxArguments& box)
    {
        const int largest = lesser(box.right - box.left, box.bottom - box.top) >> 1;
        const int radius = lesser(box.radius, largest);
        const int rim = box.thickness;
        outer.set(box.left, box.top, box.right, box.bottom, radius);
        hasHole = rim < largest;
        if (hasHole) hole.set(box.left + rim, box.top + rim, box.right - rim, box.bottom - rim, radius - rim);
    }

    int weight(int x, int y, int& run) override
    {
        int covered = outer.weight(x, y, run);
        if (hasHole) covered -= hole.weight(x, y, run);
        if (start == nullptr || covered <= 0) return covered;

        const int byStart = start->weight(x, y, run);
        const int byEnd = end->weight(x, y, run);
        int inWedge = !isSoft ? Full : isAcute ? byStart + byEnd - Full : lesser(byStart, byEnd);
        if (byStart < 0 || byEnd < 0 || inWedge < 0) inWedge = 0;
        return (covered * (isGap ? Full - inWedge : inWedge) + Full / 2) >> WeightShift;
    }

    RoundBox outer, hole;
    const HalfPlane *start = nullptr, *end = nullptr;
    bool hasHole, isSoft, isAcute, isGap;
};

} // namespace

void paintBox(Ink& ink, const int* job)
{
    Ring ring;
    ring.set(argumentsOf<BoxArguments>(job));
    ring.paint(ink, Everywhere);
}

void paintArc(Ink& ink, const int* job)
{
    const auto& arc = argumentsOf<ArcArguments>(job);
    const Point& center = arc.center;
    const int radius = arc.radius;
    const bool isSquare = job[SlotIsSquare] != 0;
    const bool isGap = arc.isOverHalf != 0;
    const int64_t depth = isSquare ? (HalfPixel + Bias) * Unit : 0;
    HalfPlane sides[2];
    sides[0].set(-arc.start.y, arc.start.x, center, depth);
    sides[1].set(arc.end.y, -arc.end.x, center, depth);
    for (HalfPlane& side : sides)
    {
        if (isGap) side.flip(2 * depth);
    }

    Ring ring;
    ring.set({radius, arc.thickness, center.x - radius, center.y - radius, center.x + radius, center.y + radius});
    ring.start = &sides[0];
    ring.end = &sides[1];
    ring.isSoft = isSquare;
    ring.isAcute = dot(arc.start, arc.end) >= 0;
    ring.isGap = isGap;
    ring.paint(ink, Everywhere);
    if (isSquare) return;

    // A round end is the half of a circle that lies beyond the wedge's side.
    const int half = arc.thickness >> 1;
    const int middle = radius - half;
    ring.hasHole = ring.isGap = false;
    for (HalfPlane& side : sides)
    {
        const Point& direction = &side == sides ? arc.start : arc.end;
        const int x = center.x + scaled(direction.x, middle);
        const int y = center.y + scaled(direction.y, middle);
        if (!isGap) side.flip(0);
        ring.start = ring.end = &side;
        ring.outer.setCircle({x, y}, half);
        ring.paint(ink, Everywhere);
    }
}

} // namespace nflcm::smoothing
