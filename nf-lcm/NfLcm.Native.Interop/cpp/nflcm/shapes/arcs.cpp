// Arcs and ring segments. Radii are worked out in whole numbers, and angles in the same doubles as in managed code.
#include "nflcm/calls.h"
#include "spans.h"

namespace nflcm
{
namespace
{

double normalize(double angle)
{
    angle = __builtin_fmod(angle, 360);
    return angle < 0 ? angle + 360 : angle;
}

// For 0 to 270 degrees, by Taylor's series.
double sine(double angle)
{
    const double x = (angle > 90 ? 180 - angle : angle) * 0.017453292519943295;
    const double square = x * x;
    static constexpr double Terms[] = {1.0 / 362880, 1.0 / 5040, 1.0 / 120, 1.0 / 6};
    double rest = square / 39916800;
    for (const double term : Terms) rest = square * (term - rest);
    return x * (1 - rest);
}

// The greatest square of a distance that a filled circle includes, or -1.
int squareReach(int radius)
{
    return radius < 0 ? -1 : radius == 1 ? 1 : radius * radius + radius;
}

// The greatest number whose square is no greater than a limit, or -1. It walks from a guess, such as the last row's.
int wholeRoot(int limit, int guess)
{
    if (limit < 0) return -1;
    guess = greater(guess, 0);
    while (guess * guess > limit) guess--;
    while ((guess + 1) * (guess + 1) <= limit) guess++;
    return guess;
}

// A line from the centre, at 0 to 180 degrees.
struct Ray
{
    // A level ray gets a tiny depth, so that it has a slope.
    [[gnu::noinline]] explicit Ray(double degrees) : depth(sine(degrees) + 1e-30), slope(sine(degrees + 90) / depth)
    {
    }

    // How far it moves down in a pixel of its length, and sideways in a row.
    double depth, slope;
};

struct Ring
{
    int x, y, inner, outer;
    bool filled;
};

// Fills the part of a ring between two angles of its lower half, or with a side of -1 the part opposite to that.
void fillHalf(Spans& spans, const Rect& clip, const Ring& ring, int side, double from, double to)
{
    if (side > 0 ? ring.y > clip.bottom : ring.y < clip.top) return;
    const Ray first(from);
    const Ray last(to);
    const bool deepens = first.depth < last.depth;
    const double deepest = from <= 90 && to >= 90 ? 1 : 1e-7 + (deepens ? last : first).depth;
    const int near = greater(static_cast<int>((ring.inner - 1) * (deepens ? first : last).depth), from > 0 ? 1 : 0);
    const int far = lesser(static_cast<int>((ring.outer + 1) * deepest), ring.outer);
    const int top = greater(side > 0 ? ring.y + near : ring.y - far, clip.top);
    const int bottom = lesser(side > 0 ? ring.y + far : ring.y - near, clip.bottom);
    if (top > bottom) return;

    // The nudge gives a pixel that lies on a ray to the segment that starts there.
    const double centre = ring.x + (side > 0 ? 1e-5 : -1e-5);
    const Ray& leftRay = side > 0 ? last : first;
    const Ray& rightRay = side > 0 ? first : last;
    int width = ring.outer;
    int hole = ring.inner;
    for (int row = top; row <= bottom; row++)
    {
        const int down = row - ring.y;
        const int room = squareReach(ring.outer) - down * down;
        width = wholeRoot(room, width);
        int left = ring.x - width;
        int right = ring.x + width;
        if (down != 0)
        {
            left = greater(left, columnAt(centre + down * leftRay.slope) + 1);
            right = lesser(right, columnAt(centre + down * rightRay.slope));
        }
        else
        {
            // The middle row is at 0 degrees from the centre on, and at 180 before it.
            left = side > 0 ? ring.x : left;
            right = side > 0 ? right : ring.x - 1;
        }

        // An outline's hole ends where the next row outwards does, but leaves at least a pixel.
        hole = ring.filled ? wholeRoot(squareReach(ring.inner - 1) - down * down, hole)
                           : lesser(wholeRoot(room - 2 * down * side - 1, hole), width - 1);
        if (hole >= 0)
        {
            spans.add(left, lesser(right, ring.x - hole - 1), row);
            left = greater(left, ring.x + hole + 1);
        }

        spans.add(left, right, row);
    }
}

void fillSegment(const Invocation& call, const Ring& ring, double start, double sweep, uint16_t color)
{
    start = normalize(sweep < 0 ? start + sweep : start);
    sweep = __builtin_fabs(sweep);
    if (sweep >= 360)
    {
        start = 0;
        sweep = 360;
    }

    double end = start + sweep;

    Spans spans(call, color);
    for (int side = 1; end > 0; side = -side)
    {
        const double from = start < 0 ? 0 : start;
        const double to = end > 180 ? 180 : end;
        if (from < to) fillHalf(spans, call.clip, ring, side, from, to);
        start -= 180;
        end -= 180;
    }
}

} // namespace

Status arc(const Invocation& call, int x, int y, int inner, int outer, double start, double sweep, bool filled,
           uint16_t color)
{
    const bool isSound = areSmall(x, y, inner, outer) && inner >= 0 && inner <= outer;
    if (!isSound || !(__builtin_fabs(start + sweep) <= __DBL_MAX__)) return StatusDeclined;
    if (!Rect{x, y, x, y}.grown(outer, outer).clipTo(call.clip)) return StatusOk;
    fillSegment(call, {x, y, inner, outer, filled}, start, sweep, color);
    return StatusOk;
}

} // namespace nflcm
