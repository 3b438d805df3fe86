// Turns an MCU's samples into upright RGB565, with the arithmetic of Colors.cs, and draws them.
#include "job.h"

namespace nflcm::jpegs
{
namespace
{

// A colour is three channels, each with 256 added, so that its ninth bit is set exactly when it is in range.
constexpr int RedAt = 11, GreenAt = 22;
constexpr uint32_t EachChannel = 1 | 1 << RedAt | 1 << GreenAt, InRange = 256 * EachChannel;
constexpr uint32_t TopBits = 0xF8 | 0xF8 << RedAt | 0xFC << GreenAt;

// What Cb and Cr add to each channel.
[[gnu::always_inline]] inline uint32_t tintOf(uint32_t cb, uint32_t cr)
{
    constexpr uint32_t Middle = 256 * 256 + 128;
    const uint32_t red = (Middle - 128 * 359 + cr * 359) >> 8;
    const uint32_t green = (Middle + 128 * (88 + 183) - cb * 88 - cr * 183) >> 8;
    const uint32_t blue = (Middle - 128 * 454 + cb * 454) >> 8;
    return red << RedAt | green << GreenAt | blue;
}

[[gnu::always_inline]] inline Pixel pixelOf(uint32_t luma, uint32_t tint)
{
    uint32_t color = luma * EachChannel + tint;
    if ((~color & InRange) != 0)
    {
        const uint32_t inside = color & InRange, above = color >> 1 & InRange;
        color = (color & (inside - (inside >> 8))) | (above - (above >> 8));
    }

    color &= TopBits;
    return __builtin_bswap16(static_cast<uint16_t>((color | color >> 16) >> 3));
}

// A stored row, whose pixels go to places that lie a step apart.
struct Row
{
    const uint8_t* luma;
    const uint8_t* end;
    Pixel* pixels;
    int at, step;
};

[[gnu::noinline]] void paintGrey(Row row)
{
    for (; row.luma < row.end; row.at += row.step) row.pixels[row.at] = pixelOf(*row.luma++, InRange);
}

// Each colour sample covers a span of pixels.
[[gnu::noinline]] void paintColors(Row row, const uint8_t* cb, const uint8_t* cr, int span)
{
    do
    {
        const uint32_t tint = tintOf(*cb++, *cr++);
        const uint8_t* spanEnd = row.luma + span;
        do
        {
            row.pixels[row.at] = pixelOf(*row.luma++, tint);
            row.at += row.step;
        } while (row.luma < spanEnd);
    } while (row.luma < row.end);
}

// The first stored pixel goes to a place, and those beside and below it a step further.
void paint(Drawing& job, int width, int height, int first, int stepX, int stepY)
{
    const Component& chroma = job.plan.components[1];
    for (int y = 0; y < height; y++)
    {
        const uint8_t* luma = job.samples + y * width;
        const Row row{luma, luma + width, job.pixels, first + y * stepY, stepX};
        if (job.plan.componentCount == 1)
        {
            paintGrey(row);
            continue;
        }

        const int chromaWidth = chroma.across * chroma.side;
        const int chromaAt = y * chroma.down * chroma.side / height * chromaWidth;
        paintColors(row, planeOf(job, 1) + chromaAt, planeOf(job, 2) + chromaAt, width / chromaWidth);
    }
}

} // namespace

void drawMcu(const Invocation& call, Drawing& job)
{
    const Plan& plan = job.plan;
    const Component& luma = plan.components[0];
    const int storedWidth = luma.across * luma.side, storedHeight = luma.down * luma.side;
    const int storedX = job.progress.column * storedWidth, storedY = job.progress.row * storedHeight;
    const bool swaps = plan.swapsAxes != 0, flipsX = plan.flipsX != 0, flipsY = plan.flipsY != 0;
    const int width = swaps ? storedHeight : storedWidth, height = swaps ? storedWidth : storedHeight;

    const int first = (flipsX ? width - 1 : 0) + (flipsY ? (height - 1) * width : 0);
    const int across = flipsX ? -1 : 1, down = flipsY ? -width : width;
    paint(job, storedWidth, storedHeight, first, swaps ? down : across, swaps ? across : down);

    const int x = swaps ? storedY : storedX, y = swaps ? storedX : storedY;
    const int left = call.clip.left + plan.x + (flipsX ? plan.width - x - width : x);
    const int top = call.clip.top + plan.y + (flipsY ? plan.height - y - height : y);
    Rect area{left, top, left + width - 1, top + height - 1};
    if (!area.clipTo(call.clip)) return;
    call.target.writeRows(area, asBytes(job.pixels + (area.top - top) * width + (area.left - left)), 2 * width);
}

} // namespace nflcm::jpegs
