// The pixel kernels. Pixels are RGB565, high byte first, at any address. Callers have checked every length.
#pragma once

#include "types.h"

namespace nflcm
{

void fillPixels(uint8_t* to, int count, uint16_t color);

// The two ranges must not overlap.
void copyBytes(uint8_t* to, const uint8_t* from, int count);

// Copies pixels and reverses the bytes of each.
void copySwapped(uint8_t* to, const uint8_t* from, int count);

// Copies the pixels that are not the key colour.
void copyKeyed(uint8_t* to, const uint8_t* from, int count, uint16_t key);

// The same 33 steps and rounding as Rgb565.Blend.
uint16_t blend(uint16_t background, uint16_t foreground, int alpha);

void blendPixels(uint8_t* to, const uint8_t* from, int count, int alpha);

// The 2^bits colours from the background to the foreground, which anti-aliased glyphs index.
void mixInks(uint8_t* inks, int bits, uint16_t foreground, uint16_t background);

// Turns indices of 1, 2, 4 or 8 bits, the leftmost in a byte's top bits, into pixels: a glyph's or a palette image's.
// Each index is scale pixels wide, and the first skip pixels are left out.
void expand(uint16_t* to, int count, const uint8_t* indices, int skip, int bits, int scale, const uint8_t* palette);

// Packs eight bytes into nine, each behind its D/C bit. The top bit of isData belongs to the first.
void packNineBits(uint8_t* to, const uint8_t* from, unsigned isData);

constexpr uint16_t swapped(uint16_t pixel)
{
    return static_cast<uint16_t>((pixel << 8) | (pixel >> 8));
}

} // namespace nflcm
