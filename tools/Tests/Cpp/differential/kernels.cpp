// Each kernel against a loop over single pixels, at every alignment.
#include <cstring>

#include "harness.h"
#include "nflcm/pixels/pixels.h"

using namespace nflcm;

namespace
{

// Runs a kernel on pixels that start anywhere in a word. The rule gives each from its number and its old value.
template <class Kernel, class Rule>
void check(const char* name, int count, int start, Kernel kernel, Rule rule)
{
    Buffer actual = noise(start + 2 * count), expected = actual;
    for (int i = 0; i < count; i++)
    {
        const int at = start + 2 * i, pixel = rule(i, pixelAt(actual, at));
        expected[at] = static_cast<uint8_t>(pixel / 256);
        expected[at + 1] = static_cast<uint8_t>(pixel);
    }

    kernel(actual.data() + start);
    expect(actual == expected, name, "The pixels differ.");
}

void checkPacking()
{
    const Buffer eight = noise(8);
    const int flags = pick(0, 255);
    Buffer nine = noise(9);
    packNineBits(nine.data(), eight.data(), flags);
    for (int bit = 0; bit < 72; bit++)
    {
        const int word = (flags >> (7 - bit / 9) & 1) * 256 + eight[bit / 9];
        expect(indexAt(nine, 0, bit, 1) == (word >> (8 - bit % 9) & 1), "packNineBits", "A bit differs.");
    }
}

} // namespace

void testKernels()
{
    const int count = pick(0, 90), start = pick(0, 3), even = start & 2, offset = pick(0, 3), alpha = pick(0, 255);
    const auto color = static_cast<uint16_t>(generator()), other = static_cast<uint16_t>(generator());
    const Buffer source = noise(offset + 2 * count);
    check(
        "fillPixels", count, start, [&](uint8_t* to) { fillPixels(to, count, color); },
        [&](int, int) { return color; });
    check(
        "copyBytes", count, start, [&](uint8_t* to) { copyBytes(to, source.data() + offset, 2 * count); },
        [&](int i, int) { return pixelAt(source, offset + 2 * i); });
    expect(blend(other, color, alpha) == mix(other, color, alpha), "blend", "The colour differs.");

    const int width = pick(1, 45), height = pick(1, 4), step = width + pick(0, 3);
    check(
        "fillRows", step * (height - 1) + width, even,
        [&](uint8_t* to) { fillRows(asPixels(to), width, height, step, swapped(color)); },
        [&](int i, int old) { return i % step < width ? color : old; });

    const int bits = 1 << pick(0, 3), full = (1 << bits) - 1;
    const int scale = pick(0, 1) == 0 ? 1 : pick(2, 5), skip = pick(0, 3) * pick(7, 8);
    const Buffer indices = noise(((skip + count + scale - 1) / scale * bits + 7) / 8);
    Buffer palette = noise(2 << bits);
    check(
        "mixInks", full + 1, even, [&](uint8_t* to) { mixInks(asPixels(to), bits, color, other); },
        [&](int i, int) { return mix(other, color, i * 255 / full); });
    check(
        "expand", count, even,
        [&](uint8_t* to) { expand(asPixels(to), count, indices.data(), skip, bits, scale, asPixels(palette.data())); },
        [&](int i, int) { return pixelAt(palette, 2 * indexAt(indices, 0, (skip + i) / scale, bits)); });
    checkPacking();
}
