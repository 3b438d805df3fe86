// The pixel kernels. Pixels are RGB565, high byte first. Callers have checked every length.
#pragma once

#include "nflcm/types.h"

namespace nflcm
{

// The two bytes of a pixel at an even address, as one number. That is its colour, swapped.
using Pixel = uint16_t __attribute__((may_alias));

constexpr uint16_t swapped(uint16_t pixel)
{
    return static_cast<uint16_t>((pixel << 8) | (pixel >> 8));
}

inline uint16_t readColor(const uint8_t* highByteFirst)
{
    return static_cast<uint16_t>(read16(highByteFirst));
}

// The pixel at any address.
inline Pixel pixelAt(const uint8_t* bytes)
{
    return static_cast<Pixel>(bytes[0] + bytes[1] * 256);
}

inline bool isPixelAligned(const uint8_t* bytes)
{
    return (reinterpret_cast<uintptr_t>(bytes) & 1U) == 0;
}

inline Pixel* asPixels(void* aligned)
{
    return static_cast<Pixel*>(aligned);
}

inline uint8_t* asBytes(Pixel* pixels)
{
    return reinterpret_cast<uint8_t*>(pixels);
}

// At any address.
void fillPixels(uint8_t* to, int count, uint16_t color);

// Fills rows that lie step pixels apart. The width and the height are at least 1.
void fillRows(Pixel* to, int width, int height, int step, Pixel ink);

// At any address. The two ranges must not overlap.
void copyBytes(uint8_t* to, const uint8_t* from, int count);

// The same 33 steps and rounding as Rgb565.Blend.
uint16_t blend(uint16_t background, uint16_t foreground, int alpha);

// The 2^bits pixels from the background to the foreground, which anti-aliased glyphs index.
void mixInks(Pixel* inks, int bits, uint16_t foreground, uint16_t background);

// Turns indices of 1, 2, 4 or 8 bits, the leftmost in a byte's top bits, into pixels: a glyph's or a palette image's.
// Each index is scale pixels wide, and the first skip pixels are left out.
void expand(Pixel* to, int count, const uint8_t* indices, int skip, int bits, int scale, const Pixel* palette);

// Packs eight bytes into nine, each behind its D/C bit. The top bit of isData belongs to the first.
void packNineBits(uint8_t* to, const uint8_t* from, unsigned isData);

// The index of one column in a row of them.
[[gnu::always_inline]] inline unsigned indexAt(const uint8_t* indices, int column, int bits)
{
    const int bit = column * bits;
    return static_cast<unsigned>(static_cast<uint8_t>(indices[bit >> 3] << (bit & 7)) >> (8 - bits));
}

} // namespace nflcm
