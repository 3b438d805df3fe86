// Cells: glyphs, slices of palette images and bitmaps, all of which are rows of packed indices.
#pragma once

#include "nflcm/invocation.h"

namespace nflcm
{

struct Cell
{
    const uint8_t* indices;
    int width, stride;

    // Above and below the stored rows, every index is 0.
    uint16_t blankRows, rows;

    // Reads a cell in the format of docs/reference/formats.md. False means that it does not lie within the data.
    bool read(const Bytes& data, int at, int bits);

    // The indices of a row, counted from the cell's top, or null if it is blank.
    const uint8_t* row(int y) const
    {
        const auto stored = static_cast<unsigned>(y - blankRows);
        return stored < rows ? indices + stored * stride : nullptr;
    }
};

// Cells side by side, of which a part is drawn.
struct CellRow
{
    const Cell* cells;
    int count;
    int bits, scale;

    // The first cell's top left corner.
    int x, y;

    // The part to draw. It lies in the clip rectangle, not above y, and meets every cell's columns and no others.
    Rect area;
};

// Paints every pixel of the area through a palette.
void paintCells(const Invocation& call, const CellRow& row, const Pixel* palette);

// Takes each index as how much of a colour covers the pixel. Memory is blended with, and a panel gets strokes.
void overlayCells(const Invocation& call, const CellRow& row, uint16_t color);

// Draws one cell of a row, whose left edge is at x, in solid rectangles.
void drawStrokes(Target& target, const CellRow& row, const Cell& cell, int x, uint16_t color);

} // namespace nflcm
