// Draws a cell in one solid colour, as few rectangles. CellStrokes.cs has the rule that says which pixels.
//
// A cell is taken in tiles. A row of a tile is a word, with its first column in bit 27 and the columns beside the tile
// in the bits around, so that one operation serves a whole row. Shifting right gives each pixel its left neighbour.
#include "cells.h"

namespace nflcm
{
namespace
{

constexpr int TileColumns = 24, TileRows = 32, FirstBit = 27, Margin = 2;
constexpr uint32_t TileMask = 0x0FFFFFF0;

// The pixels that are at least half covered, and those that are at least a third covered.
struct Coverage
{
    uint32_t solid, covered;
};

// The stored rows of a cell from one column on.
class Tile
{
public:
    Tile(const Cell& cell, int bits, int column) : cell_(cell), bits_(bits), column_(column)
    {
    }

    // Finds the pixels to draw in some rows.
    [[gnu::noinline]] void find(int first, int count, uint32_t* drawn) const
    {
        bits_ == 1 ? findPlain(first, count, drawn) : findShaded(first, count, drawn);
        drawn[count] = 0;
    }

private:
    void findPlain(int first, int count, uint32_t* drawn) const
    {
        const int columns = lesser(cell_.width - column_, TileColumns);
        const uint32_t mask = TileMask & ~(TileMask >> columns);
        for (int y = 0; y < count; y++)
        {
            const uint8_t* bytes = cell_.indices + (first + y) * cell_.stride + column_ / 8;
            uint32_t row = uint32_t{bytes[0]} << 20;
            if (columns > 8) row |= uint32_t{bytes[1]} << 12;
            if (columns > 16) row |= uint32_t{bytes[2]} << 4;
            drawn[y] = row & mask;
        }
    }

    void findShaded(int first, int count, uint32_t* drawn) const
    {
        const Coverage above = load(first - 1);
        Coverage here = load(first);
        Coverage below = load(first + 1);
        uint32_t loneAbove = lone(load(first - 2), above, here);
        uint32_t loneHere = lone(above, here, below);
        for (int y = 0; y < count; y++)
        {
            const Coverage next = load(first + y + 2);
            const uint32_t loneBelow = lone(here, below, next);
            const uint32_t nearLone = loneHere | (loneHere >> 1) | (loneHere << 1) | loneAbove | loneBelow;
            drawn[y] = (here.solid | (here.covered & nearLone)) & TileMask;
            here = below;
            below = next;
            loneAbove = loneHere;
            loneHere = loneBelow;
        }
    }

    Coverage load(int y) const
    {
        Coverage row{0, 0};
        if (!within(y, 0, cell_.rows - 1)) return row;
        const uint8_t* levels = cell_.indices + y * cell_.stride;
        const unsigned full = (1U << bits_) - 1;
        const int end = lesser(cell_.width, column_ + TileColumns + Margin);
        for (int x = greater(0, column_ - Margin); x < end; x++)
        {
            const unsigned level = indexAt(levels, x, bits_);
            if (3 * level < full) continue;
            const uint32_t pixel = 1U << (FirstBit + column_ - x);
            row.covered |= pixel;
            if (2 * level > full) row.solid |= pixel;
        }

        return row;
    }

    // The faint pixels that have no solid neighbour.
    static uint32_t lone(Coverage above, Coverage here, Coverage below)
    {
        return here.covered & ~(here.solid | (here.solid >> 1) | (here.solid << 1) | above.solid | below.solid);
    }

    const Cell& cell_;
    int bits_, column_;
};

// Takes each stretch of a row as far down as all of it is drawn, so that a stem is one rectangle.
void fillStretches(Target& target, const CellRow& row, int left, int top, uint32_t* drawn, int count, uint16_t color)
{
    const int scale = row.scale;
    for (int y = 0; y < count; y++)
    {
        for (uint32_t rest = drawn[y]; rest != 0;)
        {
            // Adding the lowest bit carries through its stretch, into the bit to the left of it.
            const uint32_t lowest = rest & (0 - rest);
            const uint32_t stretch = rest & ~(rest + lowest);
            rest ^= stretch;
            int end = y + 1;
            for (; (drawn[end] & stretch) == stretch; end++) drawn[end] ^= stretch;

            const int first = __builtin_clz(stretch) - (31 - FirstBit);
            const int after = __builtin_clz(lowest) - (31 - FirstBit) + 1;
            Rect run{left + first * scale, top + y * scale, left + after * scale - 1, top + end * scale - 1};
            if (run.clipTo(row.area)) target.fill(run, color);
        }
    }
}

} // namespace

void drawStrokes(Target& target, const CellRow& row, const Cell& cell, int x, uint16_t color)
{
    const int scale = row.scale;
    const int y = row.y + cell.blankRows * scale;
    const int endRow = lesser((row.area.bottom - y) / scale + 1, cell.rows);
    for (int column = 0; column < cell.width; column += TileColumns)
    {
        const int left = x + column * scale;
        if (left > row.area.right || left + TileColumns * scale <= row.area.left) continue;
        for (int first = greater(0, (row.area.top - y) / scale); first < endRow; first += TileRows)
        {
            uint32_t drawn[TileRows + 1];
            const int count = lesser(endRow - first, TileRows);
            Tile(cell, row.bits, column).find(first, count, drawn);
            fillStretches(target, row, left, y + first * scale, drawn, count, color);
        }
    }
}

} // namespace nflcm
