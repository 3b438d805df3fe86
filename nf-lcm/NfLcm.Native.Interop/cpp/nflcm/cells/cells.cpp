#include "cells.h"

namespace nflcm
{
namespace
{

constexpr int CellHeader = 4;

// Collects pixels, so that a target is called once for several glyphs.
class Stream
{
public:
    Stream(Target& target, const CellRow& row, const Pixel* palette) : target_(target), row_(row), palette_(palette)
    {
    }

    // With no indices, the pixels are the palette's first.
    void add(const uint8_t* indices, int skip, int count)
    {
        while (count > 0)
        {
            if (used_ == Capacity) flush();
            const int piece = lesser(count, Capacity - used_);
            if (indices == nullptr) fillRows(pixels_ + used_, piece, 1, 0, palette_[0]);
            if (indices != nullptr) expand(pixels_ + used_, piece, indices, skip, row_.bits, row_.scale, palette_);
            used_ += piece;
            skip += piece;
            count -= piece;
        }
    }

    [[gnu::always_inline]] void flush()
    {
        target_.write(asBytes(pixels_), used_);
        used_ = 0;
    }

private:
    static constexpr int Capacity = 128;

    Target& target_;
    const CellRow& row_;
    const Pixel* palette_;
    int used_ = 0;
    alignas(4) Pixel pixels_[Capacity];
};

// Row by row, through one window.
[[gnu::noinline]] void streamCells(Target& target, const CellRow& row, const Pixel* palette)
{
    const Rect& area = row.area;
    Stream stream(target, row, palette);
    target.begin(area);
    for (int y = area.top; y <= area.bottom; y++)
    {
        const int cellY = (y - row.y) / row.scale;
        int skip = area.left - row.x;
        int missing = area.width();
        for (const Cell* cell = row.cells; missing > 0; cell++)
        {
            const int count = lesser(cell->width * row.scale - skip, missing);
            stream.add(cell->row(cellY), skip, count);
            missing -= count;
            skip = 0;
        }
    }

    stream.flush();
}

// The part of the area in which a cell has stored rows.
Rect inkedPart(const CellRow& row, const Cell& cell, int x)
{
    const int top = row.y + cell.blankRows * row.scale;
    return Rect{x, top, x + cell.width * row.scale - 1, top + cell.rows * row.scale - 1}.clippedTo(row.area);
}

void paintCell(MemoryTarget& memory, const CellRow& row, const Cell& cell, int x, const Pixel* palette)
{
    const Rect part = inkedPart(row, cell, x);
    for (int y = part.top; y <= part.bottom; y++)
    {
        const uint8_t* indices = cell.row((y - row.y) / row.scale);
        expand(memory.at(part.left, y), part.width(), indices, part.left - x, row.bits, row.scale, palette);
    }
}

void blendCell(MemoryTarget& memory, const CellRow& row, const Cell& cell, int x, uint16_t color)
{
    const Rect part = inkedPart(row, cell, x);
    const int bits = row.bits;
    const int scale = row.scale;
    const int alphaStep = 255 / ((1 << bits) - 1);
    for (int y = part.top; y <= part.bottom; y++)
    {
        const uint8_t* levels = cell.row((y - row.y) / scale);
        for (int column = part.left; column <= part.right; column++)
        {
            const auto level = static_cast<int>(indexAt(levels, scale == 1 ? column - x : (column - x) / scale, bits));
            if (level == 0) continue;
            Pixel& pixel = *memory.at(column, y);
            pixel = swapped(blend(swapped(pixel), color, level * alphaStep));
        }
    }
}

} // namespace

bool Cell::read(const Bytes& data, int at, int bits)
{
    if (!data.holds(at, CellHeader)) return false;
    const uint8_t* header = data.data + at;
    indices = header + CellHeader;
    width = read16(header);
    stride = (width * bits + 7) >> 3;
    blankRows = header[2];
    rows = header[3];
    return data.holds(at + CellHeader, rows * stride);
}

void paintCells(const Invocation& call, const CellRow& row, const Pixel* palette)
{
    MemoryTarget* memory = call.memory;
    if (memory == nullptr || memory->stepX != 1) return streamCells(call.target, row, palette);

    const Rect& area = row.area;
    fillRows(memory->at(area.left, area.top), area.width(), area.height(), memory->stepY, palette[0]);
    for (int i = 0, x = row.x; i < row.count; i++)
    {
        paintCell(*memory, row, row.cells[i], x, palette);
        x += row.cells[i].width * row.scale;
    }

    memory->changed(area);
}

void overlayCells(const Invocation& call, const CellRow& row, uint16_t color)
{
    const bool blends = call.memory != nullptr && row.bits > 1;
    for (int i = 0, x = row.x; i < row.count; i++)
    {
        const Cell& cell = row.cells[i];
        blends ? blendCell(*call.memory, row, cell, x, color) : drawStrokes(call.target, row, cell, x, color);
        x += cell.width * row.scale;
    }

    if (blends) call.memory->changed(row.area);
}

} // namespace nflcm
