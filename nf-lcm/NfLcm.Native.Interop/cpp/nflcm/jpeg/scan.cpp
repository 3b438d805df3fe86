// Reads the coded data, as annexes C and F.2 of ITU-T T.81 say.
#include "job.h"

namespace nflcm::jpegs
{
namespace
{

constexpr int Escape = 0xFF, FirstRestart = 0xD0, RestartMarkers = 8;
constexpr unsigned SixteenZeros = 0xF0, NoSymbol = 256;

// Figure A.6: where each coefficient lies in its block.
struct Zigzag
{
    uint8_t places[BlockArea] = {};

    constexpr Zigzag()
    {
        constexpr int Last = BlockSide - 1;
        for (int diagonal = 0, next = 0; diagonal <= 2 * Last; diagonal++)
        {
            for (int i = greater(0, diagonal - Last); i <= lesser(diagonal, Last); i++)
            {
                const int row = diagonal % 2 == 1 ? i : diagonal - i;
                places[next++] = static_cast<uint8_t>(row * BlockSide + diagonal - row);
            }
        }
    }
};

constexpr Zigzag Order;

void prepareHuffman(HuffmanTable& table, const uint8_t* counts)
{
    const uint8_t* symbols = counts + LongestCode;
    unsigned code = 0, symbol = 0, filled = 0;
    for (unsigned length = 1; length <= LongestCode; length++, code *= 2)
    {
        const unsigned count = counts[length - 1];
        if (length > ShortCode)
        {
            table.offsets[length - ShortCode - 1] = symbol - code;
            table.limits[length - ShortCode - 1] = code + count;
        }

        for (unsigned i = 0; length <= ShortCode && i < count << (ShortCode - length) && filled < 256; i++)
        {
            const unsigned index = (symbol + (i >> (ShortCode - length))) % 256;
            table.shortCodes[filled++] = static_cast<uint16_t>(length * 256 + symbols[index]);
        }

        code += count;
        symbol += count;
    }
}

// The bits of a window. At a marker or the window's end it supplies zeros, and its count goes below 0 as they are
// taken. All of it is meant to stay in registers.
struct Bits
{
    const uint8_t* next;
    const uint8_t* end;
    uint32_t bits;
    int count;

    [[gnu::always_inline]] void fill()
    {
        for (; count <= 24 && next < end; count += 8)
        {
            const uint32_t byte = *next;
            if (byte == Escape)
            {
                if (next + 1 == end || next[1] != 0) return;
                next++;
            }

            next++;
            bits |= byte << (24 - count);
        }
    }

    [[gnu::always_inline]] void drop(unsigned length)
    {
        bits <<= length;
        count -= static_cast<int>(length);
    }

    [[gnu::always_inline]] unsigned takeSymbol(const HuffmanTable& table, const uint8_t* symbols)
    {
        if (count < LongestCode) fill();
        const unsigned entry = table.shortCodes[bits >> (32 - ShortCode)];
        if (entry != 0)
        {
            drop(entry / 256 % 16);
            return entry % 256;
        }

        for (unsigned i = 0; i < LongestCode - ShortCode; i++)
        {
            const uint32_t code = bits >> (31 - ShortCode - i);
            if (code >= table.limits[i]) continue;
            drop(ShortCode + 1 + i);
            return symbols[(code + table.offsets[i]) % 256];
        }

        return NoSymbol;
    }

    // The lower half of a size's numbers stands for the negative values.
    [[gnu::always_inline]] uint32_t takeValue(unsigned size)
    {
        if (count < static_cast<int>(size)) fill();
        const uint32_t value = bits >> 1 >> (31 - size);
        const bool isNegative = bits >> 31 == 0;
        drop(size);
        return isNegative ? value + 1 - (1U << size) : value;
    }

    bool isAtEnd() const
    {
        return next == end || (next + 1 == end && *next == Escape);
    }
};

} // namespace

void prepareTables(Drawing& job, const uint8_t* data)
{
    for (int i = 0; i < HuffmanCount; i++) prepareHuffman(job.huffman[i], data + i * HuffmanBytes);
    for (int i = 0; i < job.plan.componentCount; i++)
    {
        const uint8_t* table = data + job.plan.components[i].stepsAt;
        for (int k = 0; k < BlockArea; k++)
            job.steps[i][k] = static_cast<uint16_t>(table[0] == 2 ? read16(table + 1 + 2 * k) : table[1 + k]);
    }
}

Outcome readRestart(Drawing& job, const uint8_t* data)
{
    Progress& progress = job.progress;
    for (; job.next + 1 < job.end; job.next++)
    {
        const unsigned code = data[job.next + 1];
        if (data[job.next] != Escape || code == Escape || code == 0) continue;
        if (code != FirstRestart + progress.restarts % RestartMarkers) return OutcomeDamaged;

        job.next += 2;
        progress.restarts++;
        progress.sinceRestart = progress.bits = 0;
        progress.bitCount = 0;
        for (uint32_t& dc : progress.lastDc) dc = 0;
        return OutcomeFinished;
    }

    return OutcomeNeedsData;
}

Outcome readBlock(Drawing& job, const uint8_t* data, int wanted, unsigned& used)
{
    Progress& progress = job.progress;
    const int index = progress.component;
    const Component& component = job.plan.components[index];
    const uint16_t* steps = job.steps[index];
    Bits in{data + job.next, data + job.end, progress.bits, progress.bitCount};

    unsigned symbol =
        in.takeSymbol(job.huffman[component.dcTable], data + component.dcTable * HuffmanBytes + LongestCode);
    const uint32_t dc = progress.lastDc[index] + in.takeValue(symbol % 16);
    job.values[0] = dc * steps[0];

    const HuffmanTable& table = job.huffman[component.acTable];
    const uint8_t* symbols = data + component.acTable * HuffmanBytes + LongestCode;
    unsigned halves = 1;
    int k = symbol == NoSymbol ? BlockArea : 0;
    while (k < BlockArea - 1)
    {
        symbol = in.takeSymbol(table, symbols);
        if (symbol % 16 == 0 && symbol != SixteenZeros) break;
        k += static_cast<int>(symbol / 16) + 1;
        const uint32_t value = in.takeValue(symbol % 16);
        if (k >= wanted) continue;
        const unsigned place = Order.places[k];
        job.values[place] = value * steps[k];
        halves |= 1U << (place / 4);
    }

    if (in.count < 0 || k >= BlockArea || symbol == NoSymbol)
    {
        __builtin_memset(job.values, 0, sizeof job.values);
        return in.isAtEnd() ? OutcomeNeedsData : OutcomeDamaged;
    }

    used = halves;
    progress.lastDc[index] = dc;
    progress.bits = in.bits;
    progress.bitCount = in.count;
    job.next = static_cast<int>(in.next - data);
    return OutcomeFinished;
}

} // namespace nflcm::jpegs
