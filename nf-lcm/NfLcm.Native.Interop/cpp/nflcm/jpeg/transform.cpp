// The inverse DCT, with the weights of Blocks.cs. Nothing is rounded before the end, so the order of work is free.
#include "job.h"

namespace nflcm::jpegs
{
namespace
{

constexpr int Fraction = 21;
constexpr uint32_t C1 = 710, C2 = 669, C3 = 602, C4 = 512, C5 = 402, C6 = 277, C7 = 141;

// What adds the level shift and a half to every sample.
constexpr uint32_t DcBias = 8 * 128 + 4;

constexpr unsigned UpperRows = 0xFF;

[[gnu::always_inline]] inline uint8_t toSample(uint32_t value)
{
    const int sample = static_cast<int32_t>(value) >> Fraction;
    return static_cast<uint8_t>(sample < 0 ? 0 : sample > 255 ? 255 : sample);
}

// Transforms 8 values that lie Step apart, of which the last four are zero unless isLong. Put gets each result.
template <int Step, class Put>
[[gnu::always_inline]] inline void transformLine(const uint32_t* x, bool isLong, Put put)
{
    const uint32_t x1 = x[Step], x2 = x[2 * Step], x3 = x[3 * Step];
    uint32_t outer = x[0] * C4, inner = outer, outerTurn = x2 * C2, innerTurn = x2 * C6;
    uint32_t odd0 = x1 * C1 + x3 * C3, odd1 = x1 * C3 - x3 * C7, odd2 = x1 * C5 - x3 * C1, odd3 = x1 * C7 - x3 * C5;
    if (isLong)
    {
        const uint32_t x4 = x[4 * Step], x5 = x[5 * Step], x6 = x[6 * Step], x7 = x[7 * Step];
        outer += x4 * C4;
        inner -= x4 * C4;
        outerTurn += x6 * C6;
        innerTurn -= x6 * C2;
        odd0 += x5 * C5 + x7 * C7;
        odd1 -= x5 * C1 + x7 * C5;
        odd2 += x5 * C7 + x7 * C3;
        odd3 += x5 * C3 - x7 * C1;
    }

    put(0, outer + outerTurn + odd0);
    put(1, inner + innerTurn + odd1);
    put(2, inner - innerTurn + odd2);
    put(3, outer - outerTurn + odd3);
    put(4, outer - outerTurn - odd3);
    put(5, inner - innerTurn - odd2);
    put(6, inner + innerTurn - odd1);
    put(7, outer + outerTurn - odd0);
}

void transformWhole(uint32_t* values, unsigned used, uint8_t* samples, int stride)
{
    uint32_t* row = values;
    for (unsigned halves = used; halves != 0; halves >>= 2, row += BlockSide)
    {
        if ((halves & 3) == 0) continue;
        transformLine<1>(
            row, (halves & 2) != 0, [&](int i, uint32_t value) __attribute__((always_inline)) { row[i] = value; });
    }

    for (int x = 0; x < BlockSide; x++)
    {
        uint8_t* to = samples + x;
        transformLine<BlockSide>(
            values + x, used > UpperRows, [&](int i, uint32_t value) __attribute__((always_inline)) {
                to[i * stride] = toSample(value);
            });
    }
}

// Puts 4 or 2 results in the place of the first values.
void shrinkLine(uint32_t* x, int step, int side)
{
    const uint32_t mean = x[0] * C4, x1 = x[step], x3 = x[3 * step], x5 = x[5 * step], x7 = x[7 * step];
    if (side == 2)
    {
        const uint32_t odd = x1 * 464 - x3 * 163 + x5 * 109 - x7 * 92;
        x[0] = mean + odd;
        x[step] = mean - odd;
        return;
    }

    const uint32_t turn = x[2 * step] * 473 - x[6 * step] * 196;
    const uint32_t odd0 = x1 * 656 + x3 * 230 - x5 * 154 - x7 * 131;
    const uint32_t odd1 = x1 * 272 - x3 * 556 + x5 * 372 - x7 * 54;
    x[0] = mean + turn + odd0;
    x[step] = mean - turn + odd1;
    x[2 * step] = mean - turn - odd1;
    x[3 * step] = mean + turn - odd0;
}

void transformShrunk(uint32_t* values, unsigned used, int side, uint8_t* samples, int stride)
{
    for (uint32_t* row = values; used != 0; used >>= 2, row += BlockSide)
    {
        if ((used & 3) != 0) shrinkLine(row, 1, side);
    }

    for (int x = 0; x < side; x++)
    {
        shrinkLine(values + x, BlockSide, side);
        for (int y = 0; y < side; y++)
        {
            uint32_t& value = values[y * BlockSide + x];
            samples[y * stride + x] = toSample(value);
            value = 0;
        }
    }
}

} // namespace

void transform(uint32_t* values, unsigned used, int side, uint8_t* samples, int stride)
{
    values[0] += DcBias;
    if (side == 1)
    {
        *samples = toSample(values[0] * C4 * C4);
        return;
    }

    if (side == BlockSide) transformWhole(values, used, samples, stride);
    if (side < BlockSide) transformShrunk(values, used, side, samples, stride);

    // Only the rows that had coefficients need clearing.
    for (uint32_t* row = values; used != 0; used >>= 2, row += BlockSide)
        row[0] = row[1] = row[2] = row[3] = row[4] = row[5] = row[6] = row[7] = 0;
}

} // namespace nflcm::jpegs
