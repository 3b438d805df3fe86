#include "pixels.h"

// A Cortex-M0 or an Xtensa faults on a misaligned word, so each wide access below follows a test of its address.
// The loops are unrolled by hand, as firmware is compiled for size.
namespace nflcm
{
namespace
{

using Word = uint32_t __attribute__((may_alias));

// Up to this width, setting up words costs more than they save.
constexpr int NarrowRow = 6;

unsigned misalignment(const void* address)
{
    return reinterpret_cast<uintptr_t>(address) & 3U;
}

Word* words(void* aligned)
{
    return static_cast<Word*>(aligned);
}

const Word* words(const void* aligned)
{
    return static_cast<const Word*>(aligned);
}

[[gnu::always_inline]] inline void storeFour(Word* to, uint32_t pattern)
{
    to[0] = pattern;
    to[1] = pattern;
    to[2] = pattern;
    to[3] = pattern;
}

[[gnu::always_inline]] inline void copyFour(Word* to, const Word* from)
{
    const uint32_t four[] = {from[0], from[1], from[2], from[3]};
    to[0] = four[0];
    to[1] = four[1];
    to[2] = four[2];
    to[3] = four[3];
}

void fillColumns(Pixel* to, int width, int height, int step, Pixel ink)
{
    for (; width > 0; width--, to++)
    {
        int at = 0;
        int rows = height;
        do
        {
            to[at] = ink;
            at += step;
        } while (--rows != 0);
    }
}

// The first and the last pixel are stored singly, so that whole words cover the rest wherever it lies.
[[gnu::always_inline]] inline void fillRow(Pixel* to, int width, uint32_t pattern)
{
    to[0] = static_cast<Pixel>(pattern);
    to[width - 1] = static_cast<Pixel>(pattern);
    const int skipped = static_cast<int>(misalignment(to) / 2);
    Word* word = words(to + skipped);
    const int count = (width - skipped) >> 1;
    for (Word* const end = word + (count & ~15); word != end; word += 16)
    {
        storeFour(word, pattern);
        storeFour(word + 4, pattern);
        storeFour(word + 8, pattern);
        storeFour(word + 12, pattern);
    }

    for (Word* const end = word + (count & 12); word != end; word += 4) storeFour(word, pattern);
    for (Word* const end = word + (count & 3); word != end; word++) *word = pattern;
}

// Plain text, eight pixels at a time: two bits choose a pair of pixels without a branch.
void expandEights(Word* to, int eights, const uint8_t* indices, const Pixel* palette)
{
    const uint32_t back = palette[0] * 0x10001U;
    const uint32_t change = back ^ (palette[1] * 0x10001U);
    const uint32_t pairs[] = {back, back ^ (change << 16), back ^ (change >> 16), back ^ change};
    for (; eights > 0; eights--, to += 4)
    {
        const unsigned eight = *indices++;
        to[0] = pairs[eight >> 6];
        to[1] = pairs[(eight >> 4) & 3U];
        to[2] = pairs[(eight >> 2) & 3U];
        to[3] = pairs[eight & 3U];
    }
}

void expandEnlarged(Pixel* to, int count, const uint8_t* indices, int skip, int bits, int scale, const Pixel* palette)
{
    int column = skip / scale;
    for (int copies = scale - skip % scale; count > 0; copies = scale)
    {
        const Pixel pixel = palette[indexAt(indices, column++, bits)];
        copies = lesser(copies, count);
        count -= copies;
        for (; copies > 0; copies--) *to++ = pixel;
    }
}

} // namespace

void fillPixels(uint8_t* to, int count, uint16_t color)
{
    if (count > 0 && !isPixelAligned(to))
    {
        // Between the first and the last byte lie aligned pixels, with their halves the other way round.
        to[0] = static_cast<uint8_t>(color >> 8);
        to[2 * count - 1] = static_cast<uint8_t>(color);
        to++;
        count--;
        color = swapped(color);
    }

    if (count > 0) fillRows(asPixels(to), count, 1, 0, swapped(color));
}

void fillRows(Pixel* to, int width, int height, int step, Pixel ink)
{
    if (width <= NarrowRow) return fillColumns(to, width, height, step, ink);
    if (width == step)
    {
        width *= height;
        height = 1;
    }

    const uint32_t pattern = ink * 0x10001U;
    for (;; to += step)
    {
        fillRow(to, width, pattern);
        if (--height == 0) return;
    }
}

void copyBytes(uint8_t* to, const uint8_t* from, int count)
{
    uint8_t* const end = to + count;
    while (to != end && misalignment(to) != 0) *to++ = *from++;
    if (misalignment(from) == 0)
    {
        for (uint8_t* const last = to + ((end - to) & ~31); to != last; to += 32, from += 32)
        {
            copyFour(words(to), words(from));
            copyFour(words(to) + 4, words(from) + 4);
        }

        for (; end - to >= 4; to += 4, from += 4) *words(to) = *words(from);
    }
    else if (misalignment(from) == 2)
    {
        for (uint8_t* const last = to + ((end - to) & ~7); to != last; to += 8, from += 8)
        {
            const auto* halves = static_cast<const Pixel*>(static_cast<const void*>(from));
            const uint32_t middle = *words(from + 2);
            words(to)[0] = halves[0] | (middle << 16);
            words(to)[1] = (middle >> 16) | (static_cast<uint32_t>(halves[3]) << 16);
        }
    }

    while (to != end) *to++ = *from++;
}

uint16_t blend(uint16_t background, uint16_t foreground, int alpha)
{
    // Green moves to the upper half, so that one multiplication scales all three channels.
    constexpr uint32_t Spread = 0x07E0F81F, Rounding = 0x02008010;
    const auto weight = static_cast<uint32_t>(alpha + 4) >> 3;
    const uint32_t back = (background * 0x10001U) & Spread, fore = (foreground * 0x10001U) & Spread;
    const uint32_t mixed = ((fore * weight + back * (32 - weight) + Rounding) >> 5) & Spread;
    return static_cast<uint16_t>(mixed | (mixed >> 16));
}

void mixInks(Pixel* inks, int bits, uint16_t foreground, uint16_t background)
{
    const int full = (1 << bits) - 1;
    for (int level = 0; level <= full; level++)
    {
        inks[level] = swapped(blend(background, foreground, level * 255 / full));
    }
}

void expand(Pixel* to, int count, const uint8_t* indices, int skip, int bits, int scale, const Pixel* palette)
{
    if (scale > 1) return expandEnlarged(to, count, indices, skip, bits, scale, palette);
    if (bits == 1 && (skip & 7) == 0 && misalignment(to) == 0)
    {
        const int whole = count & ~7;
        expandEights(words(to), count >> 3, indices + (skip >> 3), palette);
        to += whole;
        skip += whole;
        count -= whole;
    }

    for (int i = 0; i < count; i++) to[i] = palette[indexAt(indices, skip + i, bits)];
}

void packNineBits(uint8_t* to, const uint8_t* from, unsigned isData)
{
    unsigned bits = 0;
    for (int i = 0; i < 8; i++)
    {
        bits = (bits << 9) | ((isData << (i + 1)) & 0x100U) | from[i];
        to[i] = static_cast<uint8_t>(bits >> (i + 1));
    }

    to[8] = static_cast<uint8_t>(bits);
}

} // namespace nflcm
