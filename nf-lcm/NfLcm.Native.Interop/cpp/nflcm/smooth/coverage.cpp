#include "coverage.h"

namespace nflcm::smoothing
{
namespace
{

int distanceFrom(int first, int last, int position)
{
    return greater(greater(first - position, position - last), 0);
}

// The divisor is positive. These processors divide 64 bits in software, and most shapes are small enough for 32.
[[gnu::noinline]] int64_t divide(int64_t dividend, int64_t divisor)
{
    const auto low = static_cast<int>(dividend);
    return low == dividend && divisor <= INT32_MAX ? low / static_cast<int>(divisor) : dividend / divisor;
}

} // namespace

int root(int64_t square, int guess)
{
    int64_t result = (guess + divide(square, guess)) >> 1;
    for (int64_t other = divide(square, result); other < result; other = divide(square, result))
        result = (result + other) >> 1;
    return static_cast<int>(result);
}

bool isReached(int64_t depth, int slope, int& run)
{
    const int64_t step = int64_t{slope} * OnePixel;
    const bool reached = depth >= 0;
    if (reached != (depth + step * run >= 0)) run = static_cast<int>((reached ? depth : depth + 1) / -step);
    return reached;
}

void HalfPlane::set(int directionX, int directionY, const Point& at, int64_t depthThere)
{
    slopeX = directionX == 0 ? 1 : directionX;
    slopeY = directionY;
    origin = depthThere + dot({slopeX, slopeY}, {HalfPixel - at.x, HalfPixel - at.y});
}

void HalfPlane::flip(int64_t depthOfEdge)
{
    origin = depthOfEdge + 1 - origin;
    slopeX = -slopeX;
    slopeY = -slopeY;
}

int64_t HalfPlane::depth(int x, int y) const
{
    return origin + dot({slopeX, slopeY}, {x * OnePixel, y * OnePixel});
}

int HalfPlane::weight(int x, int y, int& run) const
{
    const int64_t here = depth(x, y);
    if (here > 0 && here < PixelDeep)
    {
        run = 0;
        return static_cast<int>(here >> DepthToWeight);
    }

    return isReached(here > 0 ? here - PixelDeep : here - 1, slopeX, run) ? Full : Outside;
}

void RoundBox::set(int left, int top, int right, int bottom, int radius)
{
    const int width = greater(right - left, OnePixel);
    const int height = greater(bottom - top, OnePixel);
    strength_ = (lesser(right - left, OnePixel) * lesser(bottom - top, OnePixel)) >> PixelShift;
    left -= ((width - (right - left)) >> 1) + HalfPixel;
    top -= ((height - (bottom - top)) >> 1) + HalfPixel;
    radius = greater(lesser(radius, lesser(width, height) >> 1), HalfPixel);
    core_ = {left + radius, top + radius, left + width - radius, top + height - radius};

    const int outer = radius + Bias + HalfPixel;
    diameter_ = 2 * (radius + Bias);
    outerSquare_ = int64_t{outer} * outer;
    touched_.reach = solid_.reach = radius;
    y_ = -1;
}

void RoundBox::setCircle(Point center, int radius)
{
    set(center.x - radius, center.y - radius, center.x + radius, center.y + radius, radius);
}

void RoundBox::measure(Columns& columns, int inside) const
{
    const int64_t square = outerSquare_ - int64_t{down_} * down_ - int64_t{diameter_} * inside;
    columns.left = columns.right = 0;
    if (square <= 0) return;
    columns.reach = root(square, columns.reach);
    columns.left = (core_.left - columns.reach + OnePixel - 1) >> PixelShift;
    columns.right = ((core_.right + columns.reach) >> PixelShift) + 1;
}

int RoundBox::weight(int x, int y, int& run)
{
    if (y != y_)
    {
        y_ = y;
        down_ = distanceFrom(core_.top, core_.bottom, y * OnePixel);
        measure(touched_, OnePixel / Full);
        measure(solid_, OnePixel);
    }

    if (x >= touched_.right) return 0;
    const bool isSolid = x >= solid_.left && x < solid_.right && strength_ == OnePixel;
    if (isSolid || x < touched_.left)
    {
        run = lesser(run, (isSolid ? solid_.right : touched_.left) - x - 1);
        return isSolid ? Full : 0;
    }

    run = 0;
    const int across = distanceFrom(core_.left, core_.right, x * OnePixel);
    int inside = diameter_ / 2 + HalfPixel - across - down_;
    if (across != 0 && down_ != 0)
    {
        inside = static_cast<int>(divide(outerSquare_ - int64_t{across} * across - int64_t{down_} * down_, diameter_));
        if (inside < OnePixel) inside -= inside * (OnePixel - inside) / diameter_;
    }

    return (lesser(greater(inside, 0), OnePixel) * strength_) >> (2 * PixelShift - WeightShift);
}

void Shape::paint(Ink& ink, const Rect& around)
{
    const Rect pixels{around.left >> PixelShift, around.top >> PixelShift, around.right >> PixelShift,
                      around.bottom >> PixelShift};
    const Rect box = pixels.clippedTo(ink.strip);
    for (int y = box.top; y <= box.bottom; y++)
    {
        for (int x = box.left; x <= box.right;)
        {
            int run = box.right - x;
            const int covered = weight(x, y, run);
            if (covered > 0) ink.paint(x, y, run + 1, covered);
            x += run + 1;
        }
    }
}

} // namespace nflcm::smoothing
