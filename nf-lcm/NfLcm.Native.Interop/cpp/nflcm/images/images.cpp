// Images in the format of docs/reference/formats.md, and bitmaps.
#include "nflcm/calls.h"
#include "nflcm/cells/cells.h"

namespace nflcm
{
namespace
{

constexpr int DepthAt = 3, WidthAt = 7, HeightAt = 9, SliceRowsAt = 11, StencilAt = 12, PaletteAt = 13;
constexpr int PartBytes = 6, EntryBytes = 3;

// The depths that have no palette.
constexpr int RunLength = 0, Direct = 16;

// From this value on, a run's first byte says that one colour is repeated.
constexpr int Repeats = 128;

// The first pass only checks that the data holds what the second will draw.
enum class Pass
{
    Check,
    Draw,
};

// An image whose left edge is at x. Its methods return false if the data is damaged.
class Image
{
public:
    [[gnu::noinline]] Image(const Invocation& call, const Bytes& header, const Bytes& palette, int x)
        : call_(call), header_(header), palette_(palette), x_(x)
    {
        if (!header.holds(0, PaletteAt)) return;
        bits_ = header.data[DepthAt];
        width_ = read16(header.data + WidthAt);
        height_ = read16(header.data + HeightAt);
        sliceRows_ = header.data[SliceRowsAt];
        isStencil_ = header.data[StencilAt] != 0;

        const bool isDepth = bits_ <= Direct && (bits_ & (bits_ - 1)) == 0;
        isSound = isDepth && sliceRows_ > 0 && palette.length == paletteBytes() && isPixelAligned(palette.data);
    }

    // For an image whose slices follow its header.
    bool drawSlices(Pass pass, int y) const
    {
        Rect area = sized(x_, y, width_, height_);
        if (!area.clipTo(call_.clip)) return true;
        for (int index = (area.top - y) / sliceRows_; y + index * sliceRows_ <= area.bottom; index++)
        {
            const int entry = PaletteAt + palette_.length + index * EntryBytes;
            if (!header_.holds(entry, EntryBytes)) return false;
            if (!drawSlice(pass, y + index * sliceRows_, header_, read24(header_.data + entry))) return false;
        }

        return true;
    }

    // A slice lists its opaque rectangles, so transparency is just clipping.
    bool drawSlice(Pass pass, int y, const Bytes& data, int at) const
    {
        Rect area = sized(x_, y, width_, sliceRows_);
        if (!area.clipTo(call_.clip)) return true;
        if (!data.holds(at, 2)) return false;
        const int parts = read16(data.data + at);
        const int listBytes = parts * PartBytes;
        const int listAt = at + 2;
        if (!data.holds(listAt, listBytes)) return false;
        for (int i = 0; i < parts; i++)
        {
            keepAlive(i);
            const uint8_t* entry = data.data + listAt + i * PartBytes;
            Rect part = sized(x_ + read16(entry), y + entry[4], read16(entry + 2), entry[5]);
            if (part.clipTo(area) && !drawPart(pass, part, y, data, listAt + listBytes)) return false;
        }

        return true;
    }

    bool isSound = false;

private:
    int paletteBytes() const
    {
        return bits_ == RunLength || bits_ == Direct ? 0 : 2 << bits_;
    }

    bool drawPart(Pass pass, const Rect& part, int y, const Bytes& data, int at) const
    {
        if (bits_ == RunLength) return drawRuns(pass, part, y, data, at);
        if (bits_ == Direct)
        {
            const int stride = 2 * width_;
            if (!data.holds(at, (part.bottom - y + 1) * stride)) return false;
            const uint8_t* first = data.data + at + (part.top - y) * stride + 2 * (part.left - x_);
            if (pass == Pass::Draw) call_.target.writeRows(part, first, stride);
            return true;
        }

        Cell cell;
        if (!cell.read(data, at, bits_) || cell.width != width_) return false;
        if (pass == Pass::Check) return true;
        const CellRow row{&cell, 1, bits_, 1, x_, y, part};
        isStencil_ ? overlayCells(call_, row, readColor(palette_.data + 2))
                   : paintCells(call_, row, asPixels(palette_.data));
        return true;
    }

    // The offsets of the slice's rows start at the table.
    bool drawRuns(Pass pass, const Rect& part, int y, const Bytes& data, int table) const
    {
        if (!data.holds(table, 2 * (part.bottom - y + 1))) return false;
        if (pass == Pass::Draw) call_.target.begin(part);
        for (int row = part.top - y; row <= part.bottom - y; row++)
        {
            int at = table + read16(data.data + table + 2 * row);
            for (int start = x_; start <= part.right;)
            {
                if (!data.holds(at, 1)) return false;
                const bool repeats = data.data[at] >= Repeats;
                const int length = data.data[at] % Repeats + 1;
                const int bytes = repeats ? 2 : 2 * length;
                if (!data.holds(at + 1, bytes)) return false;

                const uint8_t* pixels = data.data + at + 1;
                const int skip = greater(0, part.left - start);
                const int count = lesser(length, part.right + 1 - start) - skip;
                if (pass == Pass::Draw && count > 0)
                {
                    Target& target = call_.target;
                    repeats ? target.repeat(readColor(pixels), count) : target.write(pixels + 2 * skip, count);
                }

                at += 1 + bytes;
                start += length;
            }
        }

        return true;
    }

    const Invocation& call_;
    Bytes header_, palette_;
    int x_;
    int bits_ = 0, width_ = 0, height_ = 0, sliceRows_ = 0;
    bool isStencil_ = false;
};

} // namespace

Status picture(const Invocation& call, int x, int y, Bytes data, Bytes palette)
{
    const Image image(call, data, palette, x);
    const bool drawn = image.isSound && image.drawSlices(Pass::Check, y) && image.drawSlices(Pass::Draw, y);
    return drawn ? StatusOk : StatusBadArgument;
}

Status slice(const Invocation& call, int x, int y, Bytes header, Bytes palette, Bytes data, int at)
{
    const Image image(call, header, palette, x);
    const bool drawn =
        image.isSound && image.drawSlice(Pass::Check, y, data, at) && image.drawSlice(Pass::Draw, y, data, at);
    return drawn ? StatusOk : StatusBadArgument;
}

Status bitmap(const Invocation& call, int x, int y, int width, int height, Bytes bits, int scale, uint16_t foreground,
              int background)
{
    constexpr int LargestScale = 32;
    if (!within(background, -1, 0xFFFF)) return StatusBadArgument;
    if (!within(width, 1, MaxSide) || !within(height, 1, 0xFFFF) || !within(scale, 1, LargestScale))
        return StatusDeclined;
    const int stride = (width + 7) / 8;
    if (!bits.holds(0, stride * height)) return StatusDeclined;

    const auto narrow = [](int value) { return static_cast<uint16_t>(value); };
    const Cell cell{bits.data, width, stride, 0, narrow(height)};
    CellRow row{&cell, 1, 1, scale, x, y, sized(x, y, width * scale, height * scale)};
    if (!row.area.clipTo(call.clip)) return StatusOk;
    const Pixel palette[] = {swapped(narrow(background)), swapped(foreground)};
    background < 0 ? overlayCells(call, row, foreground) : paintCells(call, row, palette);
    return StatusOk;
}

} // namespace nflcm
