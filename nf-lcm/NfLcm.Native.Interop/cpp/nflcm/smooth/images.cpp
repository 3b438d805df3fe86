// Version 2 of the image format, which docs/reference/formats.md describes.
#include "smooth.h"

namespace nflcm::smoothing
{
namespace
{

constexpr int DepthAt = 3, TableAt = 13;
constexpr int Solid = 0x40, Partial = 0x80, MaxRun = 64;

} // namespace

bool paintImage(Ink* ink, const Rect& strip, const int* job, Bytes data)
{
    const auto& image = argumentsOf<ImageArguments>(job);
    const int width = job[SlotWidth];
    const int height = job[SlotHeight];
    if (!data.holds(TableAt + 3 * image.y, 3 * height)) return false;
    const int colorBytes = data.data[DepthAt] == 0 ? 0 : 2;
    if (colorBytes == 0 && image.isTinted == 0) return false;

    for (int y = strip.top; y <= strip.bottom; y++)
    {
        int at = read24(data.data + (TableAt + 3 * (image.y + y)));
        for (int x = -image.x; x < width;)
        {
            if (at >= data.length) return false;
            const int code = data.data[at++];
            const int count = code % MaxRun + 1;
            const int left = x;
            x += count;
            if (code < Solid) continue;

            const int weightsAt = at;
            const int colorsAt = code < Partial ? at : at + count;
            at = colorsAt + count * colorBytes;
            if (at > data.length) return false;
            for (int i = greater(0, -left); ink != nullptr && i < lesser(count, width - left); i++)
            {
                const uint16_t color = image.isTinted != 0 ? ink->color() : readColor(data.data + (colorsAt + 2 * i));
                ink->mix(left + i, y, color, code < Partial ? Full : data.data[weightsAt + i]);
            }
        }
    }

    return true;
}

} // namespace nflcm::smoothing
